/** What came in each `@since` version. */
import { accessorsOf } from '../../../eo-loader/model/members.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../core/memoize.ts';
import { URLS, versionUrl } from '../../core/urls.ts';
import { counted, sortedByName, withPaddedNumbers } from '../../core/words.ts';
import type { EolianSymbol } from '../../project/catalogue/eolian-symbols.ts';
import type { CSymbol } from '../../project/doxygen/types.ts';
import type { Project } from '../../project/project.ts';
import { paragraph, rows, section, tocOf } from '../page/blocks.ts';
import { link } from '../page/text.ts';
import type { Page, PageSource, Row, Section } from '../page/types.ts';
import { cSymbolRow, publicFirst, symbolRow } from './symbol-row.ts';

interface Version {
  version: string;
  url: string;
  /** Such as `2 declarations, 1 member`. */
  size: string;
  declarations: Arrival[];
  /** The members that came in another version than their declaration. */
  members: Arrival[];
  cSymbols: CSymbol[];
}

/** A symbol, or one accessor of a property, and the version that it came in. */
type Arrival = Pick<EolianSymbol, 'name' | 'owner' | 'cNames'> & { symbol: EolianSymbol; since: string };

/** Every version that an `@since` names, the newest first. */
export const versionsOf = memoize(({ names }: Project): Version[] => {
  const arrivals = Map.groupBy(names.eolian.flatMap(arrivalsOf), ({ since }) => since);
  const fromC = names.c.filter(({ since }) => since !== undefined);
  const written = new Set([...arrivals.keys(), ...fromC.map(({ since }) => since)]);
  const cArrivals = Map.groupBy(fromC, ({ since = '' }) => (written.has(shortened(since)) ? shortened(since) : since));
  return Array.from(new Set([...arrivals.keys(), ...cArrivals.keys()]), (version): Version => {
    const all = arrivals.get(version) ?? [];
    const declarations = all.filter(({ owner }) => !owner);
    const members = all.filter(({ owner }) => owner);
    const cSymbols = cArrivals.get(version) ?? [];
    const counts = [
      declarations.length > 0 && counted(declarations.length, 'declaration'),
      members.length > 0 && counted(members.length, 'member'),
      cSymbols.length > 0 && counted(cSymbols.length, 'C name'),
    ];
    return {
      version,
      url: versionUrl(version),
      size: counts.filter(Boolean).join(', '),
      declarations,
      members,
      cSymbols,
    };
  }).toSorted((a, b) => compareVersions(b.version, a.version));
});

/** Headers write both `1.8.0` and `1.8`, and mean one version. */
function shortened(version: string): string {
  return version.replace(/^(\d+\.\d+)\.0$/, '$1');
}

/** The page that lists what came in a version that a C header names, if there is one. */
export function urlOfCVersion(project: Project, written: string): string | undefined {
  const find = (name: string): Version | undefined => versionsOf(project).find(({ version }) => version === name);
  return (find(shortened(written)) ?? find(written))?.url;
}

function arrivalsOf(symbol: EolianSymbol): Arrival[] {
  const { name, owner, cNames, since, declaration, member } = symbol;
  const found = since && (!member || since !== declaration.since) ? [{ name, owner, symbol, cNames, since }] : [];
  for (const [, accessor] of member?.kind === 'property' ? accessorsOf(member) : []) {
    if (accessor.since && accessor.since !== since)
      found.push({ name, owner, symbol, cNames: [accessor.cName], since: accessor.since });
  }
  return found;
}

function compareVersions(a: string, b: string): number {
  return compareText(withPaddedNumbers(a), withPaddedNumbers(b)) || compareText(a, b);
}

export function versionPages(project: Project): PageSource[] {
  return [
    { url: URLS.versions, load: async () => listPage(project) },
    ...versionsOf(project).map((version) => ({ url: version.url, load: async () => versionPage(project, version) })),
  ];
}

function listPage(project: Project): Page {
  const list = versionsOf(project).map(({ version, url, size }) => ({
    term: link(`New in ${version}`, url),
    text: size,
  }));
  return {
    url: URLS.versions,
    title: 'New API',
    crumbs: [{ text: 'New API' }],
    blocks: [rows(list, 'listing') || paragraph('Nothing names the version that it came in.')],
  };
}

function versionPage(project: Project, { version, url, size, declarations, members, cSymbols }: Version): Page {
  const listed = (id: string, title: string, list: readonly Row[]): Section[] =>
    section({ id, title, count: list.length, filtered: true }, rows(list));
  const rowOf = ({ symbol, cNames }: Arrival): Row => symbolRow(project, symbol, cNames);
  const sections = [
    ...listed('declarations', 'New declarations', publicFirst(project, declarations).map(rowOf)),
    ...listed('members', 'New members of other declarations', publicFirst(project, members).map(rowOf)),
    ...listed('c-names', 'New in the C API', sortedByName(cSymbols).map(cSymbolRow)),
  ];
  return {
    url,
    title: `New in ${version}`,
    description: `New in ${version}: ${size}.`,
    crumbs: [{ text: 'New API', url: URLS.versions }, { text: version }],
    blocks: [{ kind: 'filter', noun: 'this page' }],
    sections,
    toc: tocOf(sections),
  };
}
