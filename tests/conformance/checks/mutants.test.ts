/** On mutants of a valid library, `check` must warn exactly when `eolian_gen` refuses one of the files. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import type { Loaded } from '../../../eo-loader/load.ts';
import { reach } from '../../../eo-loader/model/graph.ts';
import { loadText } from '../../support/eolian.ts';
import { KNOWN_DIFFERENCES, type Verdicts } from './known-differences.ts';
import { askLibeolian, type Tree } from './libeolian.ts';
import { MUTATIONS } from './mutate.ts';
import { VALID_TREE } from './valid-tree.ts';

const SEED = Number(process.env.EODOC_FUZZ_SEED ?? 1);
const RUNS = Number(process.env.EODOC_FUZZ_RUNS ?? 60);

function judge(trees: Tree[]): Verdicts[] {
  return askLibeolian(trees, { EACH_FILE_ALONE: '1' }).map(({ accepted, log }, index) => {
    const loaded = loadText(trees[index]);
    const ours = [...loaded.diagnostics, ...runChecks(loaded)];
    return { change: describeChange(trees[index]), ours, accepted, log, hasFileCycle: hasFileCycle(loaded) };
  });
}

/** Stall and Cart name each other in the valid library too, but libeolian copes with that, so it does not count. */
function hasFileCycle({ trees }: Loaded) {
  const isNamedIn = (text: string, file: string) =>
    new RegExp(`\\b${file.split('.')[0].replaceAll('_', '[._]')}\\b`, 'i').test(text);
  const filesNamedBy = (file: string) =>
    [...trees.keys()].filter((other) => other !== file && isNamedIn(trees.get(file)!.source.text, other));
  return [...trees.keys()]
    .filter((file) => !/stall|cart/.test(file))
    .some((file) => reach(file, filesNamedBy).some((other) => filesNamedBy(other).includes(file)));
}

/** The lines that a mutant adds, or else those that it removes. */
function describeChange(tree: Tree) {
  const linesOf = (files: Tree) =>
    Object.entries(files).flatMap(([name, text]) => text.split('\n').map((line) => `${name}: ${line.trim()}`));
  const without = (lines: string[], others: string[]) => lines.filter((line) => !others.includes(line));
  const [before, after] = [linesOf(VALID_TREE), linesOf(tree)];
  const added = without(after, before);
  return (added.length > 0 ? added : without(before, after).map((line) => `removed ${line}`)).slice(0, 4).join(' ');
}

test('both accept the library as it is', () => {
  expect(judge([VALID_TREE])).toMatchObject([{ ours: [], accepted: true, log: '', hasFileCycle: false }]);
});

test.each(Object.keys(MUTATIONS))('%s', (kind) => {
  const choices = fc.sample(fc.array(fc.noBias(fc.nat()), { minLength: 8, maxLength: 8 }), {
    seed: SEED,
    numRuns: RUNS,
  });
  const mutants = choices.map((numbers) =>
    MUTATIONS[kind](VALID_TREE, (items) => items[numbers.pop()! % items.length]),
  );
  const distinct = [...new Map(mutants.map((tree) => [JSON.stringify(tree), tree])).values()];
  expect(distinct.length).toBeGreaterThan(2);
  const unexplained = judge(distinct)
    .filter(({ ours, accepted }) => accepted === ours.length > 0)
    .filter((verdicts) => !Object.values(KNOWN_DIFFERENCES).some((applies) => applies(verdicts)))
    .map(
      ({ change, ours, log }) =>
        `${change} | eodoc: ${ours[0]?.code} ${ours[0]?.message} | libeolian: ${log.split('\n')[0]}`,
    );
  expect(unexplained).toEqual([]);
});
