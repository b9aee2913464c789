import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadProject } from '../../../src/project/load.ts';
import { folderWith } from '../../support/files.ts';
import { partsAt } from '../../support/pages.ts';

function projectOf(before, after, more = {}) {
  const folder = folderWith({ 'v1/a.eo': before, 'v2/a.eo': after });
  return loadProject({
    ...DEFAULT_SETTINGS,
    system: false,
    sources: [join(folder, 'v2')],
    baseline: join(folder, 'v1'),
    ...more,
  });
}

async function marksOf(before, after, more?) {
  const { project } = await projectOf(before, after, more);
  return project.names.symbols
    .flatMap(({ url }) => {
      const mark = project.changes!.marks.get(url);
      return mark ? `${url} ${mark.change}${mark.breaking ? '!' : ''} ${mark.url}` : [];
    })
    .toSorted();
}

test('new and changed members are marked, with a link to their entry', async () => {
  const before = 'class A { methods { gone {} same {} typed {} worded {} } }';
  const after =
    'class A { methods { same {} typed @static {} worded { [[Text.]] } } events { a,b: void; } } enum E { x }';
  expect(await marksOf(before, after)).toEqual([
    'api/a/ changed! changes/#method-A.gone',
    'api/a/#event-a_b added changes/#event-A.a-b',
    'api/a/#method-typed changed! changes/#method-A.typed',
    'api/a/#method-worded docs changes/#method-A.worded',
    'api/e/ added changes/#enum-E',
  ]);
});

test("a changed prefix marks each member, with the class's entry", async () => {
  const cls = (prefix) => `class A { c_prefix: ${prefix}; methods { f {} g @beta {} } }`;
  expect(await marksOf(cls('a'), cls('b'))).toEqual([
    'api/a/ changed! changes/#class-A',
    'api/a/#method-f changed! changes/#class-A',
    'api/a/#method-g changed changes/#class-A',
  ]);
});

test('a member that moved up is new where it arrived', async () => {
  const pair = (above, below) =>
    `class A { c_prefix: x; methods { ${above} } } class B extends A { c_prefix: x; methods { ${below} } }`;
  expect(await marksOf(pair('', 'f {}'), pair('f {}', ''))).toEqual([
    'api/a/ changed changes/#method-A.f',
    'api/a/#method-f added changes/#method-A.f',
    'api/b/ changed changes/#method-B.f',
  ]);
});

test('a lost method or declaration marks its class and each namespace above, on their pages and in lists', async () => {
  const kept = 'class Far.Away {} class Zoo.Big.Dog {}';
  const { project } = await projectOf(
    `class Zoo.Big.Cat { methods { purr {} } } type Pen.Old: int; type Pen.Kept: int; ${kept}`,
    `class Zoo.Big.Cat {} type Pen.Kept: int; ${kept}`,
  );
  const mark = 'changes/#method-Zoo.Big.Cat.purr">changed, breaking';
  for (const url of ['api/zoo/big/cat/', 'api/zoo/big/', 'api/zoo/'])
    expect((await partsAt(project, url)).head).toContain(mark);
  expect((await partsAt(project, 'api/zoo/')).namespaces).toContain(mark);
  expect((await partsAt(project, 'api/pen/')).head).toContain('changes/#alias-Pen.Old');
  for (const url of ['api/far/', 'api/zoo/big/dog/']) expect(project.changes!.marks.get(url)).toBeUndefined();
});

test("an override's new doc marks the override and its class", async () => {
  const pair = (text) => `class A { methods { f {} } } class B extends A { implements { A.f; [[${text}]] } }`;
  const parts = await partsAt((await projectOf(pair('Old.'), pair('New.'))).project, 'api/b/');
  for (const html of [parts.head, parts['method-f']]) expect(html).toContain('changes/#method-B.f">docs changed');
});

test('without beta API, the baseline has none either', async () => {
  const { project } = await projectOf('class A { methods { f @beta {} } }', 'class A { methods { g @beta {} } }', {
    beta: false,
  });
  expect(project.changes).toMatchObject({ baseline: 'v1', entries: [] });
});

test("the baseline's errors are reported as its own, and its warnings not at all", async () => {
  const { diagnostics } = await projectOf('class A extends Unknown { oops }', 'class A {}');
  expect(diagnostics).toMatchObject([{ code: 'syntax', message: expect.stringMatching(/^In the baseline: /) }]);
});

test('the page links what exists, and shows source text as text', async () => {
  const { project } = await projectOf(
    'struct Old; const A: string = "a"; [[Plain words.]]',
    'const A: string = "<b>"; [[Plain <i>words</i>.]]',
  );
  const [changed, removed] = (await partsAt(project, 'changes/')).breaking.split('<div class="member change"').slice(1);
  expect(changed).toContain('<h3><a href="../api/a/">');
  expect(removed).toContain('<h3><code>Old');
  expect(changed).toContain('Plain <del>words.</del> <ins>&lt;i&gt;words&lt;/i&gt;.</ins>');
  expect(changed).toMatch(/<code><del>.*&quot;a&quot;.*<\/del><ins>.*&lt;b&gt;.*<\/ins><\/code>/);
  expect(changed).not.toMatch(/<[bi]>/);
});
