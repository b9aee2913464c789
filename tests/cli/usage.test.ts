import { expect, test, vi } from 'vitest';
import { formatDiagnostic } from '../../eo-loader/source/format-diagnostic.ts';

/** Parses the arguments with new commands that do nothing, and returns the diagnostics. */
async function mistakesIn(args: string[]) {
  vi.resetModules();
  const { createProgram } = await import('../../src/cli/program.ts');
  const { throwOnMistakes } = await import('../../src/cli/usage.ts');
  const program = createProgram();
  for (const command of program.commands) if (command.commands.length === 0) command.action(() => {});
  throwOnMistakes(program, args);
  for (const command of [program, ...program.commands]) command.configureOutput({ writeOut: () => {} });
  return program.parseAsync(args, { from: 'user' }).then(
    () => [],
    (error) => (error.exitCode === 0 ? [] : error.diagnostics),
  );
}

test('a mistake has its place on the command line', async () => {
  const [mistake] = await mistakesIn(['build', 'my src', '--ot', 'x']);
  expect(formatDiagnostic(mistake).split('\n')).toEqual([
    "command line:1:22: error: 'eodoc build' has no flag '--ot' [unknown-flag]",
    '   1 | eodoc build "my src" --ot x',
    '     |                      ^~~~',
    "     = hint: Did you mean '--out'?",
  ]);
});

test.each([
  ['biuld', "unknown-command: There is no command 'biuld' | Did you mean 'build'?"],
  ['frobnicate', "See 'eodoc --help'."],
  ['ci pubish', "Did you mean 'publish'?"],
  ['--verison', "Did you mean '--version'?"],
  ['--title A build', "unknown-flag: 'eodoc' has no flag '--title'"],
  ['build --noindex=1', "invalid-flag: '--noindex' takes no value"],
  ['build --title', "invalid-flag: '--title' needs a value"],
  ['build src ', 'invalid-flag: This path is empty'],
  ['preview ', 'This path is empty'],
  ['build -out x', "has no flag '-out' | Did you mean '--out'?"],
  ['build --output x', "Did you mean '--out'?"],
  ['build --constructor', "has no flag '--constructor' | See 'eodoc build --help'."],
  ['build --out --strict', "'--out' needs a value"],
  ['build --out=', 'It is empty'],
  ['build --tagfile c.tag', 'is not of the form FILE=URL'],
  ['build --synonym oar', 'is not a group of synonyms'],
  ['build --link a.json=javascript:alert(1)', 'is not the URL of a site'],
  ['build --source-url https://a.example/{file}', "'{file}' is neither '{path}' nor '{line}'"],
  ['build --source-url javascript:{path}', 'is not a web address'],
  ['build --rule unknown-typ=off', "Did you mean 'unknown-type'?"],
  ['dev --port 65536', 'is not a port'],
  ['check --format jsno', "Did you mean 'json'?"],
  ['ci publish --site nowhere', "Wrong value for '--site'"],
  ['preview a b', "extra-argument: 'eodoc preview' does not take 'b'"],
])('refuses %s', async (line, expected) => {
  const mistakes = await mistakesIn(line.split(' '));
  expect(mistakes.map(({ code, message, hint }) => `${code}: ${message} | ${hint}`)).toEqual([
    expect.stringContaining(expected),
  ]);
});

test.each([
  'build -S -Iinclude a b --out=x',
  'build -- --odd-folder',
  'build --title=--strict',
  'build --bad --help',
  'help build',
  '--version',
])('accepts %s', async (line) => expect(await mistakesIn(line.split(' '))).toEqual([]));
