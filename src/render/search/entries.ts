/** All that search ranks, from each kind of input. */
import { isClassKind } from '../../../eo-loader/model/members.ts';
import { BADGE, HEADING_SEPARATOR, type SearchEntry, type EntryKind } from '../../core/search/index-format.ts';
import type { ProsePage } from '../../core/search/prose-format.ts';
import { URLS } from '../../core/urls.ts';
import { BUILT_IN_TYPES } from '../../project/basics/built-in-types.ts';
import { BASIC_TOPICS, builtInTypeAnchor } from '../../project/basics/symbols.ts';
import { isListed } from '../../project/guides/listed.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import { baseNamesOf } from '../../project/catalogue/linked.ts';
import { isOwn, type ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { present } from '../page/text.ts';
import { canBeCreated } from '../snippets/creation.ts';
import { textsByUrl } from './prose-pages.ts';
import { BASICS_PAGE_WEIGHT, HEADING_WEIGHT, kindWeight, removedWeight, weigher, type Weigher } from './weights.ts';

/** More than a result's one line can show. */
const SUMMARY_LENGTH = 140;

/** Search finds the owner of an entry among those before it, so groups come before C names. */
export function entriesOf(project: Project, prose: readonly ProsePage[]): SearchEntry[] {
  const weights = weigher(project, textsByUrl(prose));
  return [
    ...cPageEntries(project, weights),
    ...symbolEntries(project, weights),
    ...guideEntries(project, prose),
    ...(project.names.hasBasics ? basicsEntries() : []),
    ...exampleEntries(project),
    ...removedEntries(project),
  ];
}

function searchEntryOf(
  name: string,
  kind: EntryKind,
  url: string,
  summary: string,
  more: Partial<SearchEntry> = {},
): SearchEntry {
  const lacking = { cNames: [], bases: [], badges: [], creationAnchor: '' };
  return { name, kind, url, summary: shorten(summary), weight: kindWeight(kind), ...lacking, ...more };
}

/** This site's symbols, and those of linked sites. */
function symbolEntries(project: Project, weights: Weigher): SearchEntry[] {
  const { names, settings } = project;
  const own = new Set(names.symbols.filter(isOwn).flatMap(({ name, cNames }) => [name, ...cNames]));
  return names.symbols.flatMap((symbol) => {
    if (symbol.origin === 'linked' && (own.has(symbol.name) || (symbol.beta && !settings.beta))) return [];
    if (isFoundAsTypedef(names, symbol)) return [];
    // The page of basics answers only for the names that nothing else documents.
    const cNames =
      symbol.origin === 'basics' ? symbol.cNames.filter((cName) => names.byCName(cName) === symbol) : symbol.cNames;
    const name = symbol.origin === 'basics' ? cNames[0] : symbol.name;
    if (name === undefined) return [];
    const cls = symbol.origin === 'eolian' ? project.api.get(name) : undefined;
    const badges = badgesOf(project, symbol);
    return searchEntryOf(name, symbol.kind, symbol.url, symbol.summary, {
      cNames: cNames.filter((cName) => cName !== name),
      bases: isClassKind(symbol.kind) ? baseNamesOf(project, name) : [],
      weight: weights.ofSymbol(symbol, badges),
      badges,
      creationAnchor: cls?.kind === 'class' && canBeCreated(project, cls) ? 'construction' : '',
    });
  });
}

/** The tag `_Name` has the place of its typedef `Name`, unless Eolian has that name. A function `name` would be found first. */
function isFoundAsTypedef(names: Project['names'], symbol: ApiSymbol): boolean {
  const typedef = symbol.name.slice(1);
  const isTag = symbol.name.startsWith('_') && 'typedefName' in symbol && symbol.typedefName === typedef;
  const namesake = names.byCName(typedef.toLowerCase());
  return isTag && names.byCName(typedef, 'c') !== undefined && (!namesake || namesake.name === typedef);
}

function badgesOf(project: Project, symbol: ApiSymbol): string[] {
  return present([
    symbol.beta && BADGE.beta,
    symbol.origin === 'linked' && BADGE.external,
    symbol.deprecated && BADGE.deprecated,
    !isPublic(project, symbol.owner ?? symbol.name) && BADGE.notPublic,
  ]);
}

/** Each guide, followed by its headings. */
function guideEntries({ guides }: Project, prose: readonly ProsePage[]): SearchEntry[] {
  const sectionsByUrl = new Map(prose.map(({ url, sections }) => [url, sections]));
  return guides.pages.filter(isListed).flatMap(({ title, url, summary }) => {
    const headed = sectionsByUrl.get(url)?.filter(({ anchor, suffix }) => anchor && suffix) ?? [];
    const headings = headed.map(({ anchor, suffix, text }) => {
      // A section's text starts with its heading and a colon.
      const rest = text.slice(suffix.length - HEADING_SEPARATOR.length + ': '.length);
      return searchEntryOf(title + suffix, 'guide', `${url}#${anchor}`, rest, { weight: HEADING_WEIGHT });
    });
    return [searchEntryOf(title, 'guide', url, summary), ...headings];
  });
}

/** Doxygen's groups, headers and pages are found by their title, and by the name that the sources give them. */
function cPageEntries({ names }: Project, weights: Weigher): SearchEntry[] {
  return names.topics.map(({ kind, name, title, url, summary }) =>
    searchEntryOf(title, kind === 'group' || kind === 'header' ? `c-${kind}` : 'c-page', url, summary, {
      cNames: kind === 'group' && name !== title ? [name] : [],
      ...(kind === 'group' && { weight: weights.ofGroup(url) }),
    }),
  );
}

function basicsEntries(): SearchEntry[] {
  const sections = [
    { title: 'A first program', anchor: 'program', text: 'A whole "hello world" program, and how to compile it.' },
    ...BASIC_TOPICS.map(({ id, title, intro = '' }) => ({ title, anchor: id, text: intro })),
    ...BUILT_IN_TYPES.map(({ name, text }) => ({ title: name, anchor: builtInTypeAnchor(name), text })),
  ];
  return [
    searchEntryOf(
      'C basics',
      'basics',
      URLS.basics,
      'Getting started: a first program, objects, events and built-in types.',
      { weight: BASICS_PAGE_WEIGHT },
    ),
    ...sections.map(({ title, anchor, text }) =>
      searchEntryOf(title, 'basics', `${URLS.basics}#${anchor}`, text.replaceAll('`', '')),
    ),
  ];
}

/** An example program is found by the words of its path. */
function exampleEntries({ examples }: Project): SearchEntry[] {
  return [...(examples?.published ?? [])].map(({ name, url }) => searchEntryOf(name, 'example', url, ''));
}

function removedEntries({ history }: Project): SearchEntry[] {
  // What has only left Eolian is found by its C name.
  const gone = (history?.removed ?? []).filter(({ keptCName }) => !keptCName);
  return gone.map(({ name, kind, url, summary, cNames, release }) =>
    searchEntryOf(name, kind, url, summary, {
      cNames: cNames.filter((cName) => cName !== name),
      weight: removedWeight(kind),
      badges: [BADGE.removedIn + release],
    }),
  );
}

function shorten(text: string): string {
  if (text.length <= SUMMARY_LENGTH) return text;
  const lastSpace = text.lastIndexOf(' ', SUMMARY_LENGTH);
  return `${text.slice(0, lastSpace > SUMMARY_LENGTH / 2 ? lastSpace : SUMMARY_LENGTH).toWellFormed()}…`;
}
