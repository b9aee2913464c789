import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../../../eo-loader/load.ts';
import { Catalogue } from '../../../src/project/catalogue/catalogue.ts';
import { folderWith } from '../../support/files.ts';
import { projectOf } from '../../support/projects.ts';
import { badgesOf, lineOf, linksOf, pageOf } from './support.ts';

const page = (name: string, ...texts: string[]) => pageOf(projectOf(texts), name);

describe('the head', () => {
  test('has the inheritance line, the C names and the version', async () => {
    const { head } = await page(
      'C',
      'class G {}',
      'class P extends G {}',
      'mixin M {}',
      'class C extends P implements M { [[Sum. @since 1.2]] }',
    );
    expect(lineOf(head)).toContain('Inherits G › P › C (diagram) Implements M In C type C, class macro C_CLASS');
    expect(linksOf(head)).toEqual([
      'since/1.2/',
      'source/4.eo/#L1',
      'api/c/index.md',
      'api/g/',
      'api/p/',
      '#hierarchy',
      'api/m/',
    ]);
  });

  test.each([
    ['class C {}', []],
    ['class @beta C {}', ['EFL_BETA_API_SUPPORT']],
    ['struct @beta C;', ['EFL_BETA_API_SUPPORT']],
    ['class C { events { e @protected: void; } }', ['C_PROTECTED']],
    ['class C { methods { @property p @beta { get {} set @protected {} } } }', ['EFL_BETA_API_SUPPORT', 'C_PROTECTED']],
  ])('of %s names the defines %j', async (text, macros) => {
    expect(lineOf((await page('C', text)).head).match(/(?<=#define )\w+/g) ?? []).toEqual(macros);
  });
});

describe('a member', () => {
  test('has its badges', async () => {
    const c = await page(
      'C',
      `abstract C {
        methods {
          f @static @protected @beta {}
          g @const @pure_virtual {}
          @property p { get {} set @protected @pure_virtual {} }
          @property q @protected { get {} }
        }
        events { e @hot @restart: void; }
      }`,
    );
    expect(['method-f', 'method-g', 'property-p', 'property-q', 'event-e'].map((id) => badgesOf(c[id]))).toEqual([
      ['protected', 'static', 'beta'],
      ['const', 'pure virtual'],
      ['get', 'set', 'protected set', 'pure virtual set'],
      ['get', 'protected'],
      ['hot', 'restart'],
    ]);
  });

  test('tells direction, default and ownership', async () => {
    const c = await page(
      'C',
      `class C { methods { f {
        params { a: mstring @move @optional; [[A.]] @out b: int (2 + 2); [[B.]] }
        return: list<C @move> @move; [[R.]]
      } } }`,
    );
    expect(lineOf(c['method-f'])).toContain(
      'a optional A. The function takes ownership. b out B. Default: 2 + 2 = 4. ' +
        'Returns R. Type: list<C @move>. The caller owns it. It owns its contents.',
    );
  });

  test("tells when a result's default is returned", async () => {
    const c = await page('C', 'class C { methods { f { return: int (-1); [[R.]] } } }');
    expect(lineOf(c['method-f'])).toMatch(/Returns R\. Default: -1, if no implementation runs\.$/);
  });

  test("explains the two parameters that C adds to a callback's", async () => {
    const c = await page('C', 'function F {}; class C { methods { f { params { cb: F; [[Runs.]] } } } }');
    expect(lineOf(c['method-f'])).toMatch(/cb Runs\. It is called with cb_data, which cb_free_cb releases/);
  });

  test('lists the values that only one accessor has', async () => {
    const c = await page(
      'C',
      `class C { methods { @property p {
        keys { k: int; [[Key.]] }
        get { values { a: int; [[Read.]] } }
        set { values { b: double; [[Written.]] } return: bool; [[Success.]] }
      } } }`,
    );
    expect(lineOf(c['property-p'])).toMatch(
      /k key Key\. get returns Read\. b set only Written\. set returns Success\.$/,
    );
  });

  test('has a line for each parameter of a long prototype, with the types linked', async () => {
    const params = ['first', 'second', 'third', 'fourth'].map((name) => `${name}_parameter: N.Some_Type;`).join(' ');
    const html = (await page('C', `struct N.Some_Type { x: int; } class C { methods { f { params { ${params} } } } }`))[
      'method-f'
    ];
    const [prototype] = html.match(/<pre.*?<\/pre>/s);
    expect(prototype.split('\n').map(lineOf).slice(0, 3)).toEqual([
      'void c_f(',
      'Eo *obj,',
      'N_Some_Type first_parameter,',
    ]);
    expect(new Set(linksOf(prototype))).toEqual(new Set(['basics/#Eo', 'api/n/some_type/']));
  });

  test('links built-in types and the basics of Eo to where they are explained', async () => {
    const c = await page(
      'C',
      'class C { [[See $efl_del or efl_super().]] methods { f { return: list<string>; } } events { e: void; } }',
    );
    expect(linksOf(c['method-f'])).toEqual(expect.arrayContaining(['basics/#type-list', 'basics/#type-string']));
    expect(linksOf(c['event-e'])).toEqual(
      expect.arrayContaining(['basics/#Efl_Event', 'basics/#efl_event_callback_add']),
    );
    expect(linksOf(c.construction)).toContain('basics/#efl_add');
    expect(linksOf(c.head)).toEqual(expect.arrayContaining(['basics/#efl_del', 'basics/#efl_super']));
  });

  test('names who implements or overrides it', async () => {
    const project = projectOf([
      'interface I { methods { f {} } }',
      'class A implements I { methods { g {} } implements { I.f; } }',
      'class B extends A { implements { I.f; A.g; } }',
    ]);
    expect(lineOf((await pageOf(project, 'I'))['method-f'])).toMatch(/Implemented by A, B$/);
    expect(lineOf((await pageOf(project, 'A'))['method-g'])).toMatch(/Overridden by B$/);
  });

  test('that is an event has its macro, its payload and a snippet; a private one is left out', async () => {
    const c = await page('C', 'struct S { x: int; } class C { events { a,b: S; hidden @private: void; } }');
    expect(lineOf(c['event-a_b'])).toMatch(
      /C_EVENT_A_B .* Payload const S \* in event->info Subscribe in C .*efl_event_callback_add/,
    );
    expect(JSON.stringify(c)).not.toMatch(/hidden:|EVENT_HIDDEN|event-hidden/);
  });

  test('that is a part shows the public functions of its class and of its ancestors', async () => {
    const c = await page(
      'C',
      'class B { methods { @property color {} inner @protected {} } events { e: void; } }',
      'class P extends B { methods { fade {} } }',
      'class C { parts { bg: P; } }',
    );
    expect(lineOf(c['part-bg'])).toMatch(
      /Class P What can be called on it 3 functions P p_fade B b_color_get, b_color_set$/,
    );
  });

  test('that is a part shows first what its class makes work, and last what does nothing', async () => {
    const c = await page(
      'C',
      'abstract Root { methods { finalize {} name {} } }',
      'interface Shape { methods { @property size {} hide {} } } interface Paint { methods { fill {} } }',
      'abstract B extends Root implements Shape { implements { Shape.size { get; set @empty; } } }',
      'class P extends B implements Paint { implements { Paint.fill; } }',
      'class C { parts { bg: P; } }',
    );
    expect(lineOf(c['part-bg'])).toMatch(
      /3 functions Paint paint_fill Shape shape_size_get Root root_name These do nothing on this part shape_hide, shape_size_set$/,
    );
  });

  test('keeps an anchor of its own when another would have the same', async () => {
    const c = await page(
      'C',
      'class C { [[@[.a_b] @[.a,b] ]] events { a,b: void; a_b: void; } methods { __proto__ {} } }',
    );
    expect(linksOf(c.head).filter((url) => url.includes('#event'))).toEqual(['api/c/#event-a_b-2', 'api/c/#event-a_b']);
    expect(lineOf(c['event-a_b-2'])).toMatch(/^a_b /);
    expect(Object.keys(c)).toEqual(expect.arrayContaining(['event-a_b', 'event-a_b-2', 'method-__proto__']));
  });
});

test('construction properties include those of ancestors', async () => {
  const c = await page(
    'C',
    'class P { methods { @property a { [[Alpha.]] } } constructors { .a @optional; } }',
    'class C extends P { methods { @property b { [[Beta.]] } } constructors { .b; } }',
  );
  expect(lineOf(c.construction)).toMatch(/b property required c_b_set Beta\. a property optional p_a_set Alpha\.$/);
});

test('a class tells what has no implementation and what comes by composition', async () => {
  const c = await page(
    'C',
    'interface I { methods { f {} @property p { values { v: int; } } } }',
    'interface J { methods { g {} } }',
    'class C implements I composites J { implements { I.p { get; } } }',
  );
  expect(lineOf(c.implementation)).toMatch(
    /^Implementation No implementation 2 members .* I\.f I\.p set By composition 1 member .* J\.g$/,
  );
});

test('a long chain keeps every ancestor and inherited member, but not every descendant', async () => {
  const chain = Array.from({ length: 99 }, (_, index) => `class C${index + 1} extends C${index} {}`);
  const project = projectOf(['class C0 { methods { f {} } }', ...chain]);
  const last = await pageOf(project, 'C99');
  expect(lineOf(last.head)).toMatch(/Inherits \.\.\. › C79 › C80 /);
  expect(lineOf(last.hierarchy)).toContain('All ancestors 99');
  expect(linksOf(last.inherited)).toEqual(['api/c0/#method-f']);
  expect(linksOf((await pageOf(project, 'C0')).subclasses).slice(25)).toEqual(['classes/']);
  expect(linksOf((await pageOf(project, 'C74')).subclasses)).toHaveLength(25);
});

describe('an ancestor with no page', () => {
  const child = 'class C extends Lib.P { methods { f { params { p: Lib.P; } } } }';
  const externals = [
    { name: 'Lib.P', kind: 'class', cNames: ['Lib_P'], url: 'https://example.org/p/', origin: 'linked', summary: '' },
    {
      name: 'Lib.P.g',
      kind: 'method',
      cNames: ['lib_p_g'],
      url: 'https://example.org/p/#g',
      owner: 'Lib.P',
      origin: 'linked',
      summary: '',
    },
  ];
  const withInclude = () => {
    const folder = folderWith({ 'own/c.eo': child, 'lib/lib_p.eo': 'class Lib.P { methods { g { [[Goes.]] } } }' });
    const { api } = load({ sources: [join(folder, 'own')], includes: [join(folder, 'lib')], system: false });
    return { ...projectOf([]), api, names: new Catalogue(api) };
  };

  test('is plain code when it is unknown', async () => {
    const c = await page('C', child);
    expect(c.head).toContain('<code>Lib.P</code>');
    expect(linksOf(Object.values(c).join()).filter((url) => url.includes('lib'))).toEqual([]);
  });

  test('shows its members as plain code when it is included', async () => {
    const c = await pageOf(withInclude(), 'C');
    expect(lineOf(c.inherited)).toBe('Lib.P 1 method g method lib_p_g Goes.');
    expect(linksOf(Object.values(c).join()).filter((url) => url.includes('lib'))).toEqual([]);
  });

  test.each([
    ['included', withInclude],
    ['not included', () => projectOf(child)],
  ])('links to the site that documents it, when %s', async (_, make) => {
    const project = make();
    const settings = { ...project.settings, links: [{ file: 'symbols.json', url: 'https://example.org/' }] };
    const c = await pageOf({ ...project, settings, names: new Catalogue(project.api, externals) }, 'C');
    expect(linksOf(c.head)).toContain('https://example.org/p/');
    expect(linksOf(c['method-f'])).toContain('https://example.org/p/');
    expect(linksOf(c.inherited)).toEqual(['https://example.org/p/#g']);
  });
});

test('new and changed things link to their entry in the list of changes', async () => {
  const marks = new Map([
    ['api/n/c/', { change: 'docs', breaking: false, url: 'changes/#c' }],
    ['api/n/c/#method-f', { change: 'changed', breaking: true, url: 'changes/#f' }],
    ['api/n/e/#field-x', { change: 'added', breaking: false, url: 'changes/#x' }],
  ]);
  const project = {
    ...projectOf('enum N.E { x } class N.C { methods { f {} g {} } }'),
    changes: { marks, entries: [] },
  };
  const c = await pageOf(project, 'N.C');
  expect([c.head, c['method-f'], c['method-g']].map(badgesOf)).toEqual([['docs changed'], ['changed, breaking'], []]);
  expect(linksOf(c['method-f'])).toContain('changes/#f');
  expect(badgesOf((await pageOf(project, 'N.E'))['field-x'])).toEqual(['new']);
});

test('the parent is not said to be set inside efl_add()', async () => {
  const text = 'abstract Efl.Object { methods { @property parent {} } constructors { .parent @optional; } }';
  expect(lineOf((await page('Efl.Object', text)).construction)).toMatch(
    /^The parent is the second argument of efl_add/,
  );
});

test('a page of a long chain lists the nearest ancestors, and leads on to the rest', async () => {
  const chain = Array.from({ length: 1005 }, (_, n) => `class C${n + 1} extends C${n} { methods { m${n + 1} {} } }`);
  const { inherited, hierarchy } = await page('C1005', 'class C0 {}', ...chain);
  expect(inherited.match(/<details/g)).toHaveLength(1000);
  expect(lineOf(inherited)).toMatch(/ 4 more ancestors have members, starting with C4\.$/);
  expect(lineOf(hierarchy)).toMatch(/ C6 C5 5 more, starting with C4\.$/);
});
