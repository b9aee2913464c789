/** Measures how much of the Eolian API and of the hand-written C is documented. */
import { toString } from 'mdast-util-to-string';
import { coverage as eolianCoverage, type CoverageItem, type Tally } from '../../../eo-loader/checks/coverage.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../core/memoize.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { CheckFlags } from '../../project/config/command-flags.ts';
import type { Guide } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { symbolOfItem } from '../diff/undocumented.ts';
import type { CoverageFigure, CoverageReport, MissingDoc } from './report.ts';

/** C has a figure and a minimum of its own. Only in a project with no Eolian is that also the main figure. */
export function measureCoverage(project: Project, { minCoverage, minCCoverage }: CheckFlags): CoverageReport {
  const { api, names } = project;
  if (names.hasC && api.declarations.length === 0) {
    const minimums = [minCoverage, minCCoverage].filter((minimum) => minimum !== undefined);
    const c = measureC(project, minimums.length > 0 ? Math.max(...minimums) : undefined);
    return { ...c, namespaces: [], c };
  }
  const { kinds, namespaces, missing, ...tally } = eolianCoverage(api);
  return {
    ...figureOf(
      tally,
      minCoverage,
      kinds,
      missing.map((item) => missingInEolian(project, item)),
    ),
    namespaces,
    c: names.hasC || minCCoverage !== undefined ? measureC(project, minCCoverage) : undefined,
  };
}

function missingInEolian(project: Project, item: CoverageItem): MissingDoc {
  const { name, kind, place } = item;
  const file = project.sources.get(place.file)?.path ?? place.file;
  const uses = countUses(project, symbolOfItem(item, project.names));
  return { name, kind, file, line: place.line, column: place.column, uses };
}

function measureC(project: Project, minimum: number | undefined): CoverageFigure {
  const symbols = project.names.c;
  const tallyOf = (some: readonly ApiSymbol[]): Tally => {
    return { documented: some.filter(({ documented }) => documented).length, total: some.length };
  };
  const kinds = Array.from(
    Map.groupBy(symbols, ({ kind }) => kind),
    ([name, some]) => ({ name, ...tallyOf(some) }),
  );
  const missing = symbols
    .filter(({ documented }) => !documented)
    .map((symbol) => {
      const { name, kind, place: { file, line } = { file: symbol.entry.header, line: 1 } } = symbol;
      return { name, kind, file, line, column: 1, uses: countUses(project, symbol) };
    });
  return figureOf(
    tallyOf(symbols),
    minimum,
    kinds.toSorted((a, b) => compareText(a.name, b.name)),
    missing,
  );
}

function figureOf(
  tally: Tally,
  minimum: number | undefined,
  kinds: CoverageFigure['kinds'],
  missing: MissingDoc[],
): CoverageFigure {
  const { documented, total } = tally;
  const met = minimum === undefined ? undefined : total > 0 && (documented * 100) / total >= minimum;
  return {
    ...tally,
    percent: percentOf(tally),
    minimum,
    met,
    kinds,
    missing: missing.toSorted((a, b) => b.uses - a.uses),
  };
}

export function percentOf({ documented, total }: Tally): number {
  return total === 0 ? 0 : Math.floor((documented * 1000) / total) / 10;
}

/** How many examples and guides use a symbol. */
function countUses({ examples, guides }: Project, symbol: ApiSymbol | undefined): number {
  if (!symbol) return 0;
  const { name, owner, cNames } = symbol;
  const programs = new Set(cNames.flatMap((cName) => examples?.scan.users.get(cName) ?? []));
  // The guides are listed by declaration, so for a member only their text tells.
  const isNamedIn = (guide: Guide): boolean => [name, ...cNames].some((each) => namesIn(guide).has(each));
  return (
    programs.size + (guides.mentions.get(owner ?? name) ?? []).filter((guide) => !owner || isNamedIn(guide)).length
  );
}

const namesIn = memoize(
  ({ tree }: Guide): Set<string> =>
    new Set(tree.children.flatMap((block) => toString(block).match(/\w+(?:[.,]\w+)*/g) ?? [])),
);
