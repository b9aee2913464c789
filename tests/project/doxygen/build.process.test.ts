import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';
import { compound, details, fn, members, xmlFolder } from './fixtures.ts';

test('a broken file stops the build, and --keep-going builds the rest, with its images and no Eolian', async () => {
  const good = compound('group', 'Good', members(fn('good_one')) + details('<image type="html" name="a.png"/>'));
  const xml = xmlFolder([good, compound('group', 'Bad', '<para>')], { 'a.png': 'picture' });
  const out = join(folderWith(), 'site');
  const args = ['build', folderWith(), '-S', '--doxygen', xml, '--out', out];
  expect(await eodoc(args)).toMatchObject({ code: 1, stderr: expect.stringContaining('group__Bad.xml:4:') });
  expect(existsSync(out)).toBe(false);
  await eodoc([...args, '--keep-going']);
  expect(readFileSync(join(out, 'c/good/index.html'), 'utf8')).toContain('src="../../c/images/a.png"');
  expect(readFileSync(join(out, 'c/good/index.md'), 'utf8')).toContain('(../../c/images/a.png)');
  expect(readFileSync(join(out, 'c/images/a.png'), 'utf8')).toBe('picture');
});
