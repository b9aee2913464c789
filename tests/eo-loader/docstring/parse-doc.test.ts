import { describe, expect, test } from 'vitest';
import { blockText, docToMdast } from '../../../eo-loader/docstring/mdast.ts';
import { loadText, placesOf } from '../../support/eolian.ts';

const load = (text) => loadText(`class C { [[${text}]] methods { f {} } events { a,b: void; } }`);
const docOf = (text) => load(text).api.get('C').doc;
const tokensOf = (text) =>
  docOf(text).blocks.flatMap(({ tokens }) => tokens.map((token) => `${token.kind} ${token.text}`));
const blocksOf = (text) => docOf(text).blocks.map((block) => `${block.kind} ${blockText(block)}`);

describe('tokens', () => {
  test.each([
    ['a **b** //c// <b>d</b> _e_ `f`', ['text a **b** //c// <b>d</b> _e_ `f`']],
    ['$true, $1 and $[a + b] ', ['code true', 'text , $1 and ', 'code a + b']],
    ['$[a\\]b] $[open', ['code a]b', 'text  ', 'code open']],
    ['\\@C \\$x \\\\ a\\]] b', ['text @C $x \\ a]] b']],
    ['See @C. Or @C.f.', ['text See ', 'reference C', 'text . Or ', 'reference C.f', 'text .']],
    ['@.f @[C.a,b] @[.a,b] ', ['reference .f', 'text  ', 'reference C.a,b', 'text  ', 'reference .a,b']],
    ['@ 1 @[x y] @', ['text @ 1 @[x y] @']],
    ['(see https://example.org/a_(b)).', ['text (see ', 'url https://example.org/a_(b)', 'text ).']],
    ['"http://u\\@example.org", ok', ['text "', 'url http://u@example.org', 'text ", ok']],
    ['http://host:port javascript://x', ['text http://host:port javascript://x']],
  ])('%j', (text, tokens) => expect(tokensOf(text)).toEqual(tokens));

  test('know their true place, though the text is re-flowed', () => {
    const { blocks } = docOf('One\n     𝒳 $two\n\n\tNote: é @C');
    expect(blocks.flatMap(({ tokens }) => tokens.map(({ line, column }) => `${line}:${column}`))).toEqual([
      '1:13',
      '2:8',
      '4:8',
      '4:10',
    ]);
  });

  test('`@.name` is text before the class', () => {
    expect(loadText('struct S; [[@.f]] class C {}').api.get('S').doc.blocks[0].tokens).toMatchObject([
      { kind: 'text' },
    ]);
  });

  test('an e-mail address keeps its @', () => expect(blocksOf('me@example.org')).toEqual(['paragraph me@example.org']));
});

describe('blocks', () => {
  test.each([
    ['', []],
    ['One\n   two.\n \n\n  Three.\n', ['paragraph One two.', 'paragraph Three.']],
    ['Sum.\n\nNote: n', ['paragraph Sum.', 'note n']],
    ['Warning: w\n\nRemark: r\n\nTODO: t', ['warning w', 'remark r', 'todo t']],
    ['note: a\n\nA Note: b\n\nNote:c', ['paragraph note: a', 'paragraph A Note: b', 'paragraph Note:c']],
    ['- a\n  more\n\n- b\n- c', ['bullet a more', 'bullet b', 'bullet c']],
    ['Modes:\n - a', ['paragraph Modes:', 'bullet a']],
    ['1. a\n2. b', ['numbered a', 'numbered b']],
    ['The width\n - 1 is used, up to\n 255. Then stop.', ['paragraph The width - 1 is used, up to 255. Then stop.']],
    ['-1 means none', ['paragraph -1 means none']],
  ])('%j', (text, blocks) => expect(blocksOf(text)).toEqual(blocks));

  test('become mdast, with neighbouring items in one list', () => {
    expect(docToMdast(docOf('Sum.\n\n- a\n\n- b\n\n3. c\n\n4. d\n\nNote: n')).children).toMatchObject([
      { type: 'paragraph' },
      { type: 'list', ordered: false, children: { length: 2 } },
      { type: 'list', ordered: true, start: 3, children: { length: 2 } },
      { type: 'blockquote', data: { callout: 'note' } },
    ]);
  });
});

describe('@since', () => {
  test.each(['Text. @since 1.24', 'Text.\n\n  @since 1.24\n  ', 'Text. \\@since 1.24', 'Text. @since  1.24'])(
    '%j',
    (text) => {
      expect(load(text).diagnostics).toEqual([]);
      expect(docOf(text)).toMatchObject({ text: 'Text.', since: '1.24' });
    },
  );

  test('a full stop after the version does not make another version', () => {
    expect(load('Text. @since 1.24.').api.get('C').since).toBe('1.24');
  });

  test('text after it is kept, with a warning', () => {
    expect(blocksOf('A.\n@since 1.24\nB.')).toEqual(['paragraph A.', 'paragraph B.']);
    expect(placesOf(load('A.\n@since 1.24\nB.').diagnostics)).toEqual(['2:1 malformed-since']);
  });

  test("on another line than its version draws a warning, because EFL's tools refuse that", () => {
    expect(placesOf(load('A. @since\n1.24').diagnostics)).toEqual(['1:16 malformed-since']);
    expect(docOf('A. @since\n1.24').since).toBe('1.24');
  });

  test('without a version draws a warning', () =>
    expect(placesOf(load('@since').diagnostics)).toEqual(['1:13 malformed-since']));
});

test('an @ after an escaped backslash starts nothing, as in libeolian', () => {
  expect(docOf(String.raw`a \\@b`).blocks[0].tokens).toMatchObject([{ kind: 'text', text: String.raw`a \@b` }]);
});
