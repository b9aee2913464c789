/** A site also works when it is opened from disk, where no server turns a folder into its index.html. */
import { onItsSide } from './preview-sides.ts';

export const SITE_ROOT = new URL(document.documentElement.dataset.root ?? './', location.href);
export const IS_ON_DISK = location.protocol === 'file:';

/** The path of a URL on disk that ends in a folder. It may be relative, but one from a host's root is not ours. */
const FOLDER = /^(?:file:|(?![a-z][a-z0-9+.-]*:|\/))[^?#]*\/(?=[?#]|$)/i;

/** The address that a link must have on this page. */
export function linkAddress(url: string): string {
  const address = onItsSide(url, SITE_ROOT);
  return IS_ON_DISK ? address.replace(FOLDER, '$&index.html') : address;
}

export function installDiskLinks(): void {
  if (!IS_ON_DISK) return;
  // This sets the attribute, since a diagram's links are SVG elements, whose `href` cannot be set.
  for (const link of document.querySelectorAll('a[href]')) {
    link.setAttribute('href', linkAddress(link.getAttribute('href') ?? ''));
  }
}
