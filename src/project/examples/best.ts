import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { excerptAt, type Excerpt } from './excerpt.ts';
import type { ExampleScan } from './types.ts';

/** A program's later uses of one name are seldom better than its first ones. */
const MOST_USES_TRIED = 8;

/** The best excerpt of each program that uses a name. It lasts as long as the scan, so an edit in `dev` reuses it. */
const excerptsOf = memoizePairs((scan: ExampleScan, name: string): Excerpt[] => {
  const isType = /^[A-Z].*[a-z]|^struct /.test(name);
  return (scan.users.get(name) ?? []).flatMap((program) => {
    const lines = program.uses.get(name)?.slice(0, MOST_USES_TRIED) ?? [];
    return lines
      .map((line) => excerptAt(program, line, isType))
      .toSorted(byCost)
      .slice(0, 1);
  });
});

/** One excerpt for each program that uses any of these C names, best first. */
export function bestExcerpts(scan: ExampleScan, cNames: readonly string[]): Excerpt[] {
  const all = cNames.flatMap((name) => excerptsOf(scan, name)).toSorted(byCost);
  return Array.from(Map.groupBy(all, ({ program }) => program).values()).flatMap((own) => own.slice(0, 1));
}

function byCost(a: Excerpt, b: Excerpt): number {
  return a.cost - b.cost || compareText(a.program.name, b.program.name) || a.line - b.line;
}
