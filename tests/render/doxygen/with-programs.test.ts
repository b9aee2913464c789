/** Hand-written C together with Eolian, public headers and example programs. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brief, compound, fn, member, members, projectWithC, read } from '../../project/doxygen/fixtures.ts';
import { folderWith } from '../../support/files.ts';
import { partsAt } from '../../support/pages.ts';
import { badgesOf, lineOf, linksOf, pageOf } from '../reference/support.ts';

const EOLIAN = {
  'a.eot':
    'type @beta Kq.Hook: __undefined_type; type @beta Efl.Event_Cb: __undefined_type; type Kq.Lost: __undefined_type;',
  'b.eo': 'class @beta B { methods { f { params { hook: Kq.Hook; cb: Efl.Event_Cb; lost: Kq.Lost; } } } }',
};

test('the C definition of an __undefined_type wins, from the C API or from the basics', async () => {
  const hook = member('typedef', 'Kq_Hook', { type: 'void(*', args: ')(int n)', inside: brief('Is called.') });
  const project = await projectWithC([compound('group', 'G', members(hook))], EOLIAN);
  expect(linksOf((await pageOf(project, 'B'))['method-f'])).toEqual(
    expect.arrayContaining(['c/g/#Kq_Hook', 'basics/#Efl_Event_Cb', 'api/kq/lost/']),
  );
  expect(lineOf((await partsAt(project, 'c/g/')).Kq_Hook)).toContain('Is called.');
  expect(lineOf((await pageOf(project, 'Kq.Hook')).head)).toContain('typedef void (*Kq_Hook)(int n);');
  const { head } = await pageOf(project, 'Efl.Event_Cb');
  expect(lineOf(head)).toMatch(/typedef void \(\*Efl_Event_Cb\)\(void \*data.* Defined in C Efl_Event_Cb$/);
  expect(badgesOf(head)).toEqual([]);
});

test("a function that a macro declares gets its file's header, but one for the library's own build does not", async () => {
  const header = 'KQ_GETTER(size);\n#ifdef KQ_BUILD\nvoid kq_secret(void);\n#endif';
  const headers = [{ file: join(folderWith({ 'a.h': header }), 'a.h'), package: 'kq' }];
  const project = await projectWithC(
    [compound('group', 'G', members(fn('kq_size_get'), fn('kq_secret')))],
    {},
    { headers },
  );
  const parts = await partsAt(project, 'c/g/');
  expect(lineOf(parts.head)).toContain('#include <a.h>');
  expect([parts.kq_size_get, parts.kq_secret].map((html) => html.includes('Not found'))).toEqual([false, true]);
});

test('a page of C shows an excerpt once', async () => {
  const examples = folderWith({ 'a.c': 'void f(void)\n{\n   kq_a(kq_b());\n}' });
  const project = await projectWithC([compound('group', 'G', members(fn('kq_a'), fn('kq_b')))], {}, { examples });
  expect(lineOf((await partsAt(project, 'c/g/')).kq_b)).toContain('The example of kq_a shows this too.');
});

test('`struct kq_stat` in a program is an example of the struct, and not of the function with its name', async () => {
  const examples = folderWith({ 'a.c': 'void f(void)\n{\n   struct kq_stat s;\n   kq_a(&s);\n}' });
  const struct = compound('struct', 'kq_stat', `${brief('Sizes.')}<location file="b.h"/>`);
  const project = await projectWithC(
    [compound('group', 'G', members(fn('kq_a'), fn('kq_stat'))), struct],
    {},
    { examples },
  );
  expect((await partsAt(project, 'c/g/')).kq_stat).not.toContain('Example');
  expect(lineOf(Object.values(await partsAt(project, 'c/headers/b.h/')).join(''))).toMatch(
    /Example .*struct kq_stat s;/,
  );
});

test('the markers of a merge conflict that Doxygen read are reported, unless a text quotes them', () => {
  const marker = `${'&lt;'.repeat(7)} HEAD`;
  const problemsOf = (text: string) => read([compound('group', 'G', members(fn('kq_a', brief(text))))]).diagnostics;
  expect(problemsOf(marker)).toMatchObject([{ code: 'merge-conflict', message: expect.stringContaining("'a.h'") }]);
  expect(problemsOf(`<verbatim>${marker}</verbatim>`)).toEqual([]);
});
