import { describe, expect, it } from 'vitest';
import { textOf } from '../../support/html.ts';
import { guidesOf, htmlOf } from './support.ts';

const wiki = (text: string) => htmlOf('a.txt', text, { 'pic.png': 'x', 'code/main.c': 'x', 'b.txt': '== Bee ==' });
const inline = async (text: string) => (await wiki(text)).replace(/^<p>|<\/p>$/g, '');
const table = async (text: string) => /<table>(.*)<\/table>/s.exec(await wiki(text))![1];

describe('inline markup', () => {
  it.each([
    ['**b** //i// __u__', '<strong>b</strong> <em>i</em> <u>u</u>'],
    ['**//__all__//**', '<strong><em><u>all</u></em></strong>'],
    ['**two\nlines**', '<strong>two\nlines</strong>'],
    ['<sub>a</sub><sup>b</sup><del>c</del><key>d</key>', '<sub>a</sub><sup>b</sup><del>c</del><kbd>d</kbd>'],
    ['**//tangled**//', '<strong><em>tangled</em></strong>'],
    ['a ** b // c', 'a ** b // c'],
    ["''char **argv, __x__ // y''", '<code>char **argv, __x__ // y</code>'],
    ["''%%a//b%%'' ''<nowiki>%%</nowiki>''", '<code>a//b</code> <code>%%</code>'],
    ['%%**a** [[b]]%% <nowiki>//c//</nowiki>', '**a** [[b]] //c//'],
    ['a\\\\ b \\\\c', 'a<br>b \\\\c'],
    ['<b>a</b> & <file> C++ 2^3 | x', '&lt;b>a&lt;/b> &amp; &lt;file> C++ 2^3 | x'],
    ['f((int)x) smb://a and //b//', 'f((int)x) smb://a and <em>b</em>'],
    ['run <code>make</code> now', 'run <code>make</code> now'],
    ['<color red>a</color> ~~NOCACHE~~', '<span>a</span>'],
  ])('%j', async (text, html) => expect(await inline(text)).toBe(html));
});

describe('links and media', () => {
  it.each([
    ['[[https://x.test/a//b|The site]]', '<a href="https://x.test/a//b">The site</a>'],
    ['(see https://x.test/a_(b).)', '(see <a href="https://x.test/a_(b)">https://x.test/a_(b)</a>.)'],
    ['//https://x.test/a//', '<em><a href="https://x.test/a">https://x.test/a</a></em>'],
    ['www.x.test.', '<a href="http://www.x.test">www.x.test</a>.'],
    ['[[me@x.test|Mail]]', '<a href="mailto:me@x.test">Mail</a>'],
    ['[[wp>Wiki]] [[coin>123|Pay]]', '<a href="https://en.wikipedia.org/wiki/Wiki">Wiki</a> Pay'],
    ['[[b]] [[ :B | Two [beta]]]', '<a href="guides/b/">Bee</a> <a href="guides/b/">Two [beta]</a>'],
    ['[Slip](https://x.test/)', '<a href="https://x.test/">Slip</a>'],
    [
      '{{ :pic.png?nolink&20x10 |A cat}}',
      '<img src="media/pic.png" alt="A cat" width="20" height="10" class="align-center">',
    ],
    ['[[b|{{pic.png}}]]', '<a href="guides/b/"><img src="media/pic.png" alt="pic"></a>'],
    ['{{code/main.c}}', '<a href="media/code/main.c">main.c</a>'],
    ['{{youtube>large:abc}}', '<a href="https://www.youtube.com/watch?v=abc">Video</a>'],
    ['{{https://x.test/a.png}}', '<a href="https://x.test/a.png">a.png</a>'],
  ])('%j', async (text, html) => expect(await inline(text)).toBe(html));
});

describe('blocks', () => {
  it.each([
    [
      '=== One ===\n== Two ====\n===== Three =====',
      '<h2 id="one">One</h2><h3 id="two">Two</h3><h2 id="three">Three</h2>',
    ],
    ['a\n----\nb', '<p>a</p><hr><p>b</p>'],
    ['  * a\n    - b\n  * c\n  - d', '<ul><li>a<ol><li>b</li></ol></li><li>c</li></ul><ol><li>d</li></ol>'],
    ['    * a\n  * b\n   * c', '<ul><li>a</li><li>b</li><li>c</li></ul>'],
    ['> a\n>> b', '<blockquote><p>a</p><blockquote><p>b</p></blockquote></blockquote>'],
    ['  **a**\n  \n   <code>', '<pre class="code" tabindex="0"><code>**a**\n\n &lt;code&gt;</code></pre>'],
    [
      '<file - a.conf>\n**x**\n</file>',
      '<figure><figcaption>a.conf</figcaption><pre class="code" tabindex="0"><code>**x**</code></pre></figure>',
    ],
    [
      '<note tip>a\n\n  * b\n</note>',
      '<div class="callout callout-tip"><p class="callout-label">Tip</p><p>a</p><ul><li>b</li></ul></div>',
    ],
    [
      '<WRAP center round alert>a</WRAP>',
      '<div class="callout callout-warning"><p class="callout-label">Warning</p><p>a</p></div>',
    ],
    ['++++ **More** |\na\n++++\nb', '<details><summary><strong>More</strong></summary><p>a</p></details><p>b</p>'],
    ['<html><b onclick="x()">a</b><script>x()</script></html>', '<b>a</b>'],
    ['\\\\\n\na', '<p>a</p>'],
  ])('%j', async (text, html) => expect(await wiki(text)).toBe(html));

  it.each(['  - a <code>\nx\n\ny\n</code>\n  - b', '  - a\n  <code>\nx\n\ny\n</code>\n  - b'])(
    'keeps code in its list item: %j',
    async (text) => {
      expect(await wiki(text)).toBe(
        '<ol><li>a<pre class="code" tabindex="0"><code>x\n\ny</code></pre></li><li>b</li></ol>',
      );
    },
  );

  it('numbers footnotes and links them both ways', async () => {
    const html = await wiki('a((**one**)) b((two (2)))');
    expect(html).toContain('b<sup id="fnref-2"><a href="#fn-2">2</a></sup>');
    expect(html).toContain('<li id="fn-2">two (2) <a href="#fnref-2"');
  });
});

describe('tables', () => {
  it('has headers in any cell, and alignment', async () => {
    expect(await table('^ a ^  b  ^\n^ c |  d|')).toBe(
      '<thead><tr><th>a</th><th class="align-center">b</th></tr></thead><tbody><tr><th>c</th><td class="align-right">d</td></tr></tbody>',
    );
  });

  it('spans columns and rows', async () => {
    expect(await table('| a || b |\n| ::: || |')).toBe(
      '<tbody><tr><td colspan="2" rowspan="2">a</td><td>b</td></tr><tr><td></td></tr></tbody>',
    );
  });

  it('does not part cells inside links and code', async () => {
    expect(textOf((await table("| [[b|c]] | ''x|y'' | %%^%% |")).replaceAll('</td>', ';'))).toBe('c;x|y;^;');
  });
});

it('takes the title from a macro, and obeys NOTOC', async () => {
  const { page } = await guidesOf({ 'a.txt': '~~Title: C# & me~~\n~~NOTOC~~\n==== One ====\n==== Two ====' });
  expect(page('guides/a/')).toMatchObject({ title: 'C# & me', noToc: true, headings: [{ id: 'one' }, { id: 'two' }] });
});

it('reports markup that is left open or needs a plugin', async () => {
  const { faults, html } = await guidesOf({ 'a.txt': 'a {{gallery>pics}}\n<JS>x()</JS>\n<note>b\n<code c>' });
  expect(faults).toEqual(['1:3', '2:1', '3:1', '4:1'].map((place) => `a.txt:${place} unknown-markup`));
  expect(await html('guides/a/')).not.toMatch(/gallery|x\(\)/);
});

describe('indented code', () => {
  it.each([
    ['  /*\n  * a comment\n  */', '/*\n* a comment\n*/'],
    ['  /**\n   * a comment\n   */', '/**\n * a comment\n */'],
    ['\titems:\n\t- one\n  - two', 'items:\n- one\n- two'],
  ])('is one block: %j', async (text, code) => {
    expect(await wiki(text)).toBe(`<pre class="code" tabindex="0"><code>${code}</code></pre>`);
  });

  it.each(['  code\n\n  * b', '  * a\n    more\n    lines\n  * b'])('does not take the list in %j', async (text) => {
    expect(await wiki(text)).toMatch(/<\/pre><ul><li>b<\/li><\/ul>$/);
  });
});

it.each([
  ['[[Café Page]]', 'cafe_page.txt', 'guides/cafe_page/'],
  ['[[Cafe\u0301 Page]]', 'cafe_page.txt', 'guides/cafe_page/'],
  ['[[a & b]]', 'a_b.txt', 'guides/a_b/'],
  ["[[My Docs:What's new?]]", 'my_docs/what_s_new.txt', 'guides/my_docs/what_s_new/'],
  ['[[Größe (alt)]]', 'groesse_alt.txt', 'guides/groesse_alt/'],
  ['[[Ц]]', '%D1%86.txt', 'guides/%D1%86/'],
  ['[[й:start]]', '%D0%B9/start.txt', 'guides/%D0%B9/'],
  ['[[b#ueber_uns]]', 'b.txt', 'guides/b/#über-uns'],
  ['[[b#setup]]', 'b.txt', 'guides/b/#1-setup'],
  ['{{My Café.png}}', 'my_cafe.png', 'media/my_cafe.png'],
  ['{{ц.png}}', '%D1%86.png', 'media/%D1%86.png'],
])('cleans the name in %s to find %s', async (link, file, url) => {
  const { html, faults } = await guidesOf({ 'a.txt': link, [file]: '=== B ===\n== Über uns ==\n== 1. Setup ==' });
  expect(faults).toEqual([]);
  expect(decodeURI(/(?:href|src)="([^"]*)"/.exec(await html('guides/a/'))![1])).toBe(decodeURI(url));
});

it('does not clean the name in a Markdown link', async () => {
  expect((await guidesOf({ 'a.md': '[x](c++.md)', 'c.md': 'C' })).faults).toEqual(['a.md:1:1 dead-link']);
});

it.each([
  ['[[b|char **argv]]', 'char **argv'],
  ['[[b|f(char **a, char **b)]]', 'f(char **a, char **b)'],
  ['[[b|100%% of __x__ // y]]', '100%% of __x__ // y'],
  ["[[b|''code'']] [[b|**bold**]]", 'code bold'],
  ['== The __FILE__ macro ==', 'The __FILE__ macro'],
  ['== f(char **a, char **b) // c // ((d)) ==', 'f(char **a, char **b) // c // ((d))'],
  ["''printf(\"100%%\")''", 'printf("100%%")'],
])('loses no character of %s', async (text, shown) => expect(textOf(await wiki(text))).toBe(shown));

it('keeps the anchor that a heading with marks has always had', async () => {
  expect(await wiki('== The __FILE__ macro ==\n[[#the_file_macro|up]]')).toMatch(
    /id="the-file-macro".*"#the-file-macro"/,
  );
});

describe('constants', () => {
  const CONST = '<const>\nv = 1.2\n\nbase=https://x.test/a?v=%%v%%\n</const>\n';

  it('are replaced in text, links and code', async () => {
    expect(await wiki(`${CONST}%%v%% [[%%base%%%%v%%|get]] %%**w**%%\n<code>\n%%v%%\n</code>`)).toBe(
      '<p>1.2 <a href="https://x.test/a?v=1.21.2">get</a> **w**</p><pre class="code" tabindex="0"><code>1.2</code></pre>',
    );
  });

  it("work in an included page and in EFL's Markdown, and move no line", async () => {
    const { html, faults } = await guidesOf({ 'a.txt': '{{page>b}}', 'b.md.txt': `${CONST}%%v%%\n[x](gone)` });
    expect(await html('guides/a/')).toBe('<p>1.2\nx</p>');
    expect(faults).toEqual(['b.md.txt:7:1 dead-link']);
  });

  it('are not defined by an example', async () => expect(await wiki(`<code>\n${CONST}</code>`)).toContain('%%v%%'));

  it('cannot grow without end', async () => {
    const doubling = `<const>\nv = xx\n${'v = %%v%%%%v%%\n'.repeat(60)}</const>`;
    expect((await guidesOf({ 'a.txt': doubling })).faults).toEqual(['a.txt:1:1 guide-too-complex']);
  });
});

it('shows columns one below the other', async () => {
  const { html, faults } = await guidesOf({
    'a.txt': '<columns 100% 50% ->\na\n<newcolumn 50%>\nb\n  * c\n</columns>',
  });
  expect(await html('guides/a/')).toBe('<div><p>a</p><p>b</p><ul><li>c</li></ul></div>');
  expect(faults).toEqual([]);
});

it.each([
  ['<sortable>\n| a |\n</sortable>', 1],
  ['<tabbox One>a</tabbox>', 1],
  ['<progress value=5>', 1],
  ['<pagebreak/>', 1],
  ['~~CLOUD:50~~', 1],
  ['List<T> <your name> <stdio.h> a<b and c>d', 0],
  ["%%<x>a</x>%% ''<y>b</y>''", 0],
  ['~~DISCUSSIONS~~ ~~CODE-c~~ ~~NOCACHE~~', 0],
])('warns of the plugins in %j', async (text, count) => {
  expect((await guidesOf({ 'a.txt': text })).faults).toEqual(Array(count).fill('a.txt:1:1 unknown-markup'));
});

it.each([
  ['{{\ncode/main.c}}', '<a href="media/code/main.c">main.c</a>'],
  ['{{code/main.c\n|The\ncode}}', '<a href="media/code/main.c">The\ncode</a>'],
  ['a {{ b\n{{pic.png}}', 'a {{ b\n<img src="media/pic.png" alt="pic">'],
  ['{{page>[[b]]}}', '<h2 id="bee">Bee</h2>'],
  ['{{page>[[:b|Bee]]}}', '<h2 id="bee">Bee</h2>'],
  ['[[Zoo.Big_Cat]]', '<a href="api/zoo/big_cat/"><code>Zoo.Big_Cat</code></a>'],
  ['[[Zoo.Big_Cat.name|its name]]', '<a href="api/zoo/base/#property-name">its name</a>'],
  ['[[zoo_big_cat_feed()]]', '<a href="api/zoo/big_cat/#method-feed"><code>zoo_big_cat_feed()</code></a>'],
  ['{{url>/b/}}', '<a href="guides/b/">/b/</a>'],
])('reads %j', async (text, html) => expect(await inline(text)).toBe(html));

it('names the address of a frame that leads out of the guides', async () => {
  const files = { 'a.txt': '{{url>/x/ 100%,600px noborder}}' };
  const { html, faults } = await guidesOf(files);
  expect([await html('guides/a/'), faults]).toEqual(['<p>/x/</p>', ['a.txt:1:1 dead-link']]);
  expect(await (await guidesOf(files, { oldSite: 'https://old.test' })).html('guides/a/')).toContain(
    'https://old.test/x/',
  );
});

it('suggests a name for a link to a class that is gone', async () => {
  expect((await guidesOf({ 'a.txt': '[[Zoo.Big_Cta]]' })).diagnostics).toMatchObject([
    { code: 'dead-link', hint: "Did you mean 'Zoo.Big_Cat'?" },
  ]);
});
