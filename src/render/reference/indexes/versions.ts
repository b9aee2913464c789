/** What came in each `@since` version. */
import { accessorsOf, visibleMembers } from '../../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../../eo-loader/model/types.ts';
import { compareText } from '../../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../../core/memoize.ts';
import { rootOf, versionUrl } from '../../../core/urls.ts';
import { counted, withPaddedNumbers } from '../../../core/words.ts';
import { memberSymbol, type ApiSymbol } from '../../../project/names/symbols.ts';
import type { Project } from '../../../project/project.ts';
import { rows } from '../markup.ts';
import { section, type Section } from '../page.ts';
import { viewOf } from '../view.ts';
import { symbolRow } from './symbol-row.ts';

export interface Version {
  version: string;
  url: string;
  /** Such as `2 declarations, 1 member`. */
  size: string;
  declarations: ApiSymbol[];
  /** Those that did not come with their declaration. */
  members: ApiSymbol[];
}

type Arrival = ApiSymbol & { since: string };

/** The newest first. */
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

export function versionSections(project: Project, { url, declarations, members }: Version): Section[] {
  const view = viewOf(project, rootOf(url));
  const listed = (id: string, title: string, symbols: readonly ApiSymbol[]): Section[] => {
    const list = symbols.map((symbol) => symbolRow(view, symbol));
    return section({ id, title, count: list.length, filtered: true }, rows('rows', list));
  };
  return [
    ...listed('declarations', 'New declarations', declarations),
    ...listed('members', 'New members of other declarations', members),
  ];
}
