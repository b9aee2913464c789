import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { compound, fn, members, xmlFolder } from '../project/doxygen/fixtures.ts';
import { eodoc } from '../support/cli.ts';
import { folderWith, writeFiles } from '../support/files.ts';
import { repositoryWith } from '../support/git.ts';
import { treeOf } from './tree.ts';

const guide = (text) => `# Lamps\n\n${text} \`<a href="../../api/desk/">\`\n\n![Sun](sun.png) ![Moon](moon.png)\n`;
const FILES = {
  'eodoc.config.json': JSON.stringify({ sources: ['src'], system: false, content: 'docs' }),
  'src/desk.eo': 'class Desk {}',
  'src/lamp.eo': 'class Lamp extends Desk { [[A lamp.]] }',
  'src/gone.eot': 'type Gone: int;',
  'src/far.eot': 'type Far.Away: int;',
  'docs/lamps.md': guide('Old.'),
  'docs/other.md': '# Other',
  'docs/sun.png': 'sun',
  'docs/moon.png': 'moon',
};

test('writes what differs, and each link leads to the side that has its target', async () => {
  const cwd = repositoryWith(FILES);
  const out = join(folderWith(), 'site');
  await eodoc(['build', '--out', out], { cwd });
  writeFiles(cwd, {
    'src/lamp.eo': 'class Lamp extends Desk { [[A lamp.]] methods { dim {} } }',
    'docs/lamps.md': guide('New.'),
    'docs/moon.png': 'full',
  });
  rmSync(join(cwd, 'src/gone.eot'));
  const built = await eodoc(['build', '--baseline=HEAD', '--changed-only=../', '--out', join(out, 'pr-1')], { cwd });
  expect(built.code, built.stderr).toBe(0);

  const files = Object.keys(treeOf(join(out, 'pr-1')));
  expect(files).toEqual(
    expect.arrayContaining([
      'index.html',
      'changes/index.html',
      'api/lamp/index.html',
      'guides/lamps/index.html',
      'media/moon.png',
    ]),
  );
  expect(files.filter((file) => /far|other|sun|\.md$|\.json$|prose/.test(file))).toEqual([]);
  const read = (file) => readFileSync(join(out, 'pr-1', file), 'utf8');
  expect(read('api/gone/index.html')).toMatch(/This change removes this page.*href="..\/..\/..\/api\/gone\/"/);
  expect(read('guides/lamps/index.html')).toMatch(
    /a href=(?:"|&quot;)..\/..\/api\/desk\/.*src="..\/..\/..\/media\/sun.png".*src="..\/..\/media\/moon.png"/s,
  );

  const links = files
    .filter((file) => file.endsWith('.html'))
    .flatMap((file) =>
      Array.from(read(file).matchAll(/<\w+ [^<>]*\b(?:href|src)="([^"#]+)/g), ([, url]) =>
        posix.join('pr-1', file, '..', url!),
      ),
    );
  expect(links).toContain('guides/other/');
  expect(links.filter((link) => !existsSync(join(out, link.replace(/\/$/, '/index.html'))))).toEqual([]);
});

test("the config's key serves builds that have a baseline, and XML that git lacks keeps every page of C", async () => {
  const doxygen = xmlFolder([compound('group', 'kq', members(fn('kq_open')))]);
  const config = { sources: ['src'], system: false, doxygen, changedOnly: 'https://example.org/docs' };
  const cwd = repositoryWith({ ...FILES, 'eodoc.config.json': JSON.stringify(config) });
  await eodoc(['build'], { cwd });
  expect(existsSync(join(cwd, 'site/api/desk'))).toBe(true);
  const { stderr } = await eodoc(['build', '--baseline=HEAD'], { cwd });
  expect(stderr).toContain('--doxyfile');
  expect(existsSync(join(cwd, 'site/api'))).toBe(false);
  expect(readFileSync(join(cwd, 'site/c/kq/index.html'), 'utf8')).toContain('href="https://example.org/docs/api/"');
});

test.each([
  [['--changed-only=../'], 'needs --baseline'],
  [['--changed-only=example.org', '--baseline=HEAD'], 'is not the URL of a site'],
  [['--changed-only=../', '--baseline=src'], 'pages of the baseline are not known'],
])('%j is refused', async (flags, message) => {
  const cwd = repositoryWith(FILES);
  expect(await eodoc(['build', ...flags], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, 'site'))).toBe(false);
});
