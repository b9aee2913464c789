import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { urlOfDoxygenLink } from '../../../src/project/doxygen/lookup.ts';
import { readDoxygen } from '../../../src/project/doxygen/read.ts';
import { folderWith } from '../../support/files.ts';
import { projectOf } from '../../support/projects.ts';
import { brief, compound, details, fn, member, members, read, value, xmlFolder } from './fixtures.ts';

const urlsOf = ({ data }) => Object.fromEntries(data.symbols.map(({ name, url }) => [name, url]));
const faultsOf = ({ diagnostics }) => diagnostics.map(({ file, line, code }) => `${basename(file)}:${line} ${code}`);
const good = compound('group', 'Good', members(fn('good_one')));

describe('places', () => {
  test('a grouped name is on its group, and any other on its header, if that documents something', () => {
    const file = compound(
      'file',
      'a.h',
      `${members(fn('good_one'), fn('loose'), fn('bare', ''))}<location file="/home/me/include/lib/a.h"/>`,
    );
    const result = read([file, good, compound('file', 'empty.h', members(fn('hidden', '', { file: 'empty.h' })))]);
    expect(urlsOf(result)).toEqual({
      good_one: 'c/good/#good_one',
      loose: 'c/headers/a.h/#loose',
      bare: 'c/headers/a.h/#bare',
    });
    expect(result.data.pages.map(({ title }) => title)).toEqual(['C API', 'Good', 'lib/a.h']);
    expect(['bare', 'hidden', 'other'].map((name) => result.data.knownNames.has(name))).toEqual([true, true, false]);
    expect(result.diagnostics).toEqual([]);
  });

  test('newer Doxygen lists grouped members by reference, and gives a nameless union a file', () => {
    const field = (name: string, type = 'int') => member('variable', name, { type, inside: brief('A field.') });
    const { data } = read([
      compound('file', 'a.h', members('<member refid="id_good_one" kind="function"><name>good_one</name></member>')),
      good,
      compound('struct', 'S', `${members(field('u', 'union S::@1'), field('last'))}<location file="a.h"/>`),
      compound('union', 'S::[union].u', members(field('x'))),
    ]);
    expect(data.symbols.map(({ url }) => url)).toEqual(['c/good/#good_one', 'c/headers/a.h/#S']);
    expect(data.symbols[1].entry.members.map(({ anchor }) => anchor)).toEqual(['S-u', 'S-u-x', 'S-last']);
  });

  test('a function that @memberof ties to a struct, or to an opaque @class, is a function and no field', () => {
    const declaredAt = (line: number, xml: string) => xml.replace('<location', `<location line="${line}"`);
    const body = '<location file="a.h" bodyfile="a.h" bodystart="3" bodyend="5"/>';
    const inList = members(declaredAt(4, member('variable', 'n', { type: 'int' })), declaredAt(8, fn('list_add')));
    const { data, diagnostics } = read([
      compound('struct', 'list', brief('A list.') + inList + body),
      compound('class', 'display', `${brief('A display.')}${members(fn('display_open'))}<location file="a.h"/>`),
    ]);
    expect(data.symbols.map(({ kind, name }) => `${kind} ${name}`).toSorted()).toEqual([
      'c-function display_open',
      'c-function list_add',
      'c-struct display',
      'c-struct list',
    ]);
    expect(data.symbols.find(({ name }) => name === 'list').entry.members.map(({ name }) => name)).toEqual(['n']);
    expect(diagnostics).toEqual([]);
  });

  test('names that differ only by case, or only by kind, do not collide', () => {
    const stat = compound('struct', 'stat', brief('The struct.'));
    const { data } = read([
      compound(
        'group',
        'LIST',
        members(fn('Add'), fn('add'), fn('stat')) + `<innerclass refid="${stat.id}"/>`,
        'group__1',
      ),
      compound('group', 'list', '', 'group__2'),
      stat,
    ]);
    expect(data.pages.map(({ url }) => url)).toEqual(['c/', expect.stringMatching(/^c\/list-\w{6}\/$/), 'c/list/']);
    expect(data.symbols.map(({ url }) => url.split('#')[1])).toEqual(['Add', 'add', 'stat', 'struct-stat']);
  });

  test('a typedef and its struct share a place, and a nameless enum keeps its values', () => {
    const group = members(
      member('typedef', 'List', { type: 'struct _List' }),
      member('enum', '@0', { inside: value('FIRST', brief('One.')) }),
    );
    const result = read([compound('group', 'G', group), compound('struct', '_List', brief('A list.'))]);
    expect(urlsOf(result)).toEqual({ List: 'c/g/#List', _List: 'c/g/#List', FIRST: 'c/g/#FIRST' });
    expect(result.data.symbols[0].summary).toBe('A list.');
  });

  test("a struct that is documented under its typedef's name joins it", () => {
    const typedef = member('typedef', 'A', { type: 'struct _A', inside: brief('The typedef.') });
    const struct = compound('struct', 'A', brief('The struct.'));
    const group = compound('group', 'G', `<innerclass refid="${struct.id}"/>`);
    const { data } = read([group, struct, compound('file', 'a.h', members(typedef))]);
    expect(data.symbols).toMatchObject([{ url: 'c/g/#A', entry: { body: { kind: 'struct' } } }]);
  });

  test('a repeated name is shown again only if its text differs', () => {
    const again = (id: string, text: string) =>
      compound('file', `${id}.h`, members(fn('good_one', brief(text), { id })));
    const { data } = read([good, again('same', 'About good_one.'), again('other', 'On Windows.')]);
    expect(data.symbols).toHaveLength(1);
    expect(data.targets.get('same').url).toBe('c/good/#good_one');
    expect(data.targets.get('other').url).toBe('c/headers/other.h/#good_one');
  });

  test('groups that list each other are all reached from the top', () => {
    const { data } = read([
      compound('group', 'A', '<innergroup refid="group__B"/>'),
      compound('group', 'B', '<innergroup refid="group__A"/>'),
    ]);
    expect(data.pages.map(({ parent }) => parent?.url)).toEqual([undefined, 'c/', 'c/a/']);
  });

  test("a link to Doxygen's HTML leads to the new place", () => {
    const hash = '0123456789abcdef'.repeat(2);
    const { data } = read([
      compound(
        'group',
        'My_Group',
        members(fn('f', undefined, { id: `group__My__Group_1ga${hash}` })),
        'group__My__Group',
      ),
      compound(
        'page',
        'intro',
        '<detaileddescription><sect1 id="intro_1use"><title>Use</title></sect1></detaileddescription>',
        'intro',
      ),
    ]);
    const urlOf = (url: string) => urlOfDoxygenLink({ ...projectOf([]), cApi: data }, url);
    expect(urlOf(`https://example.org/doc/group__My__Group.html#ga${hash}`)).toBe('c/my_group/#f');
    expect(urlOf(`a_8h.html#a${hash}`)).toBe('c/my_group/#f');
    expect(urlOf('d1/d2/group___my___group.html#details')).toBe('c/my_group/');
    expect(urlOf('intro.html#use')).toBe('c/pages/intro/#about-use');
    expect(urlOf('https://example.org/intro.html')).toBeUndefined();
    expect(urlOf('group__Other.html')).toBeUndefined();
  });
});

describe('bad input', () => {
  test.each([
    ['an empty folder', {}, ''],
    ["another tool's XML", { 'index.xml': '<sitemap/>' }, ''],
    ['a file', { 'index.xml': '' }, 'index.xml'],
    ['nothing', {}, 'absent'],
  ])('%s gets an error that names the setting', (_, files, path) => {
    const { data, diagnostics } = readDoxygen({ doxygen: join(folderWith(files), path) });
    expect(data).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { code: 'not-doxygen-xml', message: expect.stringContaining('GENERATE_XML=YES') },
    ]);
  });

  test('the folder above the XML gets a hint', () => {
    const folder = folderWith({ 'xml/index.xml': '' });
    expect(readDoxygen({ doxygen: folder }).diagnostics[0].hint).toContain(`Did you mean '${join(folder, 'xml')}'?`);
  });

  test.each([
    ['a wrong end tag', compound('group', 'Bad', '\n<para></bold>').xml, 5],
    ['a file that is cut short', '<doxygen>\n<compounddef>\n', 2],
    ['an empty file', '', 1],
    ['an entity', compound('group', 'Bad', '&secret;').xml, 4],
    ['a DOCTYPE', '\n<!DOCTYPE d [<!ENTITY a "b">]>\n<doxygen>&a;</doxygen>', 2],
    ['deep nesting', compound('group', 'Bad', details('<bold>'.repeat(300) + '</bold>'.repeat(300))).xml, 4],
    ['another root', '<html/>', 1],
  ])('%s is named with its line, and the rest is read', (_, xml, line) => {
    const result = read([{ kind: 'group', id: 'bad', xml }, good]);
    expect(faultsOf(result)).toEqual([`bad.xml:${line} broken-doxygen-xml`]);
    expect(urlsOf(result)).toEqual({ good_one: 'c/good/#good_one' });
  });

  test('without a readable index, every file is read; with one, only those that it lists', () => {
    const result = read([good], { 'index.xml': '<doxygenindex>' });
    expect([faultsOf(result), urlsOf(result)]).toEqual([
      ['index.xml:1 broken-doxygen-xml'],
      { good_one: 'c/good/#good_one' },
    ]);
    expect(read([good], { 'old.xml': compound('group', 'Old').xml }).data.pages).toHaveLength(2);
  });

  test('nothing is read from outside the folder', () => {
    const outside = folderWith({ 'far.xml': good.xml, 'far.png': 'x' });
    const far = `<compound refid="../${basename(outside)}/far" kind="group"/><compound refid="link" kind="group"/>`;
    const page = compound('page', 'p', details('<image type="html" name="link.png"/>'));
    const folder = xmlFolder([page], {
      'index.xml': `<doxygenindex>${far}<compound refid="${page.id}"/></doxygenindex>`,
    });
    symlinkSync(join(outside, 'far.xml'), join(folder, 'link.xml'));
    symlinkSync(join(outside, 'far.png'), join(folder, 'link.png'));
    const { data, diagnostics } = readDoxygen({ doxygen: folder });
    expect(diagnostics.filter(({ code }) => code === 'doxygen-outside-file')).toHaveLength(3);
    expect([data?.symbols.length, data?.images.size]).toEqual([0, 0]);
  });

  test('C++ is passed over with one warning', () => {
    const cpp = [
      compound('class', 'A', brief('A class.')),
      compound('struct', 'A::Inner', brief('In a class.')),
      compound('namespace', 'n'),
      compound('struct', 'Box', `<templateparamlist/>${brief('A template.')}`),
      compound('file', 'a.h', members(fn('operator+'))),
    ];
    const result = read([good, ...cpp]);
    expect(result.diagnostics).toMatchObject([
      { code: 'doxygen-not-c', message: expect.stringContaining("'A', 'n', 'Box' and 1 more") },
    ]);
    expect(Object.keys(urlsOf(result))).toEqual(['good_one']);
  });

  test('an unknown element and missing images are each reported once', () => {
    const text = '<new>a</new><new>b</new><image type="html" name="a.png"/><image type="html" name="b.png"/>';
    expect(faultsOf(read([compound('page', 'p', details(text))]))).toEqual([
      'page__p.xml:4 doxygen-unknown-element',
      'page__p.xml:4 doxygen-missing-image',
    ]);
  });

  test('XML that documents nothing gets a warning', () => {
    expect(read([compound('file', 'a.h', members(fn('bare', '')))]).diagnostics).toMatchObject([
      { code: 'doxygen-empty' },
    ]);
  });

  test('any damage to a file gives an error with a place, or entries with distinct anchors', () => {
    const { xml } = compound(
      'group',
      'G',
      members(fn('a'), fn('b', details('<bold>x</bold>')), member('enum', 'E', { inside: value('V') })),
    );
    const at = fc.nat(xml.length);
    const damage = fc.tuple(
      at,
      fc.nat(80),
      fc.constantFrom('', '<', '&', '"', '\0', 'a', '<para>', '<name>a</name>', '</sectiondef>'),
    );
    const property = fc.property(damage, ([start, length, text]) => {
      const { data, diagnostics } = read([
        { kind: 'group', id: 'g', xml: xml.slice(0, start) + text + xml.slice(start + length) },
      ]);
      for (const { line, column, hint } of diagnostics) expect(line > 0 && column > 0 && hint.length > 0).toBe(true);
      expect(data.pages.length + diagnostics.length).toBeGreaterThan(1);
      expect(new Set(data.symbols.map(({ url }) => url)).size).toBe(data.symbols.length);
    });
    fc.assert(property, { seed: 13, numRuns: 100 });
  });
});
