import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readHeaders } from '../../../src/project/headers/read.ts';
import { folderWith } from '../../support/files.ts';

test.each([
  ['include/other_name.h', /include' has no such file/],
  ['gone/other_name.h', /The folder '.*gone' does not exist/],
])('the hint for %s, which is like no header, names what is missing', (name, hint) => {
  const root = folderWith({ 'include/kq.h': '' });
  const { diagnostics } = readHeaders({ headers: [{ file: join(root, name), package: 'kq' }], sources: [root] });
  expect(diagnostics).toMatchObject([{ code: 'missing-header', hint: expect.stringMatching(hint) }]);
});
