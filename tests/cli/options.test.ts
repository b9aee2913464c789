import { join } from 'node:path';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { buildCommand } from '../../src/cli/build.ts';
import { devCommand } from '../../src/cli/dev.ts';
import { addOpposites } from '../../src/cli/opposites.ts';
import { flagOf, settingsOf } from '../../src/cli/options.ts';
import { DEFAULT_SETTINGS, inputsOf, SETTING_KEYS, SETTINGS } from '../../src/core/settings.ts';
import { folderWith } from '../support/files.ts';

const ALL_OPTIONS = new Map(
  [...buildCommand.options, ...devCommand.options]
    .filter(({ hidden }) => !hidden)
    .map((option) => [option.long, option]),
);

function settingsFor(args: string[], config?: object) {
  const command = new Command('build').argument('[SOURCES...]').exitOverride();
  for (const option of ALL_OPTIONS.values()) command.addOption(option);
  const path = config && join(folderWith({ 'a.json': JSON.stringify(config) }), 'a.json');
  addOpposites(command).parse(path ? [...args, '--config', path] : args, { from: 'user' });
  return settingsOf(command, command.args);
}

test('with no flag and no file, the defaults hold', async () => {
  expect(await settingsFor([])).toEqual(DEFAULT_SETTINGS);
});

test('flags and their keys do the same', async () => {
  const args = `/a /b --out /o --strict --keep-going --include /i -I /j --no-system --no-beta
    --link /s.json=https://l.example/a --rule unknown-reference=off --content /c --media /m
    --old-site https://o.example --tagfile /x=y.tag=https://t.example/a=b/ --title T --logo /l.svg --css /c.css
    --site https://s.example/docs --source-url https://g.example/{path}#L{line} --baseline v1 --banner B --noindex
    --exclude /t --header /a=b.h=lark --examples /e --doxygen /d --release 1.0=v=1 --versions ../versions.json
    --port 80 --host ::1`.split(/\s+/);
  args.push('--synonym', 'oar paddle', '--menu-link', 'Bugs=https://b.example/?a=b');
  const config = {
    sources: ['/a', '/b'],
    out: '/o',
    strict: true,
    keepGoing: true,
    includes: ['/i', '/j'],
    system: false,
    beta: false,
    links: [{ file: '/s.json', url: 'https://l.example/a/' }],
    rules: { 'unknown-reference': 'off' },
    content: '/c',
    media: '/m',
    oldSite: 'https://o.example/',
    tagfiles: [{ file: '/x=y.tag', url: 'https://t.example/a=b/' }],
    title: 'T',
    logo: '/l.svg',
    css: '/c.css',
    site: 'https://s.example/docs/',
    sourceUrl: 'https://g.example/{path}#L{line}',
    baseline: 'v1',
    banner: 'B',
    synonyms: ['oar paddle'],
    noindex: true,
    excludes: ['/t'],
    headers: [{ file: '/a=b.h', package: 'lark' }],
    examples: '/e',
    doxygen: '/d',
    releases: [{ label: '1.0', source: 'v=1' }],
    versions: '../versions.json',
    menuLinks: [{ label: 'Bugs', url: 'https://b.example/?a=b' }],
    port: 80,
    host: '::1',
    cflags: [],
  };
  expect(await settingsFor(args)).toEqual(config);
  expect(await settingsFor([], config)).toEqual(config);
  const opposites = [...ALL_OPTIONS.keys()]
    .filter((flag) => flag !== '--config')
    .map((flag) => (flag.startsWith('--no-') ? flag.replace('no-', '') : flag.replace('--', '--no-')));
  expect(await settingsFor(opposites, config)).toEqual({ ...DEFAULT_SETTINGS, sources: config.sources });
});

test('every setting but the sources and the compiler flags has a flag in build or dev', () => {
  expect(SETTING_KEYS.filter((key) => !ALL_OPTIONS.has(flagOf(key).long))).toEqual(['sources', 'cflags']);
});

test('the inputs are the paths that are read, without the output, globs and earlier versions', async () => {
  const args = 'a -I b --out o --exclude x --content c --header h=p --link l=/u --baseline v --release 1=r'.split(' ');
  expect(inputsOf(await settingsFor(args))).toEqual({ eolian: ['a', 'b'], others: ['l', 'c', 'h'] });
});

test('flags win over the file, and repeatable ones add to it', async () => {
  const settings = await settingsFor(['src', '--title', 'Flag', '-I', '/first', '--rule', 'unknown-type=error'], {
    sources: ['/lib'],
    title: 'File',
    beta: false,
    includes: ['/second'],
    rules: { 'unknown-type': 'off', 'unknown-reference': 'off' },
  });
  expect(settings).toMatchObject({ sources: ['src'], title: 'Flag', beta: false, includes: ['/first', '/second'] });
  expect(settings.rules).toEqual({ 'unknown-type': 'error', 'unknown-reference': 'off' });
});

test('a list can be emptied and filled again, and the later of two opposite flags wins', async () => {
  const config = { includes: ['/file'], noindex: true };
  const args = ['-I', '/a', '--no-include', '-I', '/b', '--no-strict', '--strict', '--index'];
  expect(await settingsFor(args, config)).toMatchObject({ includes: ['/b'], strict: true, noindex: false });
});

test('a config file that was asked for must exist', async () => {
  await expect(settingsFor(['--config', join(folderWith(), 'absent.json')])).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringContaining('it does not exist'),
  });
});

test('of the compiler flags, only those with a path are inputs', () => {
  const cflags = ['-I include', '-DA=1', '-isystem/opt'].map((flag) => SETTINGS.cflags.type!.parse(flag));
  expect(inputsOf({ ...DEFAULT_SETTINGS, cflags }).others).toEqual(['include', '/opt']);
  expect(() => SETTINGS.cflags.type!.parse('-Ia -Ib')).toThrow('is not one flag');
});
