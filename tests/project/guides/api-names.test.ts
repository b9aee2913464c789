import { describe, expect, it } from 'vitest';
import { partsAt } from '../../support/pages.ts';
import { guidesOf, proseHtml, htmlOf, tidy } from './support.ts';

const linksOf = async (text: string, name = 'a.md') =>
  Array.from((await htmlOf(name, text)).matchAll(/href="([^"]*)"/g), ([, url]) => url);
const DOOR = 'api/zoo/gate/door/';

describe('links to the API', () => {
  it.each([
    ['`Zoo.Gate.Door`', DOOR],
    ['`Zoo.Gate`', 'api/zoo/gate/'],
    ['`Zoo_Gate_Door *`', DOOR],
    ['`ZOO_GATE_DOOR_CLASS`', DOOR],
    ['`zoo_gate_door_open()`', `${DOOR}#method-open`],
    ['`zoo_gate_door_lock_on_close_get/set()`', `${DOOR}#property-lock_on_close`],
    ['`ZOO_GATE_DOOR_EVENT_STATE_CHANGED`', `${DOOR}#event-state_changed`],
    ['`Zoo.Gate.Door.name`', 'api/zoo/base/#property-name'],
    ['See @Zoo.Gate.Door.open.', `${DOOR}#method-open`],
    ['@Zoo.Big_Cat.hunger.get', 'api/zoo/big_cat/#property-hunger'],
    ['@[Zoo.Gate.Door.open]', `${DOOR}#event-open`],
    ['`hand_run()`', 'https://c.test/group__Hand.html#a1'],
    ['```c\nzoo_gate_door_open(door); // ZOO_BASE_CLASS\nputs("ZOO_BASE_CLASS");\n```', `${DOOR}#method-open`],
    ['[`Zoo.Base`](https://x.test/)', 'https://x.test/'],
  ])('%j', async (text, url) => expect(await linksOf(text)).toEqual([url]));

  it.each([
    '`open`',
    '`Zoo.Base and more`',
    'Zoo.Base',
    '\\@Zoo.Base',
    '@Someone',
    '`constructor`',
    '`__proto__`',
    '```sh\nzoo_gate_door_open\n```',
  ])('none in %j', async (text) => {
    expect(await linksOf(text)).toEqual([]);
  });

  it('in DokuWiki, but not in its unformatted text', async () => {
    expect(await linksOf("''Zoo.Gate.Door'' %%@Zoo.Base%%", 'a.txt')).toEqual([DOOR]);
  });

  it('are listed for each declaration, once a guide', async () => {
    const { guides } = await guidesOf({
      'a.md': '`Zoo.Gate.Door` `zoo_gate_door_open()`',
      'b.txt': '<code c>\nzoo_gate_door_open(x);\n</code>',
      'c.md': '[x](/develop/api/zoo/base)',
    });
    expect(Array.from(guides.mentions, ([name, pages]) => `${name}: ${pages.map(({ title }) => title)}`)).toEqual([
      'Zoo.Gate.Door: A,B',
      'Zoo.Base: C',
    ]);
  });
});

describe('a name that is gone', () => {
  it.each([
    ['a `Zoo.Big.Cat`', '1:4', 'Zoo.Big_Cat'],
    ['😀 &amp; @Zoo.Base\n@Zoo.Base @Zoo.Big_Cat.nmae', '2:11', 'Zoo.Big_Cat.name'],
    ['`zoo_big_cat_fead()`', '1:2', 'zoo_big_cat_feed'],
    ['`zoo_gate_door_on_close_lock_set()`', '1:2', 'zoo_gate_door_lock_on_close_set'],
    [
      '`zoo_gate_door_lock_on_exit_get/set()` `zoo_gate_door_lock_on_close_get/set()`',
      '1:2',
      'zoo_gate_door_lock_on_leave_get',
    ],
    ['`ZOO_GATE_DOOR_EVENT_CHANGED`', '1:2', 'ZOO_GATE_DOOR_EVENT_STATE_CHANGED'],
    ['> ```c\n> // zoo_big_cat_fead\n>   zoo_big_cat_fead(cat);\n> ```', '3:5', 'zoo_big_cat_feed'],
  ])('is reported with its place and a suggestion: %j', async (text, place, suggestion) => {
    const { faults, diagnostics } = await guidesOf({ 'a.md': text });
    expect(faults).toEqual([`a.md:${place} unknown-api-name`]);
    expect(diagnostics[0].hint).toBe(`Did you mean '${suggestion}'?`);
  });

  it.each([
    'zoo_gate_door_paint()',
    'zoo_gate_hatch_width_get()',
    'ZOO_POND_CLASS',
    'Zoo.Pond',
    'add(ZOO_POND_CLASS, x)',
  ])('is reported by its form: %s', async (name) => {
    expect((await guidesOf({ 'a.md': `\`${name}\`` })).diagnostics).toMatchObject([{ code: 'unknown-api-name' }]);
  });

  it.each([
    '`zoo_init()` `zoo_gate_list_free()` `zoo_base_name_printf_set()` `ZOO_DEFINE_CLASS` `Zoo_Base_Data`',
    '`Zoo.h` `Other.Thing` `zoo_gate_door` `zoo_gate_door.eo` `zoo_gate_door_*()`',
    '`zoo_gate_door_paint()`\n\n```c\nstatic void\nzoo_gate_door_paint(Eo *o)\n{\n}\n```',
    '`Zoo.Pond` `ZOO_POND_CLASS`\n\n```\nclass Zoo.Pond {}\n```',
    '`Zoo.Big_Cat.Feed()`\n\n```csharp\ncat.Feed();\n```',
  ])('is not what C, an example or a binding has: %j', async (text) => {
    expect((await guidesOf({ 'a.md': text })).faults).toEqual([]);
  });

  it('may be beta, when that is left out', async () => {
    const { faults } = await guidesOf(
      { 'a.md': '`Zoo.Pond` [a](/develop/api/zoo/pond)', 'api/Zoo.Pond.md': 'a' },
      { beta: false },
    );
    expect(faults).toEqual([]);
  });
});

describe('additions', () => {
  it.each([
    ['api/Zoo.Big_Cat.md', 'Zoo.Big_Cat'],
    ['api/Zoo.Gate.txt', 'Zoo.Gate'],
    ['api/index.md', ''],
    ['develop/api-include/zoo/big_cat/description.txt', 'Zoo.Big_Cat'],
    ['develop/api-include/zoo/big_cat/property/hunger/getter_description.txt', 'Zoo.Big_Cat'],
    ['develop/api-include/reference/general.txt', ''],
  ])('%s adds to %j and is no guide', async (file, name) => {
    const { guides, faults } = await guidesOf({ [file]: 'More' });
    expect([[...guides.additions.keys()], guides.pages, faults]).toEqual([[name], [], []]);
  });

  it('have ids that neither the page nor one another has, and name their member', async () => {
    const { project, guides, html } = await guidesOf({
      'api/Zoo.Big_Cat.feed.md': '## Method feed',
      'api/Zoo.Big_Cat.md': '# Zoo.Big_Cat\n## Method feed\n[up](#method-feed)',
      'a.md': '[a](api/Zoo.Big_Cat.md#method-feed)',
    });
    const all = tidy(
      (await Promise.all(guides.additions.get('Zoo.Big_Cat')!.map((prose) => proseHtml(project, prose)))).join(''),
    );
    const ids = Array.from(all.matchAll(/id="([^"]*)"/g), ([, id]) => id);
    expect(ids).toEqual(['about-method-feed', 'about-zoobig_catfeed', 'about-method-feed-1']);
    expect(all).toContain('<a href="#about-method-feed">up</a>');
    expect(all).toContain('<a href="api/zoo/big_cat/#method-feed"><code>Zoo.Big_Cat.feed</code></a>');
    expect(await html('guides/a/')).toContain('href="api/zoo/big_cat/#about-method-feed"');
  });

  it("to a member stand in the member's entry", async () => {
    const { project } = await guidesOf({ 'api/Zoo.Big_Cat.feed.md': 'Twice\n## Diet', 'api/Zoo.Big_Cat.md': 'Big' });
    const parts = await partsAt(project, 'api/zoo/big_cat/');
    expect(parts.head).toContain('<div class="guide"><p>Big</p></div>');
    expect(parts.head).not.toContain('Twice');
    expect(tidy(parts['method-feed'])).toContain(
      '<div class="guide" id="about-zoobig_catfeed"><p>Twice</p><h4 id="about-diet">Diet</h4></div>',
    );
  });

  it('to nothing are reported, but another page in the folder is a guide', async () => {
    const { guides, diagnostics } = await guidesOf({ 'api/Zoo.Big_Cap.md': 'a', 'api/overview.md': 'b' });
    expect(diagnostics).toMatchObject([{ code: 'unknown-addition', hint: "Did you mean 'Zoo.Big_Cat'?" }]);
    expect(guides.pages.at(-1)!.url).toBe('guides/api/overview/');
  });
});
