import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../../support/cli.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { git, repositoryWith } from '../../support/git.ts';

const lamp = (methods) => `class @beta Lamp { [[A lamp. See @Gone.]] methods { ${methods} } }`;
const PROGRAM = 'int main(void)\n{\n  /* lamp_hum */ lamp_dim(0);\n  lamp_hum(0);\n}\n';
const FILES = {
  'eodoc.config.json': JSON.stringify({
    sources: ['src'],
    system: false,
    content: 'docs',
    examples: 'examples',
    excludes: ['docs/drafts'],
  }),
  'src/lamp.eo': lamp('dim {} hum {}'),
  'docs/a.md': '# A\n\nAn [old](nowhere.md) fault.\n',
  'docs/b.md': '# B\n\n[Another](lost.md).\n',
  'docs/drafts/c.md': '[Dead](dead.md)\n',
  'examples/a.c': PROGRAM,
};

async function check(cwd, ...args) {
  const { code, stdout, stderr } = await eodoc(['check', '--since', 'HEAD', '--strict', '--format=json', ...args], {
    cwd,
  });
  return {
    code,
    stderr,
    found: JSON.parse(stdout).diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.code}`),
  };
}

test('old problems pass, even on another line or in a renamed guide, and nothing is left behind', async () => {
  const root = repositoryWith(FILES);
  writeFiles(root, {
    'src/lamp.eo': `\n\n${FILES['src/lamp.eo']}`,
    'docs/a.md': '# A\n\nMore.\n\nA reworded [old](nowhere.md) fault.\n',
  });
  renameSync(join(root, 'docs/b.md'), join(root, 'docs/d.md'));
  const TMPDIR = folderWith();
  const { code, stdout, stderr } = await eodoc(['check', '--since', 'HEAD', '--strict'], {
    cwd: root,
    env: { TMPDIR },
  });
  expect([code, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/Not shown: 3 warnings that HEAD has too\.\n.*no new problems since HEAD\./);
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('eodoc'))).toEqual([]);
});

test('a second problem of the same text is new, as is one that an excluded file had, from any folder', async () => {
  const root = repositoryWith(FILES);
  writeFiles(root, {
    'docs/a.md': `[New](nowhere.md)\n\n${FILES['docs/a.md']}`,
    'docs/c.md': FILES['docs/drafts/c.md'],
  });
  expect(await check(root)).toMatchObject({ code: 1, found: ['docs/a.md:1:1 dead-link', 'docs/c.md:1:1 dead-link'] });
  expect((await check(join(root, 'src'), '--config', '../eodoc.config.json')).found).toHaveLength(2);
});

test('a use of a removed name is new, also in another repository, and the report has it under that change', async () => {
  const root = repositoryWith(FILES);
  const wiki = repositoryWith({
    'page.md': 'An [old](nowhere.md) fault.\n\nCall `lamp_hum()`, or lamp_hum().\n\n@Lamp.hum\n',
  });
  writeFiles(root, { 'src/lamp.eo': lamp('dim {}') });
  const page = join(wiki, 'page.md');
  const { code, found } = await check(root, '--content', wiki);
  expect([code, found]).toEqual([
    1,
    [`${page}:3:7 removed-name`, `${page}:5:2 removed-name`, 'examples/a.c:4:3 removed-name'],
  ]);
  const { stdout } = await eodoc(['diff', '--since', 'HEAD', '--content', wiki, '--format=markdown'], { cwd: root });
  expect(stdout).toMatch(
    /- `Lamp.hum` \(method removed\).*\n(?: {2}- .*page.md:\d` still uses .*\n){2} {2}- `examples\/a.c:4` still uses `lamp_hum`/,
  );
});

test('a folder of guides that the ref lacks is all new', async () => {
  const { 'docs/a.md': guide, ...others } = FILES;
  const root = repositoryWith(others);
  writeFiles(root, { 'guides/a.md': guide });
  git(root, 'add', 'guides');
  expect((await check(root, '--content', 'guides')).found).toEqual(['guides/a.md:3:4 dead-link']);
});

test('a ref that cannot be read fails the check', async () => {
  const { code, stdout } = await eodoc(['check', '--since', 'nope'], { cwd: repositoryWith(FILES) });
  expect([code, stdout]).toEqual([1, expect.stringContaining('[unreadable-ref]')]);
});
