/** GitHub shows only the first 10 warnings and 10 errors of a step, so those that a pull request brings must come first. */
import { tryGit } from '../../core/node/git.ts';
import type { Report } from '../../project/changes/report.ts';
import { parseAnnotation } from '../check/github.ts';
import { repositoryPaths } from '../check/repository-path.ts';

/**
 * Reorders the output of `check --format github`. The warnings that `diff` found to be new come first, wherever they
 * are. It does not see errors, guides or style, so next comes all that is on a line that changed since `base`.
 */
export function withOwnFirst(output: string, base: string, newWarnings: Report['warnings']): string {
  const pathOf = repositoryPaths([]);
  const newKeys = new Set(newWarnings.map((warning) => keyOf({ ...warning, file: pathOf(warning.file) ?? '' })));
  const isChanged = changedLines(base);
  const groups = Object.groupBy(output.split('\n'), (text) => {
    const found = parseAnnotation(text);
    if (found && newKeys.has(keyOf(found))) return 'added';
    return found && isChanged(found.file, found.line) ? 'changed' : 'other';
  });
  return [groups.added ?? [], groups.changed ?? [], groups.other ?? []].flat().join('\n');
}

function keyOf({ file, line, column, code }: { file: string; line: number; column: number; code: string }): string {
  return [file, line, column, code].join('\0');
}

/** Returns a test for a line of a file, whose path is from the root of the repository. */
function changedLines(base: string): (file: string, line: number) => boolean {
  const files = new Set(tryGit(['diff', '--name-only', '--no-relative', '-z', base, '--']).stdout.split('\0'));
  const ranges = new Map<string, number[][]>();
  return (file, line) => {
    if (!files.has(file)) return false;
    if (!ranges.has(file)) ranges.set(file, changedRanges(base, file));
    return Boolean(ranges.get(file)?.some(([start = 0, count = 0]) => line >= start && line < start + count));
  };
}

/** Returns the first line and the number of lines of each changed part. */
function changedRanges(base: string, file: string): number[][] {
  const { stdout } = tryGit([
    'diff',
    '--unified=0',
    '--no-color',
    '--no-ext-diff',
    base,
    '--',
    `:(top,literal)${file}`,
  ]);
  return Array.from(stdout.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm), ([, start, count = 1]) =>
    [start, count].map(Number),
  );
}
