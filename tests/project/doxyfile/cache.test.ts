import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { XmlCache } from '../../../src/project/doxyfile/cache.ts';
import { folderWith, writeFiles } from '../../support/files.ts';

const [A, B, C] = ['a', 'b', 'c'].map((letter) => letter.repeat(32));

function newCache() {
  vi.stubEnv('XDG_CACHE_HOME', folderWith());
  return new XmlCache();
}

function store(cache, key) {
  const work = cache.makeWorkFolder();
  writeFiles(work, { 'xml/index.xml': 'index', 'xml/a.xml': 'a' });
  return cache.store(work, key);
}

test('is under ~/.cache unless XDG_CACHE_HOME is an absolute path', () => {
  vi.stubEnv('HOME', '/home/kq').stubEnv('XDG_CACHE_HOME', 'relative');
  expect(new XmlCache().folder).toBe('/home/kq/.cache/eodoc/doxygen-1');
});

test('a run that has lost a file is not used, and can be stored again', () => {
  const cache = newCache();
  const run = store(cache, A);
  expect([store(cache, A), cache.find(A)]).toEqual([run, run]);
  rmSync(join(run, 'xml/a.xml'));
  expect(cache.find(A)).toBeUndefined();
  expect(readdirSync(join(store(cache, A), 'xml'))).toHaveLength(2);
});

test('past its size, the runs that were used longest ago go', () => {
  const cache = newCache();
  for (const [run, time] of [
    [store(cache, A), 2000],
    [store(cache, B), 1000],
  ]) {
    writeFileSync(join(run, 'size'), String(1.5 * 1024 ** 3));
    utimesSync(run, time, time);
  }
  store(cache, C);
  expect(readdirSync(cache.folder)).toEqual([A, C]);
});
