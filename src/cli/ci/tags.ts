/** Where the publisher puts the site of a tag, and how it keeps the list of published versions. */
import { safeSegment } from '../../core/urls.ts';
import { VERSION_LIST, type PublishedVersion, type VersionList } from '../../core/version-list.ts';

/** The list's name at the top of the published branch. */
export const LIST_FILE = 'versions.json';

const MAIN_URL = './';
const PLAIN_TAG = /^v?\d[\w.-]*$/;
const OTHER_TAG_PREFIX = 'tag-';

/** A tag such as `v1.2` names its own folder. Others get a prefix, so that none takes a name such as `api` or `pr-7`. */
export function tagUrl(tag: string): string {
  return `${PLAIN_TAG.test(tag) ? tag : OTHER_TAG_PREFIX + safeSegment(tag)}/`;
}

export function tagFolder(tag: string): string {
  return decodeURIComponent(tagUrl(tag)).slice(0, -1);
}

export function isTagFolder(name: string): boolean {
  return PLAIN_TAG.test(name) || name.startsWith(OTHER_TAG_PREFIX);
}

/**
 * Adds a tag to the list, and keeps the entries that are there. The order is by version number and not by date, so a
 * fix to an old series does not become the latest. Neither does a pre-release, unless there is nothing else.
 */
export function listWith(list: VersionList | undefined, tag: string, defaultBranch: string): VersionList {
  const known = list?.versions ?? [{ label: defaultBranch, url: MAIN_URL }];
  const all = isListed(list, tag) ? known : [...known, { label: tag, url: tagUrl(tag) }];
  const main = all.filter(({ url }) => url === MAIN_URL);
  const others = all.filter(({ url }) => url !== MAIN_URL).toSorted(newestFirst);
  const numbered = others.filter(({ label }) => partsOf(label).number !== '');
  const latest = numbered.find(({ label }) => !partsOf(label).isEarly) ?? numbered[0];
  return { ...VERSION_LIST, ...list, latest: latest?.label, versions: [...main, ...others] };
}

export function isListed(list: VersionList | undefined, tag: string): boolean {
  const folders = [tagUrl(tag).slice(0, -1), tagFolder(tag)];
  return Boolean(list?.versions.some(({ url }) => folders.includes(url.replace(/^\.\/|\/$/g, ''))));
}

/** Labels with no number, such as `nightly`, come first. */
function newestFirst({ label: first }: PublishedVersion, { label: second }: PublishedVersion): number {
  const [a, b] = [partsOf(first), partsOf(second)];
  const { compare } = new Intl.Collator('en', { numeric: true });
  return (
    Number(a.number !== '') - Number(b.number !== '') ||
    compare(b.number, a.number) ||
    Number(a.isEarly) - Number(b.isEarly) ||
    compare(b.suffix, a.suffix)
  );
}

/** Splits `efl-1.2.0-rc1` into `1.2` and `rc1`. Final zeros go, since `1.2` and `1.2.0` are one version. */
function partsOf(label: string): { number: string; suffix: string; isEarly: boolean } {
  const [, digits = '', suffix = ''] = /(\d+(?:\.\d+)+)(.*)/.exec(label) ?? /(\d+)(.*)/.exec(label) ?? [];
  const isEarly = /^[-._]?(?:alpha|beta|rc|pre|dev|[ab]\d)|^-\D/i.test(suffix);
  return { number: digits.replace(/(?:\.0+)+$/, ''), suffix: suffix.replace(/^[-._]/, ''), isEarly };
}
