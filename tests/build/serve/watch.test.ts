import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { InputWatcher } from '../../../src/build/serve/watch.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { folderWith, writeFiles } from '../../support/files.ts';

/** Longer than the watcher takes to report, so that one step's reports do not count for the next. */
const QUIET = 700;

async function watchSources() {
  const home = folderWith({ 'src/sub/a.eo': '', 'src/site/.eodoc-site': '', 'eodoc.config.json': '' });
  symlinkSync('..', join(home, 'src/sub/loop'));
  const onChange = vi.fn();
  const watcher = new InputWatcher(onChange);
  const follow = () =>
    watcher.follow({ ...DEFAULT_SETTINGS, sources: [join(home, 'src')] }, join(home, 'eodoc.config.json'));
  await follow();
  const reports = async (change: () => void) => {
    onChange.mockClear();
    change();
    await vi.waitUntil(() => onChange.mock.calls.length > 0, 20_000).catch(() => {});
    await setTimeout(QUIET);
    await follow();
    return onChange.mock.calls.length > 0;
  };
  return { home, onChange, reports };
}

test.for([
  ['moved away', (path) => renameSync(path, `${path}/../.old`)],
  ['removed', (path) => rmSync(path, { recursive: true })],
] as const)('follows a folder that takes the place of one that was %s', async ([, dispose]) => {
  const { home, reports } = await watchSources();
  const write = (text: string) => writeFiles(home, { 'src/sub/a.eo': text });
  expect(await reports(() => (dispose(join(home, 'src/sub')), write('new')))).toBe(true);
  expect(await reports(() => write('edited'))).toBe(true);
});

test('files that no site is made from start no update', async () => {
  const { home, onChange, reports } = await watchSources();
  writeFiles(home, { 'src/a.c': '', 'src/.a.eo.swp': '', 'src/a.eo~': '', 'src/site/b.eo': '', 'notes.txt': '' });
  await setTimeout(QUIET);
  expect(onChange).not.toHaveBeenCalled();
  expect(await reports(() => writeFiles(home, { 'src/b.eot': '' }))).toBe(true);
});
