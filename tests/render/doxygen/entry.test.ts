import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serializeSymbols } from '../../../src/render/exports/symbols.ts';
import { guideFiles } from '../../../src/render/guides/files.ts';
import { brief, compound, details, fn, member, members, projectWithC, ref } from '../../project/doxygen/fixtures.ts';
import { folderWith } from '../../support/files.ts';
import { htmlAt, markdownAt } from '../../support/pages.ts';

const header = (name: string, ...list: string[]) =>
  compound('file', name, `${members(...list)}<location file="${name}"/>`);
const at = (line: number, xml: string) => xml.replace('<location', `<location line="${line}"`);
const namesOf = (symbols) => symbols.map(({ name }) => name);

test('a name with no comment is marked, and has its declaration, example and uses', async () => {
  const examples = folderWith({ 'a.c': 'int main(void) {\n  kq_bare(0);\n}\n' });
  const bare = member('function', 'kq_bare', { type: 'void', args: '(kq_id id)' });
  const site = await projectWithC(
    [header('a.h', fn('kq_open'), bare, member('typedef', 'kq_id', { type: 'int' }))],
    {},
    { examples },
  );
  const page = await markdownAt(site, 'c/headers/a.h/');
  expect(page).toMatch(/kq_bare[^]*undocumented[^]*void kq_bare\(kq_id id\);[^]*kq_bare\(0\);/);
  expect(page).toMatch(/typedef int kq_id;[^]*Taken by.*kq_bare/);
  expect(page.match(/undocumented/g)).toHaveLength(2);
  expect(JSON.parse(serializeSymbols(site)).cSymbols[1]).toMatchObject({ declaration: 'void kq_bare(kq_id id);' });
});

test('with public headers, those that they include have pages, and no other', async () => {
  const folder = folderWith({ 'kq.h': '#include "sub/part.h"\n', 'sub/part.h': 'void kq_part(void);\n' });
  const bare = (name: string, file: string) => fn(name, '', { file });
  const xml = [
    header('kq/sub/part.h', bare('kq_part', 'kq/sub/part.h')),
    header('other/part.h', bare('kq_other', 'other/part.h')),
    header('a.h', fn('kq_described'), bare('kq_inner', 'a.h')),
  ];
  const site = await projectWithC(xml, {}, { headers: [{ file: join(folder, 'kq.h'), package: 'kq' }] });
  expect(namesOf(site.names.c)).toEqual(['kq_described', 'kq_part']);
  expect(namesOf((await projectWithC(xml)).names.c)).toEqual(['kq_described', 'kq_inner']);
});

test('in a group, a name that only serves the header keeps its anchor, and is in no list', async () => {
  const site = await projectWithC([
    compound('group', 'G', members(fn('_inner', ''), member('define', 'KQ_H'), fn('_told'))),
  ]);
  expect([namesOf(site.names.c), namesOf(site.names.cUnlisted)]).toEqual([['_told'], ['_inner', 'KQ_H']]);
  expect(await htmlAt(site, 'c/g/')).toContain('id="_inner"');
});

test('fields are shown in order, with their sections, unnamed parts and earlier anchors', async () => {
  const field = (line: number, name: string, type = 'int', inside = '') =>
    at(line, member('variable', name, { type, inside }));
  const section = `<sectiondef><header>Late</header><description><para>Set last.</para></description>${field(9, 'z')}</sectiondef>`;
  const fields = members(
    field(3, 'x'),
    field(4, 'as', 'struct S::@0'),
    field(6, 'either'),
    field(7, '@2', 'union S::@1', brief('One of them.')),
    field(8, '__pad0__', 'int', '<bitfield>3</bitfield>'),
  );
  const site = await projectWithC([
    compound('struct', 'S', `${brief('A struct.')}${section}${fields}<location file="a.h" line="1"/>`),
  ]);
  expect(await markdownAt(site, 'c/headers/a.h/')).toMatch(
    /as\.x[^]*unnamed.*union \{ \.\.\. \}[^]*One of them[^]*Holds.*either[^]*unnamed padding.*int : 3[^]*Late[^]*Set last[^]*\[`?z/,
  );
  expect((await htmlAt(site, 'c/headers/a.h/')).match(/(?<=id=")S-[\w-]*x(?=")/g)).toEqual(['S-as-x', 'S-x']);
  expect(site.names.cFields.map(({ name, kind, url }) => `${kind} ${name} ${url}`)).toContain(
    'c-field S.as.x c/headers/a.h/#S-as-x',
  );
});

test('a program that @example and --examples both give has one page', async () => {
  const listing = (code: string) =>
    details(`About it.<programlisting filename="a.c"><codeline>${code}</codeline></programlisting>`);
  const examples = folderWith({
    'basic/a.c': '/** Doc. */\nint\tmain(void) {}\n',
    'b.c': 'int main(void) { kq_open(); }\n',
  });
  const xml = [
    compound('example', 'a.c', listing('int main(void) {}'), 'a_8c'),
    compound('example', 'b.c', listing('int other;')),
    compound('group', 'G', members(fn('kq_open', brief(`See ${ref('a_8c', 'this')}.`)))),
  ];
  const site = await projectWithC(xml, {}, { examples });
  expect(site.names.topics.map(({ url }) => url)).toEqual(['c/', 'c/g/', 'c/examples/b.c/']);
  expect((await htmlAt(site, 'examples/basic/a.c/')).match(/About it|>void</g)).toEqual(['About it', '>void<']);
  expect(await htmlAt(site, 'c/g/')).toContain('href="../../examples/basic/a.c/"');
  expect(
    await guideFiles(site)
      .find(({ url }) => url === 'c/examples/a.c/')
      .content(),
  ).toContain('href="../../../examples/basic/a.c/"');
});
