import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { highlight as tokensOf } from '../../../src/render/highlight/highlight.ts';
import { loadLanguages } from '../../../src/render/highlight/languages.ts';
import { codeHtml } from '../../../src/render/html/code.ts';
import { textOf } from '../../support/html.ts';

const highlight = (code: string, language: string, urlOf?) => codeHtml(tokensOf(code, language, urlOf), '');

function offered(code: string, language: string) {
  const names: string[] = [];
  highlight(code, language, (name) => void names.push(name));
  return names;
}

describe('the HTML', () => {
  test('has a short class for each kind of word, shared by neighbours', () => {
    expect(highlight('static const int x = 1; // <b>', 'c')).toBe(
      '<span class="k">static const</span> <span class="t">int</span> x = <span class="n">1</span>; ' +
        '<span class="c">// &lt;b&gt;</span>',
    );
  });

  test('escapes a link', () => {
    expect(highlight('A', 'eolian', () => 'a"&b')).toBe('<a class="t" href="a&quot;&amp;b">A</a>');
  });

  test('closes its elements on each line', () => {
    expect(highlight('/* a\n  b */', 'c')).toBe('<span class="c">/* a</span>\n  <span class="c">b */</span>');
  });

  test('of a line depends on what came before, though lines are cached', () => {
    expect(highlight('int\n/*\nint\n*/\nint', 'c').match(/"(\w)">int/g)).toEqual(['"t">int', '"c">int', '"t">int']);
  });

  test.each(['eolian', 'c', 'unknown'])('shows exactly the text that was given, as %s', (language) => {
    const words = `class A { } [[ ]] /* */ // " ' \\ @a $[ <i> &lt; ; : methods enum = é 😀`.split(' ');
    const code = fc.array(fc.constantFrom(...words, ' ', '\t', '\n', '\r', 'x'.repeat(499)), { maxLength: 40 });
    fc.assert(
      fc.property(code, (parts) => {
        const html = highlight(parts.join(''), language, (name) => name);
        expect(textOf(html)).toBe(parts.join(''));
        expect(html.isWellFormed()).toBe(true);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('the names offered for linking', () => {
  test.each([
    ['f { params { Size: Size; b: list<A.B> @move; } return: const(C) (D.e); }', ['Size', 'A.B', 'C', 'D.e']],
    ['class A extends B implements C, D', ['B', 'C', 'D']],
    ['@property Size { values { Size: int; } }', []],
    ['enum E { Size, b = E.Size }', ['E.Size']],
    ['const K: string = "Size"; // Size', []],
    ['a,b: int; [[See @A.b and @[A.c,d], not \\@B or $C.]]', ['A.b', 'A.c,d']],
    ['struct @free(Size) S;', []],
  ])('in the Eolian %s', (code, names) => {
    expect(offered(code, 'eolian')).toEqual(names);
  });

  test.each([
    ['Size *f(const Eo *obj, Size Size, List **Size);', ['Size', 'f', 'Eo', 'Size', 'List']],
    ['void f(List *Size EFL_TRANSFER_OWNERSHIP, int SIZE[4]);', ['f', 'List']],
    ['typedef Size (*Cb)(void *Size);', ['Size', 'Cb']],
    ['g(p->Size, q.Size, "Size"); /* Size */', ['g', 'p', 'q']],
    ['size_t f(struct a *p, b_t q, uint8_t r);', ['f', 'a', 'b_t']],
    ['return SIZE;', ['SIZE']],
    ['g(n * SIZE);', ['g', 'n', 'SIZE']],
    ['#include <Size.h>', []],
  ])('in the C %s', (code, names) => {
    expect(offered(code, 'c-signature')).toEqual(names);
  });
});

describe('a very long line', () => {
  test.each(['a', 'a,', 'a.', '@a ', '{', '"\\', '$[', 'class ', '* ', ' '])('of %j comes out whole', (unit) => {
    const code = `x${unit.repeat(200_000)}`;
    expect(textOf(highlight(code, 'eolian'))).toBe(code);
    expect(textOf(highlight(code, 'c'))).toBe(code);
  });

  test('is read as its statements would be on lines of their own', () => {
    const fields = Array.from({ length: 200 }, (_, index) => `Size${index}: Type${index}; [[At http://a.org; see.]]`);
    expect(offered(`struct S { ${fields.join(' ')} }`, 'eolian')).toEqual(fields.map((_, index) => `Type${index}`));
  });

  test('stays a comment to its end', () => {
    expect(offered(`// ${'word '.repeat(300)} [[ A\nB`, 'eolian')).toEqual(['B']);
  });
});

describe('other languages', () => {
  test('are plain until loaded, by name or alias in any case', async () => {
    // Test files share their imports, so this must be a language that no other test loads.
    expect(highlight('echo "<" # a', 'fish')).toBe('echo &quot;&lt;&quot; # a');
    await loadLanguages(['FISH', 'c#']);
    expect(highlight('echo "<" # a', 'fish')).toContain('<span class="c"># a</span>');
    expect(highlight('class A {}', 'C#')).toContain('<span class="k">class</span>');
  });

  test('that embed C leave our own grammar alone', async () => {
    await loadLanguages(['glsl']);
    expect(highlight('return 1;', 'glsl')).toContain('<span class="k">return</span>');
    expect(offered('void f(Size Size);', 'c')).toEqual(['f', 'Size']);
  });

  test.each(['nonesuch', 'constructor', '__proto__', '../x', ''])('do not include %j', async (name) => {
    await loadLanguages([name]);
    expect(highlight('a < b', name)).toBe('a &lt; b');
  });
});
