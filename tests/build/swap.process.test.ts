import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SITE_MARKER } from '../../eo-loader/source/find-files.ts';
import { checkOutFolder } from '../../src/build/out-folder.ts';
import { recover, stage } from '../../src/build/swap.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { folderWith, ROOT, writeFiles } from '../support/files.ts';
import { treeOf } from './tree.ts';

const { mounts } = vi.hoisted(() => ({ mounts: new Set<string>() }));

// Making a real mount point needs root, so these folders only report a device of their own.
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const withDevice = (path, options) => {
    const stats = fs.statSync(path, options);
    return mounts.has(path) ? Object.assign(stats, { dev: -1 }) : stats;
  };
  return { ...fs, statSync: withDevice };
});

const check = (out: string, settings = {}) => checkOutFolder({ ...DEFAULT_SETTINGS, sources: [], out, ...settings });

function siteIn(out: string) {
  const { [SITE_MARKER]: _marker, ...files } = treeOf(out);
  return files;
}

async function publish(out: string, files) {
  const { folder, swapIn, discard } = stage(check(out));
  writeFiles(folder, files);
  await swapIn().finally(discard);
}

const FIRST = { 'index.html': 'first', 'api/a/index.html': 'a', 'changes/index.html': 'c' };
const SECOND = { 'index.html': 'second', 'api/b/index.html': 'b', 'llms.txt': 'l' };

describe('refuses', () => {
  test.each([
    ['a folder of other files', { 'out/notes.txt': 'mine' }, 'it is not empty, and eodoc did not write it'],
    ['a folder of hidden files', { 'out/.git/HEAD': 'mine' }, 'it is not empty'],
    ['a file', { out: 'mine' }, 'it is not a folder'],
    ['a newer site', { [`out/${SITE_MARKER}`]: '{"format":"eodoc-site","version":2}' }, 'a newer eodoc wrote it'],
    ['a marker that is no JSON', { [`out/${SITE_MARKER}`]: '' }, 'is damaged'],
    [
      'a marker that names a file outside',
      { [`out/${SITE_MARKER}`]: '{"format":"eodoc-site","version":1,"entries":["../src"]}' },
      'is damaged',
    ],
  ])('%s', (_name, files, cause) => {
    expect(() => check(join(folderWith(files), 'out'))).toThrow(cause);
  });

  test('a path through a file', () => {
    expect(() => check(join(folderWith({ a: '' }), 'a/out'))).toThrow('part of its path is not a folder');
  });

  test('even its own site, if that is or holds an input', async () => {
    const home = folderWith();
    const out = join(home, 'out');
    await publish(out, FIRST);
    symlinkSync(join(out, 'api'), join(home, 'link'));
    for (const settings of [{ sources: [out] }, { sources: [join(home, 'link')] }, { content: join(out, 'api/a') }]) {
      expect(() => check(out, settings)).toThrow('it is or holds the input');
    }
    expect(check(out, { sources: [home] }).name).toBe(out);
  });

  test('a folder that was filled during the build', async () => {
    const out = join(folderWith(), 'out');
    const { folder, swapIn, discard } = stage(check(out));
    writeFiles(folder, FIRST);
    writeFiles(out, { 'index.html': 'mine' });
    await expect(swapIn().finally(discard)).rejects.toThrow('it is not empty');
    expect(treeOf(out)).toEqual({ 'index.html': 'mine' });
  });

  test('to overwrite what was put beside its site', async () => {
    const out = join(folderWith(), 'out');
    await publish(out, FIRST);
    writeFiles(out, { 'llms.txt': 'mine' });
    await expect(publish(out, SECOND)).rejects.toThrow("the site needs 'llms.txt'");
    expect(siteIn(out)).toEqual({ ...FIRST, 'llms.txt': 'mine' });
  });
});

test('a new site replaces all of the earlier one, and keeps the mode of its folder', async () => {
  const home = folderWith();
  const out = join(home, 'deep/out');
  await publish(out, FIRST);
  chmodSync(out, 0o750);
  await publish(out, SECOND);
  expect(siteIn(out)).toEqual(SECOND);
  expect(statSync(out).mode & 0o777).toBe(0o750);
  expect(readdirSync(join(home, 'deep'))).toEqual(['out']);
});

test('what was put beside the site stays', async () => {
  const out = join(folderWith(), 'out');
  const added = { CNAME: 'example.org', '.git/HEAD': 'main', 'pr-1/index.html': 'preview' };
  await publish(out, FIRST);
  writeFiles(out, added);
  await publish(out, SECOND);
  expect(siteIn(out)).toEqual({ ...SECOND, ...added });
});

test('a link stays a link, even while it dangles', async () => {
  const home = folderWith();
  symlinkSync('www/docs', join(home, 'out'));
  await publish(join(home, 'out'), FIRST);
  await publish(`${join(home, 'out')}/`, SECOND);
  expect(lstatSync(join(home, 'out')).isSymbolicLink()).toBe(true);
  expect(siteIn(join(home, 'www/docs'))).toEqual(SECOND);
});

test('a mount point is filled from the inside, and never moved', async () => {
  const out = check(join(folderWith(), 'out')).path;
  mkdirSync(join(out, 'lost+found'), { recursive: true });
  mounts.add(out);
  onTestFinished(() => mounts.clear());
  const { ino } = statSync(out);
  const unfinished = stage(check(out));
  expect(unfinished.folder.startsWith(join(out, '.eodoc-'))).toBe(true);
  await publish(out, FIRST);
  await publish(out, SECOND);
  unfinished.discard();
  expect(statSync(out).ino).toBe(ino);
  expect(readdirSync(out).toSorted()).toEqual([SITE_MARKER, 'api', 'index.html', 'llms.txt', 'lost+found']);
});

test("recovery leaves a running build's work alone", async () => {
  const out = join(folderWith(), 'out');
  const { folder, swapIn, discard } = stage(check(out));
  writeFiles(folder, FIRST);
  await recover(check(out));
  await swapIn().finally(discard);
  expect(siteIn(out)).toEqual(FIRST);
});

/** Publishes SECOND in a process that is killed outright at its nth rename. Gives whether it got that far. */
function publishUntilKilled(out: string, renames: number) {
  const script = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import { dirname, join } from 'node:path';
    import { stage } from '${pathToFileURL(join(ROOT, 'src/build/swap.ts'))}';
    const { folder, swapIn } = stage(${JSON.stringify(check(out))});
    for (const [name, text] of Object.entries(${JSON.stringify(SECOND)})) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
      fs.writeFileSync(join(folder, name), text);
    }
    const rename = fs.renameSync;
    let left = ${renames};
    fs.renameSync = (from, to) => (--left === 0 ? process.kill(process.pid, 'SIGKILL') : rename(from, to));
    syncBuiltinESMExports();
    await swapIn();`;
  return spawnSync(process.execPath, ['--input-type=module', '--eval', script]).signal === 'SIGKILL';
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])(
  'a swap that is killed at rename %i is finished by the next build',
  async (step) => {
    const home = folderWith();
    const out = join(home, 'out');
    await publish(out, FIRST);
    writeFiles(out, { CNAME: 'example.org' });
    expect(publishUntilKilled(out, step)).toBe(step <= 8);
    await recover(check(out));
    expect(siteIn(out)).toEqual({ ...SECOND, CNAME: 'example.org' });
    expect(readdirSync(home)).toEqual(['out']);
  },
);
