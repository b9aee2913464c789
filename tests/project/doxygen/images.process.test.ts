import { openSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { compound, details, read } from './fixtures.ts';

// Root can read a file whatever its permissions are.
vi.mock('node:fs', async (original) => {
  const fs: any = await original();
  return { ...fs, openSync: vi.fn(fs.openSync) };
});

test('an image that cannot be read is an error at its place in the XML', () => {
  vi.mocked(openSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('denied'), { code: 'EACCES' });
  });
  const page = compound('page', 'p', details('<image type="html" name="a.png"/>'));
  const { data, diagnostics } = read([page], { 'a.png': 'x' });
  expect(diagnostics).toMatchObject([
    { code: 'unreadable-file', line: 4, message: expect.stringContaining("'a.png'") },
  ]);
  expect(data.images.size).toBe(0);
});
