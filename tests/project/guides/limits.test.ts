import { describe, expect, it } from 'vitest';
import { withTimeLimit } from '../../../src/project/guides/limits.ts';
import { guidesOf } from './support.ts';

const codesOf = async (files) => [...new Set((await guidesOf(files)).diagnostics.map(({ code }) => code))];
const steps = (count: number, line: (level: number) => string) =>
  Array.from({ length: count }, (_, level) => line(level)).join('\n');

describe.each([
  ['a.md', 'quotes', (levels) => `${'> '.repeat(levels)}a`],
  ['a.md', 'lists', (levels) => `${'- '.repeat(levels)}a`],
  ['a.md', 'HTML', (levels) => `${'<div>'.repeat(levels)}a`],
  ['a.txt', 'quotes', (levels) => `${'>'.repeat(levels)} a`],
  ['a.txt', 'lists', (levels) => steps(Math.min(levels, 1000), (level) => `${'  '.repeat(level + 1)}* a`)],
  ['a.txt', 'notes', (levels) => `${'<note>'.repeat(levels)}a${'</note>'.repeat(levels)}`],
])('%s with nested %s', (name, _, nested) => {
  it('can have 100 levels', async () => expect(await codesOf({ [name]: nested(100) })).toEqual([]));
  it.each([101, 5000])('is refused at %i', async (levels) => {
    expect(await codesOf({ [name]: nested(levels) })).toEqual(['guide-too-deep']);
  });
});

it('refuses a file over 4 MiB', async () => {
  expect(await codesOf({ 'a.md': 'a'.repeat(4 * 2 ** 20 + 1) })).toEqual(['file-too-large']);
});

it('refuses a paragraph that remark would take minutes over', async () => {
  expect(await codesOf({ 'a.md': '*a '.repeat(500_000) })).toEqual(['guide-too-complex']);
});

it('does not count the marks in code, or add up those of paragraphs and cells', async () => {
  const code = `\`\`\`\n${'> '.repeat(200)}\n${'*a[i] '.repeat(6000)}\n\`\`\`\n`;
  const text = `${code}${`${'*a* '.repeat(20)}\n\n`.repeat(150)}|a|\n|-|\n${`|${'*a* '.repeat(20)}|\n`.repeat(150)}`;
  expect(await codesOf({ 'a.md': text })).toEqual([]);
});

it('stops a parser that does not end', () => {
  const loop = () => {
    for (;;);
  };
  expect(() => withTimeLimit(0.05, loop)).toThrow('takes more than 0.05 seconds');
});

it('does not count the time for which a busy machine keeps a parser waiting', () => {
  const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
  expect(withTimeLimit(0.2, wait)).toBe('timed-out');
});

describe('the includes of the whole site', () => {
  const site = (count, text) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`p${n}.txt`, text]));
  const TEXT = 'word '.repeat(400);

  it('are refused once, when each page alone is within its limit', async () => {
    const files = { 'a.txt': TEXT, 'b.txt': '{{page>a}}\n'.repeat(30), ...site(20, '{{page>b}}\n'.repeat(30)) };
    const { diagnostics, guides } = await guidesOf(files);
    expect(diagnostics).toMatchObject([{ code: 'guide-too-complex', message: expect.stringContaining('together') }]);
    expect(guides.pages.flatMap(({ tree }) => tree.children)).toHaveLength(1);
  });

  it('stay when only one page includes too much', async () => {
    const { faults, page } = await guidesOf({
      'a.txt': 'A',
      'b.txt': '{{page>a}}\n'.repeat(1001),
      'c.txt': '{{page>a}}',
    });
    expect([faults, page('guides/c/').summary]).toEqual([['b.txt:1001:1 guide-too-complex'], 'A']);
  });

  it('count only the section that is included', async () => {
    const long = `== A ==\nshort\n== B ==\n${TEXT.repeat(100)}`;
    expect(await codesOf({ 'a.txt': long, ...site(30, '{{page>a#a}}') })).toEqual([]);
  });
});

it('refuses includes that double at each step, or go too deep', async () => {
  const chain = (count, times) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [`p${n}.txt`, n === 0 ? 'x' : `{{page>p${n - 1}}}\n`.repeat(times)]),
    );
  expect(await codesOf(chain(40, 2))).toEqual(['guide-too-complex']);
  expect(await codesOf(chain(102, 1))).toEqual(['guide-too-deep']);
});

it.each(['**a ', "''a\n\n", '[[a ', '{{a ', '((a ', '%%', '<file>', '<sub>', '|', '++++'])(
  'reads a wiki page of nothing but %j',
  async (piece) => {
    const { page } = await guidesOf({ 'a.txt': `Start\n\n${piece.repeat(30_000)}` });
    expect(page('guides/a/').summary).toBe('Start');
  },
);

describe.each([
  ['a.md.txt', '---\n~~Title: Café~~\n---\n\n# Café #\n\n> **NOTE:**\n> [x](gone.md)\n\nA\n:   b\n'],
  ['a.txt', '~~Title: Café~~\n== Head ==\n  * [[gone]]\n\n^ a ^\n| b |\n<code>\nx\n</code>\n'],
])('%s as people save it', (name, clean) => {
  it.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['Latin-1', Buffer.from(clean, 'latin1')],
    ['no-break spaces', clean.replace(/(?<=^[#>]| \*) /gm, '\u00a0')],
    ['no final newline', clean.trimEnd()],
  ])('reads the same with %s', async (_, saved) => {
    const read = async (content) => {
      const { page, html, faults } = await guidesOf({ [name]: content });
      return [page('guides/a/').title, await html('guides/a/'), faults];
    };
    expect(await read(saved)).toEqual(['Café', ...(await read(clean)).slice(1)]);
  });
});
