import { describe, expect, it } from 'vitest';
import { guidesOf, htmlOf } from './support.ts';

const markdown = (text: string) => htmlOf('a.md', text, { 'pic.png': 'x' });
const efl = (text: string) => htmlOf('a.md.txt', text, { 'in/b.txt': '== Bee ==\nIncluded' });

describe('front matter', () => {
  it.each([
    ['---\ntitle: 1.10\n---\ntext', '1.10'],
    ['---\n~~Title:One: two~~\n~~NOCACHE~~\n---\n\n# Other #', 'One: two'],
    ['~~Title: Bare~~\n\ntext', 'Bare'],
    ['# From `heading`', 'From heading'],
    ['text', 'My page'],
  ])('gives the title: %j', async (text, title) => {
    const { page, html, faults } = await guidesOf({ '01-my_page.md.txt': text });
    expect(page('guides/01-my_page/').title).toBe(title);
    expect(await html('guides/01-my_page/')).toMatch(/^(?:<p>text<\/p>)?$/);
    expect(faults).toEqual([]);
  });

  it('reports what is not YAML, and a value of the wrong kind', async () => {
    const { faults } = await guidesOf({
      'a.md': '---\ntitle: a: b\n---\n',
      'b.md': '---\ntitle: b\norder: first\n---\n',
    });
    expect(faults).toEqual(['a.md:2:8 bad-front-matter', 'b.md:3:8 bad-front-matter']);
  });

  it('leaves text between two rules alone', async () => {
    expect(await (await guidesOf({ 'a.md': '---\n\nJust words\n\n---\n' })).html('guides/a/')).toContain('Just words');
  });
});

describe('blocks', () => {
  it.each(['> **WARNING:**\n> Hot', '> **WARNING**: Hot', '> **Warning**\n>\n> Hot', '> [!WARNING]\n> Hot'])(
    'makes a box of %j',
    async (text) => {
      expect(await markdown(text)).toBe(
        '<div class="callout callout-warning"><p class="callout-label">Warning</p><p>Hot</p></div>',
      );
    },
  );

  it('leaves a quote that only starts with such a word', async () => {
    expect(await markdown('> **Note** that')).toBe('<blockquote><p><strong>Note</strong> that</p></blockquote>');
  });

  it.each(['*A*\n:    one\n\nB\n: two\n: three', '*A*\n\n: one\n\nB\n\n: two\n\n: three'])(
    'reads the definitions %j',
    async (text) => {
      expect(await markdown(text)).toBe('<dl><dt><em>A</em></dt><dd>one</dd><dt>B</dt><dd>two</dd><dd>three</dd></dl>');
    },
  );

  it('gives headings unique ids and permalinks, and skips no level', async () => {
    const { page } = await guidesOf({ 'a.md': '# T\n### Use it\n##### Use it\n## Mine {#own}\n## ???' });
    expect(page('guides/a/').headings.map(({ depth, id }) => `${depth} ${id}`)).toEqual([
      '2 use-it',
      '3 use-it-1',
      '2 own',
      '2 section',
    ]);
  });

  it('has GFM', async () => {
    const html = await markdown('| a |\n|--:|\n| ~~b~~ |\n\n- [x] c[^n]\n\n[^n]: d');
    expect(html).toContain('<td class="align-right"><del>b</del></td>');
    expect(html).toContain('<input type="checkbox" checked disabled aria-label="Done">');
    expect(html).toContain('<li id="fn-1">d');
  });

  it.each(['c', 'csharp', 'C#', 'sh', 'eolian'])('highlights %s', async (language) => {
    expect(await markdown(`\`\`\`${language}\nclass A { return "x"; }\n\`\`\``)).toContain('<span class=');
  });

  it.each(['nothing-known', 'constructor', ''])('shows the language %j as plain text', async (language) => {
    expect(await markdown(`\`\`\`${language}\n<b>\n\`\`\``)).toBe(
      '<pre class="code" tabindex="0"><code>&lt;b&gt;</code></pre>',
    );
  });
});

describe("EFL's Markdown", () => {
  it.each([
    ["``a`` and ''b''", '<p><code>a</code> and <code>b</code></p>'],
    ['a \\\\ \\\\ b', '<p>a <br><br>b</p>'],
    ['a \\ b', '<p>a \\ b</p>'],
    ['[[:in:b]] \\[[:in:b]]', '<p><a href="guides/in/b/">Bee</a> [[:in:b]]</p>'],
    ['[Gone](NO SUCH PAGE)', '<p>Gone</p>'],
    ['##Tight##', '<h2 id="tight">Tight</h2>'],
    ['{{page>in:b&noheader}}', '<p>Included</p>'],
  ])('%j', async (text, html) => expect(await efl(text)).toBe(html));

  it('is not what plain Markdown gets', async () => {
    expect(await markdown("''b'' [[a:b]] {{page>b}}")).toBe("<p>''b'' [[a:b]] {{page>b}}</p>");
  });
});

describe('raw HTML', () => {
  it.each([
    ['<kbd>*Tab*</kbd>', '<p><kbd><em>Tab</em></kbd></p>'],
    ['List<T> of <your-name>', '<p>List&lt;T> of &lt;your-name></p>'],
    ['a <script>x()</script> b<!-- c -->', '<p>a  b</p>'],
    ['<div style="x" class="top" onclick="x()">a</div>', '<div>a</div>'],
    ['<iframe src="https://x.test"></iframe><style>p{}</style><svg onload="x()"></svg>', ''],
    ['<form action="https://x.test"><input name="a"></form>', ''],
    ['<img src="pic.png" onerror="x()" width="5" name="body">', '<img src="media/pic.png" alt="pic" width="5">'],
    ['<a name="Here"></a>[up](#Here)', '<p><span id="here"></span><a href="#here">up</a></p>'],
    ['<p id="eodoc-main">a</p>', '<p id="eodoc-main-1">a</p>'],
    ['<details><summary>A</summary>\n\n*b*\n\n</details>', '<details><summary>A</summary><p><em>b</em></p></details>'],
  ])('%j', async (text, html) => expect(await markdown(text)).toBe(html));

  it.each([
    '[a](javascript:x())',
    '[a](<JaVa\tScript:x()>)',
    '<a href="java&#10;script:x()">a</a>',
    '[a][r]\n\n[r]: vbscript:x',
    '![a](data:text/html,x)',
  ])('drops the URL of %j', async (text) => {
    const { html, diagnostics } = await guidesOf({ 'a.md': text });
    expect(await html('guides/a/')).toBe('<p>a</p>');
    expect(diagnostics.map(({ code }) => code)).toEqual(['unsafe-url']);
  });

  it('reports a dead link at its tag', async () => {
    expect((await guidesOf({ 'a.md': 'x\n\n<div>\n  <a href="gone.md">a</a>\n</div>' })).faults).toEqual([
      'a.md:4:3 dead-link',
    ]);
  });
});

it('keeps the text of a link when a code block has what looks like a definition', async () => {
  const html = await markdown('[the items[i] docs](https://x.test/)\n\n```\nitems[i]: 1\n```');
  expect(html).toContain('<a href="https://x.test/">the items[i] docs</a>');
});

it('reads a long file as it reads its parts', async () => {
  const part =
    'A [link][far] and\nmore.\n\n- one\n\n  two\n- three\n\n```\ncode\n\n# not a heading\n```\n\n| a |\n|---|\n| b |\n\n> q\nlazy\n\n';
  const definition = '[far]: https://x.test/\n';
  expect(await markdown(part.repeat(120) + definition)).toBe((await markdown(part + definition)).repeat(120));
});
