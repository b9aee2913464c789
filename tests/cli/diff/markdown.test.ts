import fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import { renderMarkdown } from '../../../src/cli/diff/markdown.ts';
import { parseReport } from '../../../src/cli/diff/report-schema.ts';
import { reportOf } from '../../project/changes/support.ts';

const previewUrl = 'https://example.org/pr-1/';
const parser = unified().use(remarkParse).use(remarkGfm);

function nodesOf(markdown) {
  const nodes: any[] = [];
  visit(parser.parse(markdown), (node) => void nodes.push(node));
  return nodes;
}

const cls = (members) => ({ 'a.eo': `class A { [[A. @since 1.0]] methods { ${members} } }` });
const small = reportOf(
  cls('gone { [[Goes.]] } f { [[Old text.]] }'),
  cls('f { [[New text.]] } g @beta { [[See @Nope.]] } h {}'),
);

test('a small report is whole, breaking first and beta apart, and links to what exists', () => {
  expect(renderMarkdown(small, { previewUrl })).toMatchInlineSnapshot(`
    "## API changes

    **Stable API: 1 breaking, 1 added, 1 docs only. Beta API: 1 added.**

    Compared with \`old\` · [Preview](https://example.org/pr-1/) · [All changes](https://example.org/pr-1/changes/)

    ### Breaking changes (1)

    - \`A.gone\` (method removed) It is gone from the Eolian API.
      \`\`\`diff
      - gone {}
      - void a_gone(Eo *obj);
      \`\`\`

    ### Added (1)

    - [\`A.h\`](https://example.org/pr-1/api/a/#method-h) (method added)
      \`\`\`diff
      + h {}
      + void a_h(Eo *obj);
      \`\`\`

    ### New warnings (1)

    - At \`a.eo:1\`: \`Unknown reference '@Nope' [unknown-reference]\`

    ### Newly undocumented (1)

    - [\`A.h\`](https://example.org/pr-1/api/a/#method-h) (method)

    ### Docs only (1)

    - [\`A.f\`](https://example.org/pr-1/api/a/#method-f) (method docs)
      \`\`\`diff
      - [[Old text.]]
      + [[New text.]]
      \`\`\`

    ### Beta API: added (1)

    - [\`A.g\`](https://example.org/pr-1/api/a/#method-g) (method added)
      \`\`\`diff
      + g @beta {}
      + void a_g(Eo *obj);
      \`\`\`
    "
  `);
});

test('without a preview there are no links', () => {
  expect(nodesOf(renderMarkdown(small)).filter(({ type }) => type === 'link')).toEqual([]);
});

describe('size', () => {
  const methods = (stem, count, tag = '') =>
    Array.from({ length: count }, (_, index) => `${stem}_${index} ${tag} { [[Größe.]] }`).join(' ');

  test('the least important entries are dropped, and counted', () => {
    const report = reportOf(cls(methods('gone', 100)), cls(methods('added', 100) + methods('draft', 2000, '@beta')));
    const markdown = renderMarkdown(report, { previewUrl });
    expect(Buffer.byteLength(markdown)).toBeLessThan(65_536 - 1000);
    const count = (pattern) => markdown.match(pattern)?.length ?? 0;
    expect([count(/^- `A\.gone_/gm), count(/- void a_gone_/g), count(/^- \[`A\.added_/gm)]).toEqual([100, 100, 100]);
    expect(markdown).toContain(`leaves out the ${2000 - count(/^- \[`A\.draft_/gm)} least important entries`);
    expect(count(/<details>/g)).toBe(count(/<\/details>/g));
  });

  test('any limit holds, also when the breaking changes alone pass it', () => {
    const report = reportOf(cls(methods('gone', 1500)), cls('f {}'));
    for (const limit of [1000, 5000, 64_000]) {
      const markdown = renderMarkdown(report, { previewUrl, limit });
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit);
      expect(markdown).toContain('1500 breaking');
    }
  });
});

describe('source text stays text', () => {
  const PIECES = [
    '@someone',
    '#12',
    'GH-12',
    'a/b#1',
    'www.example.org',
    'https://example.org',
    'a@example.org',
    ':smile:',
  ];
  const MARKS = [
    '<b>',
    '</details>',
    '<!--',
    '[a](b)',
    '![a](b)',
    '**',
    '_',
    '~~',
    '$x$',
    '&#64;',
    '|',
    '\\',
    '# ',
    '- ',
  ];
  const SPACES = ['`', '``', '```', '`'.repeat(100), '\n', '\n\n', '\r', '\t', ' ', 'word', '\ud800'];
  const text = fc
    .array(fc.constantFrom(...PIECES, ...MARKS, ...SPACES), { maxLength: 8 })
    .map((parts) => parts.join(''));

  /** GitHub looks for mentions, references and emoji in all text but code. */
  function expectInert(markdown) {
    const nodes = nodesOf(markdown);
    const values = (type) => nodes.filter((node) => node.type === type).map(({ value }) => value);
    expect(values('text').join('\n')).not.toMatch(/[@#<>$&`*_~|[\\]|GH-\d|:\w+:|www\./);
    expect(values('html')).toEqual([]);
    expect(nodes.filter(({ type, url }) => type === 'link' && !url.startsWith(previewUrl))).toEqual([]);
    expect(nodes.filter(({ type }) => /image|table|emphasis|delete|blockquote|footnote/.test(type))).toEqual([]);
    return nodes;
  }

  test('in docs, values and messages', () => {
    const message = [...PIECES, ...MARKS.filter((mark) => mark !== '\\'), '```'].join(' ');
    const after = { 'a.eot': `error E = "${message}"; [[${message}\n\n\`\`\`\n\n${message} ]]` };
    const nodes = expectInert(renderMarkdown(reportOf({ 'a.eot': 'error E = "";' }, after), { previewUrl }));
    expect(nodes.find(({ type }) => type === 'code').value).toContain(`+ error E = "${message}";`);
  });

  test('in every string of a report that came from elsewhere', () => {
    const property = fc.property(text, text, text, (a, b, c) => {
      const signature = { eolian: a, c: b };
      const reasons = [a, b, c].map((words) => ({ text: words, incompatible: true }));
      const change = {
        ...small.changes[0],
        name: c,
        reasons,
        before: signature,
        docs: [{ of: a, before: b, after: c }],
      };
      const report = {
        ...small,
        before: b,
        changes: [change, change],
        warnings: [{ ...small.warnings[0], file: a, code: b, message: c }],
        undocumented: [{ name: a, kind: b }],
      };
      const nodes = expectInert(renderMarkdown(parseReport(report).report!, { previewUrl }));
      expect(nodes.filter(({ type }) => type === 'listItem')).toHaveLength(4);
      expect(nodes.filter(({ type }) => type === 'heading')).toHaveLength(4);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('a report from elsewhere', () => {
  const json = JSON.parse(JSON.stringify(small));

  test('renders as the original does', () => {
    expect(renderMarkdown(parseReport(json).report!, { previewUrl })).toBe(renderMarkdown(small, { previewUrl }));
  });

  test.each(['../pr-2/', 'api/../../x', '//example.com/', 'javascript:alert(1)', 'api/a/)[x](y'])(
    'may not link to %s',
    (url) => {
      expect(parseReport({ ...json, changes: [{ ...json.changes[0], url }] })).toEqual({
        problem: 'it is not valid at changes[0].url',
      });
    },
  );

  test('is refused if it is newer, or something else', () => {
    expect(parseReport({ ...json, version: 2 })).toEqual({ problem: expect.stringContaining('upgrade eodoc') });
    expect(parseReport([])).toEqual({ problem: expect.stringContaining('not the output of') });
  });
});
