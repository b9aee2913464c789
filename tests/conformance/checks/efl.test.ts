import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { load, loadFiles } from '../../../eo-loader/load.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { eodoc } from '../../support/cli.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith, SHARED } from '../../support/files.ts';
import { askLibeolian, type Tree } from './libeolian.ts';

const CORPUS = join(SHARED, 'corpus');
const EFL = join(CORPUS, 'efl-1.26.3');
const BETA_TOO = { EOLIAN_CLASS_UNIMPLEMENTED_BETA_WARN: '1' };

const efl = load({ sources: [EFL] });
const eflTree: Tree = Object.fromEntries([...efl.sources.values()].map(({ name, text }) => [basename(name), text]));

test.each([
  'efl-1.26.3',
  'efl-1.23.3',
  'efl-1.22.6',
  'efl-1.20.7',
  ...readdirSync(join(CORPUS, 'eolian-tests')).map((name) => `eolian-tests/${name}`),
])('%s, which its own tools accept, breaks no rule', (tree) => {
  const loaded = load({ sources: [join(CORPUS, tree)] });
  expect(loaded.api.declarations.length).toBeGreaterThan(0);
  expect(runChecks(loaded, { rules: { 'part-name': 'off' } })).toEqual([]);
});

test('two parts of EFL are named like a property, which only its bindings mind', () => {
  expect(runChecks(efl).map(({ message }) => message)).toEqual([
    "The part 'text' has the name of the property 'Efl.Text.text'",
    "The part 'content' has the name of the property 'Efl.Content.content'",
  ]);
});

test.each([
  ['efl-1.23.3', []],
  ['efl-1.26.3', ['missing-since', 'unstable-construct']],
])('a library is held to the rules of the EFL that it includes: %s', (release, codes) => {
  const text = 'class Lamp extends Efl.Object { [[A lamp.]] methods { bulbs { return: list<int>; } } }';
  const loaded = loadFiles([new SourceFile('lamp.eo', 'lamp.eo', text)], { includes: [join(CORPUS, release)] });
  expect(runChecks(loaded).map(({ code }) => code)).toEqual(codes);
});

/** libeolian may leave a function out of a class's list when it has just named it for an ancestor. */
function compare(api, diagnostics, log: string) {
  const classes = new Map(api.declarations.filter(isClass).map((cls) => [basename(cls.place.file), cls]));
  const line =
    /^eolian: (\S+?):\d+:\d+: (?:un|partially )implemented function '(\w+)' \(originally defined at (\S+?):/gm;
  const theirs = new Set(
    Array.from(
      log.matchAll(line),
      ([, file, name, owner]) => `${classes.get(file).name} ${classes.get(owner).name}.${name}`,
    ),
  );
  const ours = diagnostics
    .filter(({ code }) => code === 'unimplemented')
    .flatMap(({ message }) => {
      const [name, ...functions] = Array.from(message.matchAll(/'(.*?)'/g), ([, quoted]) => quoted);
      return functions.map((each) => [name, each.replace(/\.[gs]et$/, '')]);
    });
  const isListed = ([name, each]) =>
    [{ name }, ...api.ancestors(api.get(name))].some((cls) => theirs.has(`${cls.name} ${each}`));
  const pairs = new Set(ours.map((pair) => pair.join(' ')));
  expect([...theirs].filter((pair) => !pairs.has(pair))).toEqual([]);
  expect(ours.filter((pair) => !isListed(pair))).toEqual([]);
  return theirs.size;
}

test('what EFL leaves unimplemented in beta API is what libeolian lists', async () => {
  const { stdout } = await eodoc(['check', EFL, '-S', '--format', 'json'], { env: BETA_TOO });
  const [{ log }] = askLibeolian([eflTree], BETA_TOO);
  expect(compare(efl.api, JSON.parse(stdout).diagnostics, log)).toBeGreaterThan(500);
});

/** Applies an edit at every `step`th place where it fits. */
function mutant(pattern: RegExp, replacement: string, step: number): Tree {
  let count = 0;
  const edit = (text: string) => text.replace(pattern, (found) => (++count % step === 0 ? replacement : found));
  return Object.fromEntries(Object.entries(eflTree).map(([name, text]) => [name, edit(text)]));
}

test.each([
  ['overrides removed', mutant(/^ *(?:@\w+ )?[A-Z][\w.]+(?:;|\s*\{[^{}[\]]*\}) *$(?!\s*\[\[)/gm, '', 15)],
  ['setters removed', mutant(/(?<=\{ get; )set;(?= \})/g, '', 6)],
  ['abstract classes made regular', mutant(/^abstract(?![^]*@pure_virtual)/gm, 'class', 1)],
  ['composites dropped', mutant(/(?<=^class [^{]*)(?<!implements[^{]*)\bcomposites(?= [A-Z])/gm, 'implements', 1)],
  ['bodies made pure virtual', mutant(/(?<=^(?:abstract|mixin) [^]*^ +get )\{/gm, '@pure_virtual {', 9)],
])('with %s, EFL lacks what libeolian says', (_, tree) => {
  const loaded = loadText(tree);
  const [stable, all] = [false, true].map((unimplementedBeta) => {
    const [{ log }] = askLibeolian([tree], unimplementedBeta ? BETA_TOO : {});
    return compare(loaded.api, runChecks(loaded, { unimplementedBeta }), log);
  });
  expect(stable).toBeGreaterThan(0);
  expect(all).toBeGreaterThan(stable);
});

test('a file of EFL without one of its imports gets a warning exactly when eolian_gen fails on it', () => {
  const imports = [...efl.sources.values()].flatMap((source) =>
    Array.from(source.text.matchAll(/^(?:import|parse) \w+;/gm), ([line]) => ({ source, line })),
  );
  const copy = folderWith(eflTree);
  const step = Number(process.env.EODOC_IMPORT_STEP ?? 8);
  const verdicts = imports
    .filter((_, index) => index % step === 0)
    .map(({ source, line }) => {
      const folder = folderWith({ [basename(source.name)]: source.text.replace(line, '') });
      // The rest of EFL is included, so that the check has to follow imports through included files.
      const loaded = load({ sources: [folder], includes: [EFL] });
      const warns = runChecks(loaded).some(({ code }) => code === 'missing-import');
      writeFileSync(join(copy, basename(source.name)), source.text.replace(line, ''));
      const { status } = spawnSync('eolian_gen', [
        '-S',
        '-I',
        copy,
        '-gh',
        '-o',
        'h:/dev/null',
        join(copy, basename(source.name)),
      ]);
      writeFileSync(join(copy, basename(source.name)), source.text);
      return { change: `${source.name}: ${line}`, warns, fails: status !== 0 };
    });
  expect(verdicts.filter(({ warns, fails }) => warns !== fails)).toEqual([]);
  expect(new Set(verdicts.map(({ fails }) => fails))).toEqual(new Set([true, false]));
});
