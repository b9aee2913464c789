import { describe, expect, it } from 'vitest';
import { brief, compound, details, fn, members, xmlFolder } from '../../project/doxygen/fixtures.ts';
import { projectWith } from '../../project/history/support.ts';
import { folderWith } from '../../support/files.ts';
import { htmlAt, markdownAt } from '../../support/pages.ts';

const TINT = '{ [[The colour of the light.]] values { v: int; } }';
const lamp = (more: string) => `class Kit.Lamp { methods { dim {} ${more} } }`;
const VERSIONS = [
  lamp(`blink {} flash {} @property tint ${TINT}`),
  lamp(`flash {} @property colour ${TINT}`),
  lamp(`@property colour ${TINT}`),
];

const marksIn = (html: string, kind = 'removed') =>
  Array.from(
    html.matchAll(new RegExp(`<a[^>]* class="[^"]*${kind}"[^>]*>(?:<code>)?([^<]*)`, 'g')),
    ([, name]) => name,
  );
const textOf = (html = '') => html.replace(/<[^>]*>/g, '');
const noticesIn = (html: string) =>
  Array.from(html.matchAll(/removed API<\/p>\s*<ul>(.*?)<\/ul>/gs), ([, notice]) => textOf(notice).trim());
const withGuide = (text: string, versions = VERSIONS, more = {}) =>
  projectWith(versions, { content: folderWith({ 'a.md': text }), ...more });
const guide = async (...args: Parameters<typeof withGuide>) => htmlAt(await withGuide(...args), 'guides/a/');
const inC = (code: string) => `\`\`\`c\n${code}\n\`\`\`\n`;

describe('a block with removed names', () => {
  const CODE = 'kit_lamp_blink(l);\nkit_lamp_tint_get(l);\nkit_lamp_flash(l);\nkit_lamp_blink(l);\nkit_lamp_dim(l);';
  const NOTICE = [
    'kit_lamp_blink was removed in v2.',
    'kit_lamp_tint_get was removed in v2. Use kit_lamp_colour_get.',
    'kit_lamp_flash was removed after v2.',
  ].join('\n');

  it("gets one notice, links each name to its entry, and keeps the author's text", async () => {
    const html = await guide(inC(CODE) + inC('kit_lamp_dim(l);'));
    expect(noticesIn(html)).toEqual([NOTICE]);
    expect(marksIn(html)).toEqual(['kit_lamp_blink', 'kit_lamp_tint_get', 'kit_lamp_flash', 'kit_lamp_blink']);
    expect(html).toContain('title="Removed in v2" href="../../removed/#method-Kit.Lamp.blink"');
    expect(textOf(/<pre.*?<\/pre>/s.exec(html)![0])).toBe(CODE);
  });

  it('has the notice in its Markdown version too', async () => {
    expect(await markdownAt(await withGuide(inC(CODE)), 'guides/a/')).toMatch(
      /> - \[`kit_lamp_blink`\].* was removed in v2/,
    );
  });

  it('is marked in an example and in its excerpt', async () => {
    const examples = folderWith({ 'a.c': 'void f(void)\n{\n  kit_lamp_dim(l);\n  kit_lamp_blink(l);\n}\n' });
    const project = await projectWith(VERSIONS, { examples });
    for (const url of ['examples/a.c/', 'api/kit/lamp/']) {
      const html = await htmlAt(project, url);
      expect([marksIn(html), noticesIn(html)]).toEqual([['kit_lamp_blink'], ['kit_lamp_blink was removed in v2.']]);
    }
  });

  it("is marked in Doxygen's text", async () => {
    const listing = '<programlisting><codeline><highlight>kit_lamp_blink(l);</highlight></codeline></programlisting>';
    const doxygen = xmlFolder([compound('group', 'G', members(fn('f', details(`See kit_lamp_flash().${listing}`))))]);
    const html = await htmlAt(await projectWith(VERSIONS, { doxygen }), 'c/g/');
    expect(marksIn(html)).toEqual(['kit_lamp_flash()', 'kit_lamp_blink']);
    expect(noticesIn(html)).toEqual(['kit_lamp_blink was removed in v2.']);
  });
});

it.each(['`kit_lamp_blink()`', 'Call kit_lamp_blink now.', '`Kit.Lamp.blink`', '@Kit.Lamp.blink'])(
  'marks %s in text, with no notice',
  async (text) => {
    const html = await guide(text);
    expect([marksIn(html).length, noticesIn(html)]).toEqual([1, []]);
  },
);

it("leads a link to the old reference's page of a removed member to its entry", async () => {
  expect(await guide('[x](/api/kit/lamp/method/blink)')).toContain('href="../../removed/#method-Kit.Lamp.blink">x<');
});

describe('nothing is marked', () => {
  it.each([
    ['in a comment or a string', inC('/* kit_lamp_blink() */ puts("kit_lamp_blink");')],
    ['in dead code', inC('#if 0\nkit_lamp_blink(l);\n#endif')],
    [
      'if the guide defines the name',
      `${inC('void kit_lamp_blink(void) {}')}${inC('kit_lamp_blink();')}\`kit_lamp_blink\``,
    ],
    ['in another language', '```python\nkit_lamp_blink()\n```'],
    ['if no release had the name', inC('kit_lamp_explode(l);')],
  ])('%s', async (_, text) => {
    expect(marksIn(await guide(text))).toEqual([]);
  });

  it('if the name only turned beta, and the site leaves beta out', async () => {
    const versions = [lamp('blink {}'), lamp('blink @beta {}')];
    expect(marksIn(await guide(inC('kit_lamp_blink(l);'), versions, { beta: false }))).toEqual([]);
  });

  it('if a header now declares the name by hand', async () => {
    const headers = [{ file: `${folderWith({ 'kit.h': 'void kit_lamp_blink(void *l);' })}/kit.h`, package: 'kit' }];
    expect(marksIn(await guide(inC('kit_lamp_blink(l);'), VERSIONS, { headers }))).toEqual([]);
  });
});

it('gives a deprecated name a mark, and no notice', async () => {
  const old = fn('kit_old', brief('Old.'), { type: 'EINA_DEPRECATED void' });
  const doxygen = xmlFolder([compound('group', 'G', members(old, fn('kit_new')))]);
  const html = await guide(`\`kit_old()\`\n${inC('kit_old();\nkit_new();')}`, VERSIONS, { doxygen });
  expect([marksIn(html, 'deprecated'), noticesIn(html)]).toEqual([['kit_old()', 'kit_old'], []]);
});
