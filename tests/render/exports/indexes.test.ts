/** The Devhelp index and the Doxygen tag file. The conformance suite gives both to their real readers' rules. */
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { readTagfile } from '../../../src/project/links/tagfile.ts';
import { devhelpIndex } from '../../../src/render/exports/devhelp.ts';
import { doxygenTagfile } from '../../../src/render/exports/doxygen-tagfile.ts';
import { compound, fn, members, projectWithC } from '../../project/doxygen/fixtures.ts';
import { folderWith } from '../../support/files.ts';

const EOLIAN = { 'a.eo': 'class A.Lamp { methods { dim @beta { [[Dims.\n\n@since 1.2]] } } events { lit: void; } }' };

function lampProject() {
  const group = compound('group', 'Kq', `<title>R&amp;D &lt;1&gt;</title>${members(fn('kq_open'), fn('a_lamp_dim'))}`);
  const content = folderWith({ 'été/a b.md': '# "Summer" & sun', 'été/c.md': '# C' });
  return projectWithC([group], EOLIAN, { content, title: 'My <lib>\u0001 2' });
}

test('the Devhelp index nests its chapters, and links to files by their plain names', async () => {
  const index = devhelpIndex(await lampProject());
  new SaxesParser().write(index).close();
  expect(index).toContain('title="My &lt;lib&gt;  2" name="my-lib-2" link="index.html"');
  expect(index).toMatch(
    /link="guides\/index.html">\n<sub name="&quot;Summer&quot; &amp; sun" link="guides\/été\/a b\/index.html"\/>/,
  );
  expect(index).toMatch(/<sub name="A" link="api\/a\/index.html">\n<sub name="A.Lamp"/);
  expect(index).toContain('<sub name="R&amp;D &lt;1&gt;" link="c/kq/index.html"/>');
  expect(index.match(/.*"a_lamp_dim".*/g)).toEqual([
    '<keyword type="function" name="a_lamp_dim" link="api/a/lamp/index.html#method-dim" since="1.2" stability="unstable"/>',
  ]);
  expect(index).toMatch(/type="macro" name="A_LAMP_CLASS"[^]*type="function" name="a_lamp_class_get"/);
});

test("eodoc's own reader of tag files finds each C name once, at its entry", async () => {
  const tags = doxygenTagfile(await lampProject());
  new SaxesParser().write(tags).close();
  const file = join(folderWith({ 'a.tag': tags }), 'a.tag');
  expect(
    readTagfile({ file, url: '/' }, [])
      .map(({ name, kind, url }) => `${kind} ${name} ${url}`)
      .toSorted(),
  ).toEqual([
    'c-function a_lamp_class_get /api/a/lamp/index.html',
    'c-function a_lamp_dim /api/a/lamp/index.html#method-dim',
    'c-function kq_open /c/kq/index.html#kq_open',
    'c-macro A_LAMP_CLASS /api/a/lamp/index.html',
    'c-macro A_LAMP_EVENT_LIT /api/a/lamp/index.html#event-lit',
    'c-type A_Lamp /api/a/lamp/index.html',
  ]);
  expect(tags.match(/>a_lamp_dim</g)).toHaveLength(1);
});
