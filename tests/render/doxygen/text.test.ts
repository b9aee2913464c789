import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cDoc } from '../../../src/render/doxygen/text.ts';
import { docHtml } from '../../../src/render/html/text.ts';
import { printMarkdown } from '../../../src/render/markdown/print.ts';
import { markdownBlocks } from '../../../src/render/markdown/tree.ts';
import { compound, details, read, ref, simple } from '../../project/doxygen/fixtures.ts';
import { projectOf } from '../../support/projects.ts';

const project = projectOf('class My.Box { methods { open {} } }');

function treeOf(xml: string, files = {}) {
  const { data } = read([compound('page', 'p', details(xml)), compound('group', 'G')], files);
  const page = data.pages.find(({ kind, parent }) => kind === 'page' && parent);
  return (
    cDoc({ project: { ...project, cApi: data }, page, url: page.url }, page.text)?.tree ?? {
      type: 'root',
      children: [],
    }
  );
}

const htmlOf = (xml: string, files = {}) => docHtml(treeOf(xml, files) as any, '/').replaceAll('>\n', '>');
const item = (text: string) => `<listitem><para>${text}</para></listitem>`;
const cell = (head: string, text: string) => `<entry thead="${head}"><para>${text}</para></entry>`;

test.each([
  [
    'a <bold>b</bold> <emphasis>c</emphasis>\n<computeroutput>&lt;d&gt;</computeroutput> ',
    '<p>a <strong>b</strong> <em>c</em> <code>&lt;d',
  ],
  ['a<ndash/><Aumlaut/><tm/><emoji name="x" unicode="&amp;#x1f604;"/>', '<p>a–Ä™😄</p>'],
  [`a <orderedlist>${item('b')}${item('c')}</orderedlist> d`, '<p>a</p><ol><li>b</li><li>c</li></ol><p>d</p>'],
  [
    `<table><row>${cell('yes', 'h')}</row><row>${cell('no', 'd')}</row></table>`,
    '<thead><tr><th>h</th></tr></thead><tbody><tr><td>d</td>',
  ],
  [
    `<variablelist><varlistentry><term>t</term></varlistentry>${item('d')}</variablelist>`,
    '<dl><dt>t</dt><dd>d</dd></dl>',
  ],
  ['<verbatim>  a\n   b\n</verbatim>', '<code>a\n b</code></pre>'],
  [
    '<programlisting><codeline><highlight>my_box_open(<sp/>o);</highlight></codeline></programlisting>',
    'href="/api/my/box/#method-open">my_box_open</a>',
  ],
  [simple('warning', 'Careful.'), 'callout-warning"><p class="callout-label">Warning</p><p>Careful.</p>'],
  [simple('pre', 'Open.'), '<p><strong>Precondition:</strong> Open.</p>'],
  ['<sect2 id="page__p_1autotoc_md7"><title>How to</title><para>a</para></sect2>', '<h2 id="about-how-to">How to'],
  [`${ref('group__G', 'the group')} ${ref('absent', 'this')}`, '<p><a href="/c/g/">the group</a> this</p>'],
  ['A My.Box.', '<p>A <a href="/api/my/box/"><code>My.Box</code></a>.</p>'],
  ['<ulink url="group__G.html">a</ulink> <ulink url="gone.html">b</ulink>', '<p><a href="/c/g/">a</a> b</p>'],
  ['a <future>b</future><latexonly>c</latexonly>', '<p>a b</p>'],
  ['<formula>$x^2$</formula>', '<p><code>x^2</code></p>'],
])('%s', (xml, html) => {
  expect(htmlOf(xml)).toContain(html);
});

test('an image is shown once, and one that is missing leaves its caption', () => {
  const image = (type: string, name: string) => `<image type="${type}" name="${name}">Of ${name}</image>`;
  expect(htmlOf(image('html', 'a.png') + image('latex', 'a.eps') + image('html', 'b.png'), { 'a.png': '' })).toBe(
    '<p><img src="/c/images/a.png" alt="Of a.png"></p><p><em>Of a.png</em></p><p><em>Of b.png</em></p>',
  );
});

test('raw HTML and links can run no script', () => {
  const raw = '<b onclick="x()">bold</b><script>x()</script><a href="javascript:x()">a</a>'.replaceAll('<', '&lt;');
  const html = htmlOf(`<htmlonly>${raw}</htmlonly><ulink url="javascript:x()">b</ulink>`);
  expect(html).toContain('<b>bold</b>');
  expect(html).not.toContain('x()');
});

test('however elements are nested, every word reaches the HTML and the Markdown', () => {
  const wrappers = [
    ...'para bold computeroutput blockquote heading sect1 title subscript details preformatted unknown'
      .split(' ')
      .map((name) => (xml) => `<${name}>${xml}</${name}>`),
    (xml) => ref('group__G', xml),
    (xml) => simple('note', xml),
    (xml) => simple('see', xml),
    (xml) => `<itemizedlist>${item(xml)}</itemizedlist>`,
    (xml) => `<table><row>${cell('no', xml)}</row></table>`,
  ];
  const { xml } = fc.letrec((tie) => ({
    xml: fc
      .array(fc.oneof({ maxDepth: 4 }, fc.constant('word '), tie('element')), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.join('')),
    element: fc.tuple(fc.constantFrom(...wrappers), tie('xml')).map(([wrap, inside]) => wrap(inside)),
  }));
  const count = (text: string) => text.replace(/<[^>]*>/g, '').split('word').length;
  const property = fc.property(xml, (written) => {
    const tree: any = treeOf(written);
    expect(count(docHtml(tree, '/'))).toBe(count(written));
    expect(count(printMarkdown(markdownBlocks(tree)))).toBe(count(written));
  });
  fc.assert(property, { seed: 13, numRuns: 80 });
});
