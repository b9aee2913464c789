import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { diagnosticFor, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { causeOf, readSource } from '../../eo-loader/source/read-source.ts';
import type { Settings } from '../core/settings.ts';
import { logoUrl, URLS } from '../core/urls.ts';
import type { SiteFile } from './project.ts';

const IMAGE_EXTENSIONS = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.ico'];

/** Reads the user's logo and style sheet, as files of the site. */
export function readCustomAssets({ logo, css }: Settings, diagnostics: Diagnostic[]): SiteFile[] {
  const image = logo && readLogo(logo, diagnostics);
  // The style sheet is converted to UTF-8, because a browser reads it in the page's encoding.
  const sheet = css && readSource(css, css, diagnostics);
  return [
    ...(image ? [{ url: logoUrl(extname(logo)), content: () => image }] : []),
    ...(sheet ? [{ url: URLS.customStyle, content: () => sheet.text }] : []),
  ];
}

function readLogo(path: string, diagnostics: Diagnostic[]): Uint8Array | undefined {
  const refuse = (cause: string): undefined => {
    const message = `Cannot use this as the logo: ${cause}`;
    const hint = `Give the path of an image: ${IMAGE_EXTENSIONS.join(', ')}.`;
    diagnostics.push(diagnosticFor(path, { severity: 'error', code: 'unreadable-file', message, hint }));
    return undefined;
  };
  try {
    if (!statSync(path).isFile()) return refuse('it is not a regular file');
    if (!IMAGE_EXTENSIONS.includes(extname(path).toLowerCase()))
      return refuse('its extension is not that of an image that browsers show');
    return readFileSync(path);
  } catch (error) {
    return refuse(causeOf(error));
  }
}
