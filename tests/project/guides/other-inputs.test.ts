/** Guides beside Doxygen's XML, earlier releases and the basics page. */
import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadProject } from '../../../src/project/load.ts';
import { folderWith } from '../../support/files.ts';
import { brief, compound, fn, members, xmlFolder } from '../doxygen/fixtures.ts';
import { proseHtml } from './support.ts';

const EXTERN = 'struct @extern Efl.Handle;';
const NOW = 'class Efl.Loop { methods { quit {} } }';

async function read(text: string, settings = {}) {
  const content = folderWith({ 'a.md': text, 'frame/start.txt': 'A frame.' });
  const sources = [folderWith({ 'loop.eo': EXTERN + NOW })];
  const { project, diagnostics } = await loadProject({
    ...DEFAULT_SETTINGS,
    system: false,
    sources,
    content,
    ...settings,
  });
  const html = await proseHtml(
    project,
    project.guides.pages.find(({ url }) => url === 'guides/a/'),
  );
  return {
    links: Array.from(html.matchAll(/href="([^"]*)"/g), ([, url]) => url),
    faults: diagnostics.filter(({ file }) => file.startsWith(content)),
  };
}

describe('with --doxygen', () => {
  const HASH = `ga${'1'.repeat(32)}`;
  const doxygen = () =>
    xmlFolder([
      compound('group', 'Rings', members(fn('ring_buffer_push', brief('Adds.'), { id: `group__Rings_1${HASH}` }))),
      compound('group', 'Kit_List_Group', members(fn('kit_list_add'))),
      compound('group', 'Gui_List', members(fn('gui_list_add'))),
      compound('page', 'syntax', brief('The syntax.'), 'syntax'),
      compound('file', 'a.h', members(fn('efl_loop_secret_thing_get', ''), fn('ring_undocumented', ''))),
    ]);

  it.each([
    ['`ring_buffer_push()`', 'c/rings/#ring_buffer_push'],
    ['Call ring_buffer_push now.', 'c/rings/#ring_buffer_push'],
    ['```c\nring_buffer_push(r);\n```', 'c/rings/#ring_buffer_push'],
    ['[x](ring_buffer_push)', 'c/rings/#ring_buffer_push'],
    [`[x](../html/group__Rings.html#${HASH})`, 'c/rings/#ring_buffer_push'],
    ['[x](https://docs.test/auto/group__Rings.html)', 'c/rings/'],
    ['[x](/legacy/api/c/start#group__Rings.html)', 'c/rings/'],
    ['[x](https://docs.test/start#group__Rings.html)', 'c/rings/'],
    ['[x](/frame/start#group__Rings.html)', 'c/rings/'],
    [`[x](/frame/start#group__Rings.html#${HASH})`, 'c/rings/#ring_buffer_push'],
    ['[x](https://docs.test/nightly_gui/group__List.html)', 'c/gui_list/'],
    ['[x](https://docs.test/group__Kit__List.html)', 'c/kit_list_group/'],
    ['[x](https://docs.test/group__List.html)', 'https://docs.test/group__List.html'],
    ['[x](https://docs.test/kit/gui/group__List.html)', 'https://docs.test/kit/gui/group__List.html'],
    ['[x](https://docs.test/syntax.html)', 'https://docs.test/syntax.html'],
    ['[x](https://docs.test/group__Other.html)', 'https://docs.test/group__Other.html'],
  ])('%j leads to %s', async (text, url) => {
    expect(await read(text, { doxygen: doxygen() })).toEqual({ links: [url], faults: [] });
  });

  it("knows the library's old site by its other links, and warns once of those that have no new place", async () => {
    const pages = ['group__Rings', 'syntax', 'group__Gone', 'lost', 'lost'];
    const text = `${pages.map((page) => `[x](https://old.test/${page}.html)`).join('\n')} [x](https://b.test/lost.html)`;
    const { links, faults } = await read(text, { doxygen: doxygen() });
    expect(links.slice(0, 3)).toEqual(['c/rings/', 'c/pages/syntax/', 'https://old.test/group__Gone.html']);
    expect(faults).toMatchObject([
      {
        code: 'old-doxygen-link',
        line: 3,
        column: 5,
        message: 'The C API has no page for 3 links to an earlier Doxygen site',
        hint: 'Link to a name of the API in place of group__Gone.html, lost.html.',
      },
    ]);
  });

  it('reports every used name of the library that Doxygen has not seen, and no other', async () => {
    const text = [
      '`ring_gone()` `efl_gone()` `efl_loop_secret_thing_get()` `ring_undocumented()` `other_call()` `RING_DEBUG` `ring_tool`',
      '```c\nvoid f(Ring_Gone *ring_a) { printf("%p", ring_a); }\n```',
    ].join('\n');
    const { faults } = await read(text, { doxygen: doxygen() });
    expect(faults.map(({ message }) => /'(.*)'/.exec(message)![1])).toEqual(['ring_gone', 'efl_gone', 'Ring_Gone']);
  });
});

describe('with --release', () => {
  const releases = () => [
    {
      label: '1.0',
      source: folderWith({
        'loop.eo': NOW.replace('quit {}', 'quit {} spin {} wait {}'),
        'box.eo': 'class Evas.Box { methods { pack {} } }',
      }),
    },
    { label: '2.0', source: folderWith({ 'loop.eo': NOW.replace('quit {}', 'quit {} wait {}') }) },
  ];

  it.each([
    ['`efl_loop_spin()`', "'efl_loop_spin' was removed in 2.0 (last seen in 1.0)"],
    ['```c\nefl_loop_wait(loop);\n```', "'efl_loop_wait' was removed in this version (last seen in 2.0)"],
    ['@Efl.Loop.spin', "'Efl.Loop.spin' was removed in 2.0 (last seen in 1.0)"],
    ['`Evas.Box`', "'Evas.Box' was removed in 2.0 (last seen in 1.0)"],
    ['[x](/api/evas/box/)', "'Evas.Box' was removed in 2.0 (last seen in 1.0)"],
    ['`Efl.Loop.never`', "The API has no 'Efl.Loop.never'"],
  ])('tells of %j', async (text, message) => {
    expect((await read(text, { releases: releases() })).faults).toMatchObject([{ message }]);
  });

  it('does not call a name removed that hand-written C may still have', async () => {
    expect((await read('`evas_box_pack()`', { releases: releases() })).faults).toEqual([]);
  });
});

it('links the names of the basics page, and never calls them stale', async () => {
  const text = '`efl_add()` and efl_del.\n\n```c\nefl_event_callback_add(efl_super(obj, EFL_LOOP_CLASS));\n```';
  expect(await read(text)).toEqual({
    links: [
      'basics/#efl_add',
      'basics/#efl_del',
      'basics/#efl_event_callback_add',
      'basics/#efl_super',
      'api/efl/loop/',
    ],
    faults: [],
  });
});
