import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../../../eo-loader/load.ts';
import { textHtml } from '../../../src/render/html/text.ts';
import { shownFiles } from '../../../src/render/source/files.ts';
import { sourcePages } from '../../../src/render/source/page.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith } from '../../support/files.ts';
import { textOf } from '../../support/html.ts';
import { referenceOf } from '../../support/projects.ts';
import { linksOf, listingOf } from '../highlight/support.ts';

async function pageOf(text: string, settings = {}, others = {}) {
  const reference = referenceOf(loadText({ 'lib/a.eo': text, ...others }), settings);
  const source = sourcePages(reference).find(({ url }) => url === 'source/lib/a.eo/')!;
  return { ...(await source.load()), html: await listingOf(source) };
}

test('a page has the text of its file, with an anchor on each line', async () => {
  const text = 'class A {\n\n\t[[<b> & "c"]]\n}\n';
  const { html, ...page } = await pageOf(text);
  expect(textOf(html)).toBe(text);
  expect(html.match(/id="\w+"/g)).toEqual(['id="L1"', 'id="L2"', 'id="L3"', 'id="L4"']);
  expect(page.crumbs.map((crumb) => crumb.text)).toEqual(['Source', 'lib', 'a.eo']);
  expect(textHtml(page.blocks[0].text, '')).toBe('The source of <a href="api/a/">A</a>, 4 lines.');
});

test('names link to what they name, and a parameter to nothing', async () => {
  const text = `import types; import nowhere;
    class A extends B implements Unknown {
      [[See @.size, @[B.size] and @Nope.]]
      methods { @property size { values { size: E (E.one); B: int; } } }
      events { a,b: void; hidden @private: void; }
      constructors { .size; }
      implements { B.f; }
    }`;
  const others = { 'b.eo': 'class B { methods { f {} } events { size: void; } }', 'x/types.eot': 'enum E { one }' };
  expect(linksOf((await pageOf(text, {}, others)).html)).toEqual([
    '1 types -> source/x/types.eot/',
    '2 A -> api/a/',
    '2 B -> api/b/',
    '3 @.size -> api/a/#property-size',
    '3 @[B.size] -> api/b/#event-size',
    '4 size -> api/a/#property-size',
    '4 E -> api/e/',
    '4 E.one -> api/e/#field-one',
    '5 a,b -> api/a/#event-a_b',
    '6 .size -> api/a/#property-size',
    '7 B.f -> api/b/#method-f',
  ]);
});

describe('there is no page', () => {
  const urls = (reference) => shownFiles(reference).map(({ url }) => url);

  test('for an included file', () => {
    const folder = folderWith({ 'own/a.eo': 'class A extends B {}', 'other/b.eo': 'class B {}' });
    const loaded = load({ sources: [join(folder, 'own')], includes: [join(folder, 'other')], system: false });
    expect(loaded.api.get('B')?.included).toBe(true);
    expect(urls(referenceOf(loaded))).toEqual(['source/a.eo/']);
  });

  test('when the sources are published elsewhere', () => {
    expect(urls(referenceOf(loadText('class A {}'), { sourceUrl: 'https://example.org/{path}' }))).toEqual([]);
  });

  test('for a file of beta API alone, when that is left out', () => {
    expect(urls(referenceOf(loadText('class A {}', 'class @beta B {}'), { beta: false }))).toEqual(['source/1.eo/']);
  });
});

describe('without beta API', () => {
  const GAP = '/* Beta API is left out. */';

  test('a gap stands for it, and the other lines keep their numbers', async () => {
    const lines = ['class A { methods {', 'a @beta {', '[[ } ]]', '}', '', '@property b @beta {}', 'c {}', '} }'];
    const { html } = await pageOf(lines.join('\n'), { beta: false });
    expect(textOf(html)).toBe(`class A { methods {\n${GAP}\nc {}\n} }\n`);
    expect(html).toContain('<span id="L7" style="counter-set:line 7">');
  });

  test.each([
    ['#version 1\ntype @beta T: int; [[A\n@B]]\nclass A {}', `#version 1\n${GAP}\nclass A {}`],
    ['function @beta F { return: int; };\nclass A {}', `${GAP}\nclass A {}`],
    [
      'class A { events { a: int; [[A]] b @hot @beta: int; [[B]] c: int; } }',
      'class A { events { a: int; [[A]] c: int; } }',
    ],
    ['class A { [[Not @beta.]] } // @beta', 'class A { [[Not @beta.]] } // @beta'],
  ])('%j loses that and no more', async (text, expected) => {
    expect(textOf((await pageOf(text, { beta: false })).html).replace(/ +/g, ' ')).toBe(`${expected}\n`);
  });
});
