import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findFiles } from '../../eo-loader/source/find-files.ts';
import { ALL_CODES } from '../../src/project/codes.ts';
import { ROOT } from '../support/files.ts';

test('the manual lists every code once, with its level, and no other', () => {
  const text = globSync(join(ROOT, 'docs/*.md'))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  const rows = Array.from(
    text.matchAll(/^\| `([a-z-]+)` +\| (error|warning) /gm),
    ([, code, level]) => `${code} ${level}`,
  );
  const codes = Object.entries(ALL_CODES).map(([code, { severity }]) => `${code} ${severity}`);
  expect(rows.toSorted()).toEqual(codes.toSorted());
});

test('every list of codes is in ALL_CODES, and no two give one code different meanings', async () => {
  const files = ['eo-loader', 'src'].flatMap((folder) =>
    findFiles(join(ROOT, folder), (name) => name === 'codes.ts', []),
  );
  expect(files.length).toBeGreaterThan(5);
  for (const { path } of files) {
    const lists = Object.entries(await import(path)).filter(([name]) => name.endsWith('_CODES'));
    for (const [name, list] of lists) expect(ALL_CODES, name).toMatchObject(list as object);
  }
});
