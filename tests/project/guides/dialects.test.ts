import { describe, expect, it } from 'vitest';
import { printMarkdown } from '../../../src/render/markdown/print.ts';
import { markdownBlocks } from '../../../src/render/markdown/tree.ts';
import { guidesOf, htmlOf } from './support.ts';

const markdown = (text: string) => htmlOf('a.md', text, { 'b.md': '# B\n## Bee' });
const faultsOf = async (text: string) => (await guidesOf({ 'a.md': text })).faults;
const box = (kind, label, inside = '<p>Hot</p>') =>
  `<div class="callout callout-${kind}"><p class="callout-label">${label}</p>${inside}</div>`;
const pre = (code) => `<pre class="code" tabindex="0"><code>${code}</code></pre>`;

describe('boxes', () => {
  it.each([
    [':::warning\nHot\n:::', box('warning', 'Warning')],
    ['::: danger\n\nHot\n\n:::', box('caution', 'Caution')],
    [':::{note}\nHot\n:::', box('note', 'Note')],
    [':::tip[Use **ice**]\nHot\n:::', box('tip', 'Tip: Use ice')],
    [':::info 1. <b> & c\nHot\n:::', box('note', '1. &lt;b> &amp; c')],
    ['::::note\n:::tip\nHot\n:::\n::::', box('note', 'Note', box('tip', 'Tip'))],
    ['a\n:::note\n- b\n:::\nc', `<p>a</p>${box('note', 'Note', '<ul><li>b</li></ul>')}<p>c</p>`],
    [':::note\n```\n:::\n```\n:::', box('note', 'Note', pre(':::'))],
    [':::details More\nHot\n:::', '<details><summary>More</summary><p>Hot</p></details>'],
    ['!!! note\n    Hot', box('note', 'Note')],
    ['!!! warning inline end "Mind"\n\n    Hot\n\nCold', `${box('warning', 'Warning: Mind')}<p>Cold</p>`],
    ['!!! example\n\n    ```\n    !!! tip\n    ```', box('note', 'Example', pre('!!! tip'))],
    ['!!! note\n    !!! tip\n        Hot', box('note', 'Note', box('tip', 'Tip'))],
    ['!!! note\n    Hot\n!!! tip\n    Hot', box('note', 'Note') + box('tip', 'Tip')],
    ['1. a\n\n    !!! tip\n        Hot', `<ol><li><p>a</p>${box('tip', 'Tip')}</li></ol>`],
    ['??? question\n    Hot', '<details><summary>Question</summary><p>Hot</p></details>'],
    ['???+ note "Why"\n    Hot', '<details open><summary>Why</summary><p>Hot</p></details>'],
    ['=== "C"\n\n    Hot', '<details open><summary>C</summary><p>Hot</p></details>'],
  ])('%j', async (text, html) => expect(await markdown(text)).toBe(html));

  it.each([
    ['    :::note\n    !!! note', pre(':::note\n!!! note')],
    [':::', '<p>:::</p>'],
    ['::: my.module', '<p>::: my.module</p>'],
    ['!!! Do not, ever.', '<p>!!! Do not, ever.</p>'],
  ])('are not made of %j', async (text, html) => expect(await markdown(text)).toBe(html));

  it('keep the places of what is inside, and are reported if left open', async () => {
    expect(await faultsOf('!!! note\n    a [x](gone.md)\n\n:::tip\n[y](gone.md)')).toEqual([
      'a.md:2:7 dead-link',
      'a.md:4:1 unknown-markup',
      'a.md:5:1 dead-link',
    ]);
  });

  it('keep their titles in the Markdown version', async () => {
    const { page } = await guidesOf({ 'a.md': ':::tip Ice\nCold\n:::' });
    expect(printMarkdown(markdownBlocks(page('guides/a/').tree))).toBe('> **Tip: Ice:**\n>\n> Cold\n');
  });
});

it.each([
  ['[x]({{< ref "b.md" >}})', '<p><a href="guides/b/">x</a></p>'],
  ['[x]({{% relref "/b#bee" %}})', '<p><a href="guides/b/#bee">x</a></p>'],
  ['[x](../b/#bee)', '<p><a href="guides/b/#bee">x</a></p>'],
  ['`[x]({{< ref "b" >}})`', '<p><code>[x]({{&lt; ref "b" >}})</code></p>'],
  ['[TOC]\n\n[[_TOC_]]\n\na', '<p>a</p>'],
  ['## A {: #own }', '<h2 id="own">A</h2>'],
])('reads %j', async (text, html) => expect(await markdown(text)).toBe(html));

it('warns of template code, except in code', async () => {
  const text = '{{< tabs >}}a{{< /tabs >}}\n{% include x.html %} `{% raw %}`\n\n--8<-- "x.md"\n\n    {{% b %}}';
  expect(await faultsOf(text)).toEqual([1, 2, 4].map((line) => `a.md:${line}:1 unknown-markup`));
});

describe('front matter', () => {
  it('can be TOML', async () => {
    const text =
      "+++\ntitle = \"A: b\"\ndate = 2024-01-02\ndescription = '''\nC\nd'''\n[params]\ntitle = \"no\"\n+++\ne";
    const { page, html, faults } = await guidesOf({ 'a.md': text });
    expect(page('guides/a/')).toMatchObject({ title: 'A: b', summary: 'C d' });
    expect([await html('guides/a/'), faults]).toEqual(['<p>e</p>', []]);
  });

  it.each([
    ['+++\na = 1\ntitle = oops\n+++', '3:9'],
    ['+++\na = 1\ntitle = ["b"]\n+++', '3:1'],
    ['---\ndraft: maybe\n---', '2:8'],
  ])('is reported for %j', async (text, place) => {
    expect(await faultsOf(text)).toEqual([`a.md:${place} bad-front-matter`]);
  });

  it("has other generators' names for the order, and can keep a page out of lists", async () => {
    const { page } = await guidesOf({
      'a.md': '+++\nweight = 30\n+++',
      'b.md': '---\nsidebar_position: 2.5\n---',
      'c.md': '---\nnav_order: 1\n---',
      'd.md': '---\nunlisted: true\n---',
      '_Sidebar.md': 'Menu',
    });
    expect(page('guides/').entries).toEqual(['guides/c/', 'guides/b/', 'guides/a/']);
    expect(page('guides/d/')).toBeDefined();
  });
});

describe('a merge conflict', () => {
  const CONFLICT = '<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n';

  it.each([
    ['a.md', `x\n${CONFLICT}`],
    ['a.txt', `x\n${CONFLICT}`],
    ['a.md', `\`\`\`c\n${CONFLICT}\`\`\``],
  ])('is reported in %s: %j', async (name, text) => {
    expect((await guidesOf({ [name]: text })).faults).toEqual([`${name}:2:1 merge-conflict`]);
  });

  it('can be shown as an example', async () => {
    expect(await faultsOf(`Title\n=======\n\`\`\`\n${CONFLICT}\`\`\``)).toEqual([]);
  });
});
