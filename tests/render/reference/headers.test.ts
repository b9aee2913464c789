/** What pages show with `--header`. */
import { describe, expect, test } from 'vitest';
import { markdownAt } from '../../support/pages.ts';
import { projectOf } from '../../support/projects.ts';
import { badgesOf, lineOf, linksOf, pageOf } from './support.ts';

const CORE = { header: 'Core.h', package: 'core', defines: [] };
const UI = { header: 'Ui.h', package: 'ui', defines: [] };
const project = {
  ...projectOf([
    'struct N.Point { x: int; } struct N.Key { x: int; } struct N.Hidden { x: int; }',
    'interface N.Inner { methods { peek {} } }',
    'class N.Base { events { typed: N.Key; leaked: N.Hidden; } }',
    'class N.Aside extends N.Base { events { e: void; } }',
    'class @beta N.View extends N.Base implements N.Inner { events { moved: N.Point; } }',
    'class N.Win extends N.Base { methods { f @beta {} } }',
  ]),
  headers: new Map([
    ['N.Point', [CORE, UI]],
    ['N.Base', [CORE, UI]],
    ['N.Key', [UI]],
    ['N.View', [UI]],
    ['N.Win', [{ ...UI, defines: ['WITH_WIN'], condition: 'defined(_WIN32)' }]],
  ]),
};

test.each([
  ['N.Point', 'Include #include <Core.h> Compile cc program.c $(pkg-config --cflags --libs core)'],
  [
    'N.View',
    'Include #define EFL_BETA_API_SUPPORT #include <Ui.h> Compile cc program.c $(pkg-config --cflags --libs ui)',
  ],
  [
    'N.Win',
    '#define EFL_BETA_API_SUPPORT for beta members Include #define WITH_WIN #include <Ui.h> Only where defined(_WIN32) holds.',
  ],
])('%s tells what to include and link', async (name, lines) => {
  expect(lineOf((await pageOf(project, name)).head)).toContain(lines);
});

test('the lines at the top are enough to create an object', async () => {
  const text = 'class C { methods { @property p { set @protected {} } } constructors { .p; } }';
  const { head } = await pageOf({ ...projectOf(text), headers: new Map([['C', [UI]]]) }, 'C');
  expect(lineOf(head)).toContain('Include #define C_PROTECTED #include <Ui.h>');
});

test('the Markdown version has the same lines', async () => {
  expect(await markdownAt(project, 'api/n/point/')).toContain('- Include\n\n  ```c\n  #include <Core.h>\n  ```\n');
});

test('a snippet has as few headers as reach all that it uses', async () => {
  const [view, base] = [await pageOf(project, 'N.View'), await pageOf(project, 'N.Base')];
  const start = '/* cc program.c $(pkg-config --cflags --libs ui) */ #define EFL_BETA_API_SUPPORT #include <Ui.h>';
  expect(lineOf(view.construction)).toContain(`${start} Eo *`);
  expect(lineOf(view['event-moved'])).toContain(`${start} static`);
  expect(lineOf(base['event-typed'])).toContain('--libs ui) */ #include <Ui.h> static');
  expect(lineOf(base['event-leaked'])).toContain('const void *info');
});

test('a class that no header reaches is marked, and has no snippet that could not compile', async () => {
  const aside = await pageOf(project, 'N.Aside');
  expect([aside.head, aside['event-e']].map(badgesOf)).toEqual([['not public'], ['not public']]);
  expect(Object.values(aside).join()).not.toMatch(/efl_add|efl_event_callback_add/);
});

test('it is marked and last in each list', async () => {
  const namespace = await pageOf(project, 'N');
  expect(lineOf(namespace.classes)).toBe('Base View beta Win Aside not public');
  expect(lineOf(namespace.sidebar)).toContain('N Classes Base View beta Win Aside not public');
  expect(lineOf((await pageOf(project, 'N.Base')).subclasses)).toBe('N.View N.Win N.Aside not public');
});

test('a namespace is marked if all that it holds is', async () => {
  const text = 'struct N.A.X; struct @beta N.B.X; struct N.C.X; struct @beta N.C.Y;';
  const headers = new Map([
    ['N.B.X', [CORE]],
    ['N.C.Y', [CORE]],
  ]);
  expect(lineOf((await pageOf({ ...projectOf(text), headers }, 'N')).sidebar)).toBe(
    'N Namespaces B beta C A not public',
  );
});

test('the members of an interface that is not public stay folded', async () => {
  const view = await pageOf(project, 'N.View');
  expect(view).not.toHaveProperty('method-peek');
  expect(linksOf(view.inherited)).toContain('api/n/inner/#method-peek');
});

describe('a class whose header does not reach all that its page lists', () => {
  const IO = { header: 'Io.h', package: 'io', defines: [] };
  const api = projectOf([
    'struct Key { code: int; } abstract Base { methods { run {} } }',
    'mixin @beta Extra { methods { more {} } }',
    'interface Clickable { methods { press @protected {} } events { clicked: void; typed: Key; } }',
    'abstract Middle extends Base implements Extra {}',
    'class File extends Middle implements Clickable { implements { Clickable.press; } }',
  ]);
  const offers = { Key: [UI], Base: [CORE], Extra: [CORE, IO], Middle: [IO], Clickable: [CORE, IO], File: [IO] };
  const page = pageOf({ ...api, headers: new Map(Object.entries(offers)) }, 'File');

  test('says what such a member needs, and marks that of a beta mixin', async () => {
    const parts = await page;
    expect(lineOf(parts.inherited)).toContain('base_run Also needs #include <Core.h> and the package core.');
    expect(lineOf(parts.inherited)).toMatch(/more method ?beta ?extra_more(?! Also)/);
    expect(lineOf(parts['for-subclasses'])).toContain('Also needs #define CLICKABLE_PROTECTED.');
  });

  test("keeps to the page's own header in the snippet of an event", async () => {
    const parts = await page;
    expect(lineOf(parts['event-clicked'])).toContain('--libs io) */ #include <Io.h> static');
    expect(lineOf(parts['event-typed'])).toMatch(
      /#include <Io.h> static .* declared in <Ui.h>. \*\/ const void \*info/,
    );
  });
});
