import { globSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { everyInputSite } from './every-input.ts';

test('no page of EFL is over 500 kB', async () => {
  const { out } = await everyInputSite();
  const pages = globSync('**/*.html', { cwd: out });
  expect(pages.length).toBeGreaterThan(2000);
  expect(pages).toContain('c/evas_gl/part-2/index.html');
  expect(pages.filter((page) => statSync(join(out, page)).size > 500_000)).toEqual([]);
});
