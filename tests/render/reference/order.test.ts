/** Where the members that a class has from others are shown, and with whose text. */
import { describe, expect, test } from 'vitest';
import { htmlAt, markdownAt } from '../../support/pages.ts';
import { projectOf } from '../../support/projects.ts';
import { badgesOf, lineOf, linksOf, pageOf } from './support.ts';

const page = (name: string, ...texts: string[]) => pageOf(projectOf(texts), name);
const entriesOf = (html: string) => Array.from(html.matchAll(/class="member[^"]*" id="([^"]+)"/g), ([, id]) => id);

describe('the page of a button', async () => {
  const button = await page(
    'Button',
    'abstract Root { methods { constructor {} hook @protected {} @property size { values { n: int; } } } }',
    'interface Shown { methods { show {} } }',
    'abstract Widget extends Root implements Shown { implements { Shown.show; } }',
    'interface Text { methods { @property text { [[The label.]] values { text: string; } } clear {} } }',
    'mixin Clickable { methods { press @protected {} } events { clicked: int; [[A click.]] } }',
    `class Button extends Widget implements Text, Clickable, Shown {
      methods { flash {} redraw @protected {} }
      implements { Root.constructor; Root.hook; Root.size { set; } Text.text { get; set; } }
    }`,
  );

  test('lists in the open what it adds to its parent', () => {
    expect(linksOf(button.members).slice(1, 5)).toEqual([
      '#property-text',
      '#method-clear',
      '#method-flash',
      '#event-clicked',
    ]);
    expect([button.properties, button.methods, button.events].map(entriesOf)).toEqual([
      ['property-text'],
      ['method-flash', 'method-clear'],
      ['event-clicked'],
    ]);
    expect(lineOf(button['property-text'])).toContain('void text_text_set(Eo *obj, const char *text); The label.');
    expect(lineOf(button['event-clicked'])).toMatch(
      /CLICKABLE_EVENT_CLICKED A click. Payload const int \* .* efl_event_callback_add/,
    );
  });

  test('folds what its parent has, and the protected members of a mixin', () => {
    expect(linksOf(button.inherited)).toEqual([
      'api/shown/#method-show',
      'api/widget/#method-show',
      'api/clickable/#method-press',
    ]);
  });

  test('keeps protected members, the life cycle and the missing bodies together, lower', () => {
    expect(entriesOf(button['for-subclasses'])).toEqual(['method-redraw', 'method-constructor', 'method-hook']);
    expect(button['for-subclasses']).toContain('id="implementation"');
    expect(Object.keys(button).indexOf('for-subclasses')).toBeGreaterThan(Object.keys(button).indexOf('inherited'));
  });

  test('shows both accessors of an override, and marks the overridden one', () => {
    expect(entriesOf(button.overrides)).toEqual(['property-size']);
    expect(badgesOf(button['property-size'])).toEqual(['get', 'set', 'overridden set']);
    expect(lineOf(button['property-size'])).toContain(
      'int root_size_get(const Eo *obj); void root_size_set(Eo *obj, int n);',
    );
  });

  test('warns of a member that has no body', () => {
    expect(badgesOf(button['method-clear'])).toEqual(['not implemented']);
  });

  test('counts the members of each kind, whichever class declares them', () => {
    expect(Array.from(button.members.matchAll(/<button[^>]*>([^<]*)/g), ([, text]) => text.trim())).toEqual([
      '2 properties',
      '7 methods',
      '1 event',
    ]);
  });
});

test("a member that is brought in does not take the anchor of the class's own, or of an override", async () => {
  const c = await page(
    'C',
    'class P { methods { f {} } }',
    'interface I { methods { f {} } }',
    'class C extends P implements I { methods { f {} } implements { P.f; } }',
  );
  expect(['method-f', 'method-f-2', 'method-f-3'].map((id) => /\w+(?=\(Eo)/.exec(lineOf(c[id]))[0])).toEqual([
    'c_f',
    'p_f',
    'i_f',
  ]);
});

test.each([
  ['class C { methods { f @protected {} } }', ['members', 'methods']],
  ['class P { methods { f @protected {} } } class C extends P { implements { P.f; } }', ['overrides']],
  ['interface I { methods { f {} } } class C implements I { implements { I.f; } }', ['overrides']],
  ['interface I { methods { f {} } } class C implements I {}', ['inherited', 'inherited-I', 'implementation']],
  ['mixin I { methods { f {} g @protected {} } } class C implements I {}', ['inherited', 'inherited-I']],
])('%s keeps the anchors %j of the first release, once each', async (text, anchors) => {
  const html = await htmlAt(projectOf(text.split(/(?<=}) (?=class)/)), 'api/c/');
  expect(anchors.map((id) => html.split(` id="${id}"`).length - 1)).toEqual(anchors.map(() => 1));
});

describe("an ancestor's override", () => {
  const A = 'class A { methods { go { [[Walks.]] } @property p { [[Pace.]] values { v: int; } } } }';

  test('gives its text to a subclass, which names it', async () => {
    const c = await page('C', A, 'class B extends A { implements { A.go; [[Runs.]] } }', 'class C extends B {}');
    expect(lineOf(c.inherited)).toMatch(/go method a_go Runs\. Implemented in B\.$/);
    expect(linksOf(c.inherited)).toContain('api/b/#method-go');
  });

  test('keeps its text when a nearer one has none', async () => {
    const project = projectOf([
      A,
      'class B extends A { implements { A.go; [[Runs.]] } }',
      'class C extends B { implements { A.go; } }',
      'class D extends C {}',
    ]);
    expect(lineOf((await pageOf(project, 'C'))['method-go'])).toMatch(/ Runs\. Described in B\.$/);
    expect(lineOf((await pageOf(project, 'D')).inherited)).toMatch(/ Runs\. Implemented in C\. Described in B\.$/);
  });

  test('of one accessor adds to the text of the property', async () => {
    const c = await page(
      'C',
      A,
      'class B extends A { implements { A.p { set; [[Rounds.]] } } }',
      'class C extends B {}',
    );
    expect(lineOf(c.inherited)).toContain('Pace. set Rounds. Implemented in B.');
  });

  test('does not show on the page of a class that does not inherit it', async () => {
    const project = projectOf([
      A,
      'class B extends A { implements { A.go; [[Runs.]] } }',
      'class C extends B {}',
      'class D extends A {}',
    ]);
    await pageOf(project, 'C');
    expect(lineOf((await pageOf(project, 'D')).inherited)).toMatch(/go method a_go Walks\.$/);
  });

  test('that is a mixin gives its text to the class that brings it in', async () => {
    const c = await page(
      'C',
      'interface I { methods { f { [[Any.]] } } }',
      'mixin M extends I { implements { I.f; [[Mixed.]] } }',
      'class C implements M {}',
    );
    expect(lineOf(c['method-f'])).toMatch(/ Mixed\. Implemented in M\.$/);
  });
});

test.each([
  ['many paragraphs', `Start.${'\n\nMore words.'.repeat(2000)}`],
  ['one paragraph', `Start.${' More words.'.repeat(2000)}`],
  ['one word', `Start.${'語'.repeat(20_000)}`],
])('a long doc of %s is whole only where it is written', async (_, doc) => {
  const project = projectOf([
    `interface I { methods { f { [[${doc}]] } @property p { [[P.]] get { [[${doc}]] } } } }`,
    'class B implements I { implements { I.f; I.p { get; } } }',
    'class C extends B {}',
    'abstract D implements I {}',
  ]);
  expect((await markdownAt(project, 'api/i/')).length).toBeGreaterThan(2 * doc.length);
  for (const url of ['api/b/', 'api/c/', 'api/d/']) {
    const html = await htmlAt(project, url);
    expect(html).toContain('Start.');
    expect(html.length + (await markdownAt(project, url)).length).toBeLessThan(15_000);
  }
  const entry = (await pageOf(project, 'B'))['method-f'];
  expect(lineOf(entry)).toMatch(/ The whole text is in I\.$/);
  expect(linksOf(entry).at(-1)).toBe('api/i/#method-f');
});
