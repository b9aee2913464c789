/** Inputs that other generators have shown wrongly. */
import { expect, test } from 'vitest';
import { projectOf } from '../../support/projects.ts';
import { lineOf, linksOf, pageOf } from './support.ts';

const page = (name: string, ...texts: string[]) => pageOf(projectOf(texts), name);

test('each enum value has the doc that follows it', async () => {
  const e = await page('E', 'enum E { a, [[Alpha]] b [[Beta]] }');
  expect(lineOf(e['field-a'])).toBe('E_A a = 0 Alpha source');
  expect(lineOf(e['field-b'])).toBe('E_B b = 1 Beta source');
});

test('every parameter shows its doc, the first too', async () => {
  const c = await page('C', 'class C { methods { f { params { a: int; [[Alpha]] b: int; [[Beta]] } } } }');
  expect(lineOf(c['method-f'])).toMatch(/a Alpha b Beta$/);
});

test("a getter's returned value is described by the value's doc", async () => {
  const c = await page(
    'C',
    `class C { methods {
      @property p { get {} values { v: int; [[Value]] } }
      @property q { values { v: int; [[Value]] } }
      @property r { get { return: bool; [[Success]] } values { v: int; [[Value]] } }
    } }`,
  );
  expect(lineOf(c['property-p'])).toMatch(/int c_p_get\(const Eo \*obj\);.* Returns Value$/);
  expect(lineOf(c['property-q'])).toMatch(/ v set takes it, get returns it Value$/);
  expect(lineOf(c['property-r'])).toMatch(/ v out Value Returns Success$/);
});

test("a property's doc shows for it, and a getter's for the getter", async () => {
  const c = await page('C', 'class C { methods { @property p { [[Whole]] get { [[Getter]] } set {} } } }');
  expect(lineOf(c['property-p'])).toMatch(/ Whole get Getter$/);
});

test("a lone accessor's doc stands in for the property's, once", async () => {
  const c = await page('C', 'class C { methods { @property p { get { [[Getter]] } } } }');
  expect(lineOf(c['property-p'])).toMatch(/} Getter$/);
});

test("an override with no doc shows its parent's, and one with a doc its own", async () => {
  const project = projectOf([
    'class P { methods { f { [[First.\n\nSecond.]] } } }',
    'class C extends P { implements { P.f; } }',
    'class D extends P { implements { P.f; [[Own.\n\nRest.]] } }',
  ]);
  expect(lineOf((await pageOf(project, 'C')).overrides)).toBe(
    'f overridden from P · source void p_f(Eo *obj); First. More Second.',
  );
  expect(lineOf((await pageOf(project, 'D')).overrides)).toBe(
    'f overridden from P · source void p_f(Eo *obj); Own. Rest.',
  );
});

test('an interface that is reached along two paths is listed once', async () => {
  const project = projectOf([
    'interface I { methods { f {} } }',
    'interface A extends I {}',
    'interface B extends I {}',
    'class C implements A, B {}',
  ]);
  const c = await pageOf(project, 'C');
  expect(lineOf(c.hierarchy)).toMatch(/All ancestors 3 A I B$/);
  expect(linksOf(c.methods)).toEqual(['#method-f', 'api/i/#method-f', 'basics/#Eo']);
  expect(linksOf((await pageOf(project, 'I')).subclasses)).toEqual(['api/a/', 'api/b/', 'api/c/']);
});

test("a field has its struct's version", async () => {
  const s = await page('S', 'struct S { [[S @since 1.24]] a: int; [[A]] }');
  expect(lineOf(s['field-a'])).toContain('since 1.24');
});

test("a getter has its property's version, not its class's", async () => {
  const c = await page(
    'C',
    'class C { [[C @since 1.22]] methods { @property p { [[P @since 1.25]] get { [[G]] } } } }',
  );
  expect(lineOf(c['property-p']).match(/since [\d.]+/gi)).toEqual(['since 1.25']);
});

test('a note is a box after the summary', async () => {
  const { head } = await page('C', 'class C { [[Sum.\n\nNote: n]] }');
  expect(head).toMatch(/Sum\..*<div class="callout callout-note">.*<p>n<\/p>/s);
});

test('what looks like markup shows as typed', async () => {
  const project = projectOf('struct B; type A: list<B>; [[a **b** //c// <b>d</b> _e_]] error E = "<i>&";');
  const { head } = await pageOf(project, 'A');
  expect(lineOf(head)).toContain('a **b** //c// <b>d</b> _e_');
  expect(lineOf(head)).toContain('type A: list<B>;');
  expect(head + (await pageOf(project, 'E')).head).not.toMatch(/<[bi]>/i);
});

test('both forms of an event reference link to the event', async () => {
  const c = await page('C', 'class C { [[@[C.a,b] and @[.a,b] ]] events { a,b: void; } }');
  expect(linksOf(c.head).filter((url) => url === 'api/c/#event-a_b')).toHaveLength(2);
  expect(c).toHaveProperty('event-a_b');
});

test('a reference to an inherited member links to where it is declared', async () => {
  const c = await page('C', 'class P { methods { f {} } }', 'class C extends P { [[See @.f]] }');
  expect(linksOf(c.head)).toContain('api/p/#method-f');
});

test("@c_name gives an enum's constants their prefix", async () => {
  expect(lineOf((await page('A.B', 'enum @c_name(Foo) A.B { x }'))['field-x'])).toMatch(/^FOO_X /);
});

test('an expression shows as written, with its value', async () => {
  const e = await page('E', 'enum E { x = 1 << 3, y = 0x10, z = 010, w = -1 }');
  const values = ['x', 'y', 'z', 'w'].map((name) => lineOf(e[`field-${name}`]).replace(/^\w+ | source$/g, ''));
  expect(values).toEqual(['x = 1 << 3 = 8', 'y = 0x10 = 16', 'z = 010 = 8', 'w = -1']);
});

test('own members come first, and every inherited one is folded under its ancestor', async () => {
  const c = await page(
    'C',
    'class G { methods { g {} } events { e: void; hidden @private: void; } parts { bg: G; } }',
    'class P extends G { methods { @property p {} } }',
    'class C extends P { methods { own {} } }',
  );
  expect(Object.keys(c).indexOf('method-own')).toBeLessThan(Object.keys(c).indexOf('inherited'));
  expect(c.inherited.split('</details>').slice(0, -1).map(linksOf)).toEqual([
    ['api/p/#property-p'],
    ['api/g/#method-g', 'api/g/#event-e', 'api/g/#part-bg'],
  ]);
  expect(c.inherited).not.toContain(' open');
});

test('a page does not grow with the rest of the API', async () => {
  const structs = (namespace: string, count: number) =>
    Array.from({ length: count }, (_, index) => `struct ${namespace}.S${1000 + index};`).join(' ');
  const linkCount = async (text: string) => linksOf((await page('A.S1000', text)).sidebar).length;
  expect(await linkCount(structs('A', 5) + structs('B', 500))).toBe(await linkCount(structs('A', 5)));
  expect(await linkCount(structs('A', 3000))).toBe(await linkCount(structs('A', 300)));
});

test('names that differ only by case both keep a page', async () => {
  const project = projectOf('struct A.Item; [[Mixed]] struct A.ITEM; [[Upper]]');
  const urls = linksOf((await pageOf(project, 'A')).structs);
  expect(new Set(urls.map((url) => url.toLowerCase())).size).toBe(2);
  expect(urls).toContain('api/a/item/');
  expect(lineOf((await pageOf(project, 'A.ITEM')).head)).toContain('Upper');
});

test('an extern error or constant shows its C name, and no definition that C may not have', async () => {
  const project = projectOf('error @extern A.Lost = "m"; const @extern A.Max: int = 3;');
  for (const [name, cName] of [
    ['A.Lost', 'A_LOST'],
    ['A.Max', 'A_MAX'],
  ]) {
    const { head } = await pageOf(project, name);
    expect(lineOf(head)).not.toContain('#define');
    expect(lineOf(head)).toContain(`C name ${cName}`);
  }
  expect(project.names.byCName('a_lost_get')).toBeUndefined();
});
