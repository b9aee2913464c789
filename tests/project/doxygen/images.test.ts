import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { compound, details, read } from './fixtures.ts';

test('an image that cannot be read is an error at its place in the XML', () => {
  // Root can read a file whatever its permissions are.
  const { openSync } = fs;
  const spy = vi.spyOn(fs, 'openSync').mockImplementation((path, flags, mode) => {
    if (String(path).endsWith('a.png') && flags === 'r') throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return openSync(path, flags, mode);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  const page = compound('page', 'p', details('<image type="html" name="a.png"/>'));
  const { data, diagnostics } = read([page], { 'a.png': 'x' });
  expect(diagnostics).toMatchObject([
    { code: 'unreadable-file', line: 4, message: expect.stringContaining("'a.png'") },
  ]);
  expect(data.images.size).toBe(0);
});
