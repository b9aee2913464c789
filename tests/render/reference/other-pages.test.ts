import { expect, test } from 'vitest';
import { versionsOf } from '../../../src/render/indexes/versions.ts';
import { partsAt } from '../../support/pages.ts';
import { projectOf } from '../../support/projects.ts';
import { lineOf, linksOf, pageOf } from './support.ts';

test.each([
  ['struct N.T { a: int; b: string; }', 'typedef struct _N_T { int a; const char *b; } N_T;'],
  ['struct @free(n_t_free) N.T;', 'Released by n_t_free()'],
  ['struct @extern N.T;', 'C type N_T'],
  ['enum N.T { a }', 'C type N_T'],
  ['type N.T: string;', 'typedef const char *N_T;'],
  ['function N.T { params { a: int; } };', 'typedef void (*N_T)(void *data, int a);'],
  ['const N.T: int = 2 * 3;', '#define N_T 6'],
  ['error N.T = "It broke";', '#define N_T n_t_get()'],
  ['error N.T = "It broke";', 'Message It broke'],
])('%s shows %s', async (text, shown) => {
  expect(lineOf((await pageOf(projectOf(text), 'N.T')).head)).toContain(shown);
});

test('a type lists what takes, returns, emits and holds it, once each', async () => {
  const project = projectOf(`
    struct T { x: int; }
    struct S { t: T; }
    type A: T;
    function F { params { t: T; } };
    class C {
      methods {
        take { params { a: T; b: list<T>; } }
        give { params { @out t: T; } }
        make { return: T; }
        @property p { values { t: T; } }
      }
      events { e: T; hidden @private: T; }
    }`);
  expect(lineOf((await pageOf(project, 'T'))['used-by'])).toBe(
    'Taken by 2 C.take F Returned by 2 C.give C.make Emitted by 1 C.e Held by 2 C.p S.t Aliased by 1 A',
  );
});

test('a name that is a declaration and a namespace has one page with both', async () => {
  const page = await pageOf(projectOf('enum N.C.E { a } class N.C { methods { f {} } }'), 'N.C');
  expect(page).toHaveProperty('method-f');
  expect(linksOf(page.enums)).toEqual(['api/n/c/e/']);
});

test("the sidebar lists the page's own namespace, and marks the page", async () => {
  const { sidebar } = await pageOf(projectOf('struct N.B; enum N.A { a } struct N.In.X; struct Other.Y;'), 'N.B');
  expect(lineOf(sidebar)).toBe('N Namespaces In Structs B Enums A');
  expect(sidebar.match(/aria-current="page">\w+/g)).toEqual(['aria-current="page">B']);
});

test("a namespace's sidebar lists its own contents", async () => {
  const { sidebar } = await pageOf(projectOf('struct N.B; struct @beta N.In.X; struct N.In.Y;'), 'N.In');
  expect(lineOf(sidebar)).toBe('N.In Structs X beta Y');
});

test('an index calls each kind what its page does', async () => {
  expect(lineOf((await partsAt(projectOf('abstract N.Aa {} function N.Ab {};'), 'a-z/a/')).head)).toMatch(
    / Aa abstract class in N .* Ab function type in N/,
  );
});

test('A to Z has each declaration and member once, under its own name', async () => {
  const project = projectOf('struct N.Apple; class N.B { methods { all {} _own {} } }');
  const letters = ['a-z/_/', 'a-z/a/', 'a-z/b/', 'a-z/n/'];
  expect(linksOf((await partsAt(project, 'a-z/a/')).head)).toEqual([...letters, 'api/n/b/#method-all', 'api/n/apple/']);
});

test('a version lists what came in it, and the newest is first', () => {
  const project = projectOf(`class C { [[C @since 1.9]] methods {
    f { [[F]] }
    g { [[G @since 1.10]] }
    @property p { [[P]] get {} set { [[S @since 1.11]] } }
  } }`);
  const cNames = (symbols) => symbols.map((symbol) => symbol.cNames[0]);
  expect(versionsOf(project).map((each) => [each.version, cNames(each.declarations), cNames(each.members)])).toEqual([
    ['1.11', [], ['c_p_set']],
    ['1.10', [], ['c_g']],
    ['1.9', ['C'], []],
  ]);
});
