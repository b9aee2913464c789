/** The menu of published versions. Only a site with the setting `versions` loads this script. */
import { withFinalSlash } from '../../core/urls.ts';
import { parseVersionList } from '../../core/version-list.ts';
import { element } from '../search/dialog/element.ts';
import { IS_ON_DISK, SITE_ROOT } from './disk.ts';
import { linkToVersion, missingOnArrival } from './version-menu-links.ts';

interface Version {
  label: string;
  root: URL;
  isLatest: boolean;
}

const menu = document.querySelector<HTMLElement>('.version-menu');
if (menu && !IS_ON_DISK) void install(menu);

async function install(holder: HTMLElement): Promise<void> {
  const { list = '', page = '' } = holder.dataset;
  // Without a usable list, the page stays as it is.
  const versions: Version[] = await loadVersions(list).catch(() => []);
  const current = versions.find(({ root }) => root.href === SITE_ROOT.href);
  if (versions.every((version) => version === current)) return;
  const latest = versions.find(({ isLatest }) => isLatest) ?? versions[0];
  const isOlder = current && latest && versions.indexOf(current) > versions.indexOf(latest);

  const links = versions.map((version) => {
    const link = linkToVersion(version.root, page, version.label);
    if (version === latest) link.append(' ', element('span', { class: 'badge green' }, 'latest'));
    if (version === current) link.ariaCurrent = 'true';
    return link;
  });
  showMenu(holder, current?.label, links);
  holder.classList.toggle('older', Boolean(isOlder));

  const missing = missingOnArrival();
  if (missing) showNotice('Nearest page', `${missing} is not in this version, so this is the nearest page.`);
  if (isOlder) {
    const link = linkToVersion(latest.root, page, `Go to ${latest.label}`);
    showNotice('Older version', `This is ${current.label}, which is not the latest version. `, link);
  }
}

async function loadVersions(url: string): Promise<Version[]> {
  const response = await fetch(new URL(url, SITE_ROOT), { cache: 'no-cache' });
  const list = response.ok ? parseVersionList(await response.text()) : undefined;
  return (list?.versions ?? [])
    .map(({ label, url: root }) => ({
      label,
      root: new URL(withFinalSlash(root), response.url),
      isLatest: label === list?.latest,
    }))
    .filter(({ root }) => /^https?:$/.test(root.protocol));
}

/** A site that the list lacks, such as a preview, has no label. */
function showMenu(holder: HTMLElement, label: string | undefined, links: HTMLElement[]): void {
  const button = element('button', { class: 'top-button' }, element('span', {}, label ?? 'Switch version'));
  const choices = element('nav', {}, element('p', { class: 'menu-title' }, 'Published versions'), ...links);
  if (label) button.ariaLabel = `Version ${label}`;
  choices.ariaLabel = 'Published versions';
  choices.popover = 'auto';
  button.popoverTargetElement = choices;
  choices.addEventListener('beforetoggle', () => {
    choices.style.setProperty('--right', `${button.getBoundingClientRect().right}px`);
  });
  holder.append(button, choices);
  holder.hidden = false;
}

function showNotice(name: string, ...content: (Node | string)[]): void {
  const notice = element('aside', { class: 'banner version-notice' }, ...content);
  notice.ariaLabel = name;
  menu?.closest('header')?.after(notice);
}
