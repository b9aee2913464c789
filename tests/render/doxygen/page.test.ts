import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadProject } from '../../../src/project/load.ts';
import { cApiProse } from '../../../src/render/doxygen/prose.ts';
import { llmsText } from '../../../src/render/exports/llms.ts';
import { serializeSymbols } from '../../../src/render/exports/symbols.ts';
import {
  brief,
  compound,
  details,
  fn,
  member,
  members,
  projectWithC,
  ref,
  simple,
  value,
} from '../../project/doxygen/fixtures.ts';
import { folderWith } from '../../support/files.ts';
import { dataAt, htmlAt, markdownAt, partsAt } from '../../support/pages.ts';

const EOLIAN = {
  'my_box.eo': `class My.Box { [[Call my_list_add(). @since 1.2]]
    methods { fill { params { items: list<string>; } } open {} } }`,
};

const parameter = (name: string, direction: string, text: string) =>
  `<parameterlist kind="param"><parameteritem><parameternamelist><parametername direction="${direction}">${name}</parametername></parameternamelist><parameterdescription><para>${text}</para></parameterdescription></parameteritem></parameterlist>`;

const add = member('function', 'my_list_add', {
  type: 'EAPI Eina_List *',
  args: '(My_Box *box, int *count)',
  file: 'my/list.h',
  inside:
    '<param><type>My_Box *</type><declname>box</declname></param>' +
    brief('Adds a box.') +
    details(
      `${parameter('count', 'out', 'The size.')}${simple('return', 'The list.')}Later text.${simple('since', '1.2.0')}` +
        `${simple('see', ref('id_my_box_open', 'my_box_open()'))}` +
        '<xrefsect id="deprecated_1_deprecated000001"><xreftitle>Deprecated</xreftitle><xrefdescription><para>Slow.</para></xrefdescription></xrefsect>',
    ),
});

const struct = compound(
  'struct',
  '_Eina_List',
  members(member('variable', 'next', { type: 'Eina_List *', inside: brief('The next.') })),
);
const group = compound(
  'group',
  'Lists',
  `<title>Linked lists</title><innerclass refid="${struct.id}"/>${brief('About lists.')}` +
    members(
      add,
      fn('my_box_open', brief('Written twice.')),
      fn('my_bare', ''),
      member('typedef', 'Eina_List', { type: 'struct _Eina_List', inside: brief('A list.') }),
      member('enum', 'Order', { inside: value('ORDER_UP', `<initializer>= 1</initializer>${brief('Rising.')}`) }),
    ),
);

const project = () => projectWithC([group, struct], EOLIAN);
const words = (html: string) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');

test('a function has its linked prototype, parameters, version, header and notes, in the order written', async () => {
  const html = (await partsAt(await project(), 'c/lists/')).my_list_add;
  expect(words(html)).toMatch(
    /deprecated since 1.2.0 .* my\/list.h Eina_List .* Adds a box. count out The size. Returns The list. Later text. Deprecated: Slow. See also my_box_open\(\)/,
  );
  expect(html).not.toContain('EAPI');
  for (const url of ['c/lists/#Eina_List', 'api/my/box/', 'api/my/box/#method-open', 'since/1.2/']) {
    expect(html).toContain(`href="../../${url}"`);
  }
});

test('a typedef shows the fields of its struct, an enum its values, and an undocumented name its declaration', async () => {
  const parts = await partsAt(await project(), 'c/lists/');
  expect(words(parts['Eina_List-next'])).toMatch(/next Eina_List \* The next./);
  expect(words(parts.ORDER_UP)).toMatch(/ORDER_UP = 1 Rising./);
  expect(words(parts.my_bare)).toMatch(/void my_bare/);
});

test('a name that both have is shown once, as Eolian', async () => {
  const site = await project();
  const html = await htmlAt(site, 'c/lists/');
  expect(html + JSON.stringify(cApiProse(site))).not.toContain('Written twice');
  expect((await partsAt(site, 'c/lists/')).my_box_open).toContain('href="../../api/my/box/#method-open"');
  const { symbols, cSymbols } = JSON.parse(serializeSymbols(site));
  expect(symbols.map(({ name }) => name)).toEqual(['My.Box', 'My.Box.fill', 'My.Box.open', 'My']);
  expect(cSymbols.map(({ name }) => name).toSorted()).toEqual([
    'Eina_List',
    'ORDER_UP',
    'Order',
    '_Eina_List',
    'my_bare',
    'my_list_add',
  ]);
  expect(cSymbols[0]).toEqual({
    name: 'my_list_add',
    kind: 'c-function',
    url: 'c/lists/#my_list_add',
    summary: 'Adds a box.',
    declaration: 'Eina_List *my_list_add(My_Box *box, int *count);',
  });
});

test('Eolian pages link to C names, and "used by" goes both ways', async () => {
  const site = await project();
  const box = await partsAt(site, 'api/my/box/');
  expect(box.head).toContain('c/lists/#my_list_add');
  expect(box['method-fill']).toContain('c/lists/#Eina_List');
  expect(words(box['used-by'])).toContain('Taken by 1 my_list_add');
  expect(words((await partsAt(site, 'c/lists/')).Eina_List)).toMatch(/Taken by My.Box.fill Returned by my_list_add/);
});

test('the entries are in the indexes, the full text, llms.txt and the Markdown', async () => {
  const site = await project();
  expect(await htmlAt(site, 'a-z/m/')).toContain('c/lists/#my_list_add');
  expect(await htmlAt(site, 'since/1.2/')).toContain('c/lists/#my_list_add');
  expect(cApiProse(site)[1].sections).toContainEqual({ anchor: 'Order', suffix: ' › Order', text: 'Rising.' });
  expect(llmsText(site)).toContain('[Linked lists](c/lists/index.md): (group) About lists.');
  expect(await markdownAt(site, 'c/lists/')).toContain('```c\nEina_List *my_list_add(My_Box *box, int *count);\n```');
});

test('a letter with very many C names lists them by prefix', async () => {
  const many = Array.from({ length: 501 }, (_, index) => fn(`${index < 3 ? `m${index}` : 'my'}_f${index}`, ''));
  const { sections } = await dataAt(await projectWithC([compound('group', 'G', members(...many))]), 'a-z/m/');
  expect(sections?.map(({ title, count }) => `${title} ${count}`)).toEqual(['C API: my_ 498', 'C API: other names 3']);
});

test('the sidebar opens the tree of groups along the way to the page', async () => {
  const tree = ['A', 'B'].flatMap((name) => [
    compound('group', name, `<innergroup refid="group__${name}1"/>`),
    compound('group', `${name}1`),
  ]);
  const site = await projectWithC(tree);
  expect(words((await partsAt(site, 'c/b1/')).sidebar).trim()).toBe('C API A B B1');
  expect((await dataAt(site, 'c/b1/')).crumbs.map(({ text }) => text)).toEqual(['C API', 'B', 'B1']);
});

test("--link reads another site's C names", async () => {
  const folder = folderWith({
    'symbols.json': serializeSymbols(await project()),
    'src/other.eo': 'class Other { [[Like my_list_add().]] }',
  });
  const links = [{ file: join(folder, 'symbols.json'), url: 'https://example.org/' }];
  const { project: other } = await loadProject({
    ...DEFAULT_SETTINGS,
    system: false,
    sources: [join(folder, 'src')],
    links,
  });
  expect(await htmlAt(other, 'api/other/')).toContain('href="https://example.org/c/lists/#my_list_add"');
  expect(JSON.parse(serializeSymbols(other))).not.toHaveProperty('cSymbols');
});

test('an entry shows an example, and a file that Doxygen did not find leads to the program of that name', async () => {
  const examples = folderWith({ 'lists/add.c': 'int main(void)\n{\n   my_list_add(0, 0);\n}\n' });
  const listing = '<programlisting filename="add.c"></programlisting>';
  const tutorial = compound('page', 'tutorial', details(`First ${listing} then ${listing}`));
  const site = await projectWithC([group, struct, tutorial], EOLIAN, { examples });
  expect((await partsAt(site, 'c/lists/')).my_list_add).toContain('examples/lists/add.c/#L3');
  expect((await htmlAt(site, 'c/pages/tutorial/')).match(/examples\/lists\/add.c\//g)).toHaveLength(1);
});

test('symbols.json gives the header of what is public, and the indexes list the rest last', async () => {
  const file = join(folderWith({ 'My.h': '#include "my_box.eo.h"\n' }), 'My.h');
  const site = await projectWithC(
    [],
    { ...EOLIAN, 'hidden.eo': 'class A.Box { methods { take { params { box: My.Box; } } } }' },
    { headers: [{ file, package: 'my' }] },
  );
  const reached = JSON.parse(serializeSymbols(site)).symbols.filter((symbol) => 'header' in symbol);
  expect(reached).toMatchObject([{ name: 'My.Box', header: 'My.h', package: 'my' }]);
  expect(words(await htmlAt(site, 'a-z/b/'))).toMatch(/Box class in My .* Box class in A not public/);
  expect(words((await partsAt(site, 'api/my/box/'))['used-by'])).toContain('A.Box.take not public');
});

test('a page says what to include, and an entry that needs something else says so', async () => {
  const header = 'void my_a(void);\nvoid my_b(void);\n#ifdef EFL_BETA_API_SUPPORT\nvoid my_c(void);\n#endif\n';
  const headers = [{ file: join(folderWith({ 'My.h': header }), 'My.h'), package: 'my' }];
  const site = await projectWithC(
    [
      compound('group', 'G', members(fn('my_a'), fn('my_b'), fn('my_c'), fn('my_d'))),
      compound('group', 'Old', members(fn('my_old'))),
    ],
    {},
    { headers },
  );
  const parts = await partsAt(site, 'c/g/');
  expect(words(parts.head)).toMatch(/Include #include &lt;My.h&gt; Compile .*--libs my\) Declared in a.h/);
  expect(words(parts.my_a)).not.toContain('Needs');
  expect(words(parts.my_c)).toContain('Needs #define EFL_BETA_API_SUPPORT and #include &lt;My.h&gt;');
  expect(parts.head).toContain('<pre class="code signature command">');
  expect(words(parts.head + parts.my_a)).not.toMatch(/not found/i);
  expect(words(parts.my_d)).toContain('Not found through My.h');
  expect(words((await partsAt(site, 'c/old/')).head)).toMatch(
    /Declared in a.h These names were not found through My.h/,
  );
});

test('a page does not tell to include a header that lacks most of its names', async () => {
  const headers = [{ file: join(folderWith({ 'My.h': 'void my_a(void);' }), 'My.h'), package: 'my' }];
  const groups = [compound('group', 'G', members(fn('my_a'), fn('my_b'), fn('my_c')))];
  const parts = await partsAt(await projectWithC(groups, {}, { headers }), 'c/g/');
  expect(words(parts.head)).toMatch(/Markdown Declared in a.h Most of these names were not found through My.h/);
  expect(words(parts.my_a)).toContain('Needs #include &lt;My.h&gt;');
});

test('groups go by title, those with subgroups first, unless one header gives their order', async () => {
  const leaf = (name: string, file: string) => compound('group', name, members(fn(`f_${name}`, undefined, { file })));
  const above = (name: string, title: string, ...inner: string[]) =>
    compound(
      'group',
      name,
      `<title>${title}</title>${inner.map((each) => `<innergroup refid="group__${each}"/>`).join('')}`,
    );
  const site = await projectWithC([
    above('g1', 'Zoo', 'y', 'x'),
    above('g2', 'Farm', 'w', 'v'),
    above('g3', 'Barn'),
    leaf('y', 'a.h'),
    leaf('x', 'a.h'),
    leaf('w', 'a.h'),
    leaf('v', 'b.h'),
  ]);
  const order = (html: string) => html.match(/(?<=c\/)\w+(?=\/")/g)!.join(' ');
  expect(order((await partsAt(site, 'c/'))['all-groups'])).toBe('g2 v w g1 y x g3');
  expect(order((await partsAt(site, 'c/w/')).sidebar)).toBe('g2 v w g1 g3');
});

test.each([
  [brief('WARNING! Not final.'), 'g f_a , f_b and more WARNING! Not final.'],
  ['', 'g f_a , f_b and more'],
  [brief('Warning lights.'), 'g Warning lights.'],
])('a group with the summary %j is listed as %j', async (summary, row) => {
  const site = await projectWithC([compound('group', 'g', summary + members(fn('f_a'), fn('f_b'), fn('f_c')))]);
  expect(words((await partsAt(site, 'c/'))['all-groups']).trim()).toBe(`Groups ${row}`);
});

test("a macro's long definition is folded", async () => {
  const inside = `<param><defname>a</defname></param><initializer>f(a); \\\n g(a)</initializer>${brief('Both.')}`;
  const site = await projectWithC([compound('group', 'G', members(member('define', 'BOTH', { inside })))]);
  const [{ signatures, blocks }] = (await dataAt(site, 'c/g/')).sections[0].blocks[0].members;
  expect(signatures[0].text).toBe('#define BOTH(a)');
  expect(blocks).toMatchObject([{ kind: 'fold', blocks: [{ text: '#define BOTH(a) \\\n    f(a); \\\n g(a)' }] }]);
});

test('an enum that is shown with its typedef keeps the anchor of its tag', async () => {
  const parts = member('enum', '_Mode', { inside: value('ON') }) + member('typedef', 'Mode', { type: 'enum _Mode' });
  const html = await htmlAt(await projectWithC([compound('group', 'G', members(parts))]), 'c/g/');
  expect(html.match(/id="_?Mode"/g)).toEqual(['id="Mode"', 'id="_Mode"']);
});
