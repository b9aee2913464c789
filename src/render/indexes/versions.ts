/** What came in each `@since` version. */
import { accessorsOf, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../core/memoize.ts';
import { URLS, versionUrl } from '../../core/urls.ts';
import { counted, withPaddedNumbers } from '../../core/words.ts';
import { memberSymbol, type ApiSymbol } from '../../project/names/symbols.ts';
import type { Project } from '../../project/project.ts';
import { paragraph, rows, section, tocOf } from '../page/blocks.ts';
import { link } from '../page/text.ts';
import type { Page, PageSource, Section } from '../page/types.ts';
import { symbolRow } from './symbol-row.ts';

interface Version {
  version: string;
  url: string;
  /** Such as `2 declarations, 1 member`. */
  size: string;
  declarations: ApiSymbol[];
  /** The members that came in another version than their declaration. */
  members: ApiSymbol[];
}

type Arrival = ApiSymbol & { since: string };

/** Every version that an `@since` names, the newest first. */
export const versionsOf = memoize((project: Project): Version[] => {
  const arrivals = project.api.declarations.flatMap((declaration) => arrivalsOf(project, declaration));
  return Array.from(
    Map.groupBy(arrivals, ({ since }) => since),
    ([version, all]): Version => {
      const declarations = all.filter(({ owner }) => !owner);
      const members = all.filter(({ owner }) => owner);
      const counts = [
        declarations.length > 0 && counted(declarations.length, 'declaration'),
        members.length > 0 && counted(members.length, 'member'),
      ];
      return { version, url: versionUrl(version), size: counts.filter(Boolean).join(', '), declarations, members };
    },
  ).toSorted((a, b) => compareVersions(b.version, a.version));
});

function arrivalsOf(project: Project, declaration: Declaration): Arrival[] {
  const own = project.names.byName(declaration.name);
  const found: Arrival[] = own && declaration.since ? [{ ...own, since: declaration.since }] : [];
  for (const member of visibleMembers(declaration)) {
    const symbol = memberSymbol(declaration, member, own?.url ?? '');
    if (member.since && member.since !== declaration.since) found.push({ ...symbol, since: member.since });
    for (const [, { since, cName }] of member.kind === 'property' ? accessorsOf(member) : []) {
      if (since && since !== member.since) found.push({ ...symbol, cNames: [cName], since });
    }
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
    title: 'Versions',
    crumbs: [{ text: 'Versions' }],
    blocks: [rows(list, 'listing') || paragraph('Nothing names the version that it came in.')],
  };
}

function versionPage(project: Project, { version, url, size, declarations, members }: Version): Page {
  const listed = (id: string, title: string, symbols: readonly ApiSymbol[]): Section[] =>
    section(
      { id, title, count: symbols.length, filtered: true },
      rows(symbols.map((each) => symbolRow(project, each))),
    );
  const sections = [
    ...listed('declarations', 'New declarations', declarations),
    ...listed('members', 'New members of other declarations', members),
  ];
  return {
    url,
    title: `New in ${version}`,
    description: `New in ${version}: ${size}.`,
    crumbs: [{ text: 'Versions', url: URLS.versions }, { text: version }],
    blocks: [{ kind: 'filter', noun: 'this page' }],
    sections,
    toc: tocOf(sections),
  };
}
