import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { oldDoxygenPages } from '../../../src/project/doxygen/old-pages.ts';
import { oldWikiPages } from '../../../src/project/guides/old-pages.ts';
import { oldPageFile } from '../../../src/render/exports/redirects.ts';
import { compound, fn, members, projectWithC, xmlFolder } from '../../project/doxygen/fixtures.ts';
import { projectWith } from '../../project/history/support.ts';
import { folderWith } from '../../support/files.ts';

const SITE = 'https://example.org/docs/';
const placesOf = (pages) =>
  Object.fromEntries(
    pages.map(({ path, url, isNearest }) => [
      path.replace(/\/?index\.html$/, ''),
      url + (isNearest ? ' (nearest)' : ''),
    ]),
  );

/** Where the page's script sends a reader who came with this anchor. */
function landing(page, hash: string) {
  const html = oldPageFile('old', page, SITE).content() as string;
  let result = '';
  const location = { hash, replace: (url) => (result = String(url)) };
  const document = { querySelector: () => ({ href: /rel="canonical" href="(.*?)"/.exec(html)![1] }) };
  runInNewContext(/<script>([^]*?)<\/script>/.exec(html)![1]!, { location, document, URL });
  return result.replace(SITE, '');
}

test("the wiki's generated pages lead to today's member, to its removal, or to the nearest page", async () => {
  const expected = {
    'api/start': 'api/',
    'api/a/lamp': 'api/a/lamp/',
    'api/a/lamp/method/dim': 'api/a/lamp/#method-dim',
    'api/a/lamp/event/lit_up': 'api/a/lamp/#event-lit_up',
    'api/a/desk/lamp/method/dim': 'api/a/lamp/#method-dim',
    'api/a/lamp/method/flicker': 'removed/#method-A.Lamp.flicker',
    'api/a/desk/lamp/method/flicker': 'removed/#method-A.Lamp.flicker',
    'api/a/torch': 'removed/#class-A.Torch',
    'api/a/lamp/method/never': 'api/a/lamp/ (nearest)',
    'api/b/c': 'api/ (nearest)',
    'api/ref/c/key/a_lamp_dim': 'api/a/lamp/#method-dim',
    'api/ref/c/key/a_lamp_flicker': 'removed/#method-A.Lamp.flicker',
    'api/ref/c/key/a_lamp_never': 'api/a/lamp/ (nearest)',
    'api-include/a/lamp/method/dim/description': 'api/a/lamp/#method-dim',
  };
  const files = Object.keys(expected).map((path) => [`${path}.txt`, '{{page>:develop:api:a:lamp:method:never}}']);
  const lamp = (more: string) =>
    `class A.Lamp { methods { dim {} ${more} } events { lit,up: void; } } class A.Desk_Lamp extends A.Lamp {}`;
  const content = folderWith(Object.fromEntries(files));
  const project = await projectWith([`${lamp('flicker {}')} class A.Torch {}`, lamp('')], { content });
  expect(placesOf(oldWikiPages(project))).toMatchObject(expected);
});

test('a written page is redirected at each address that the wiki gave it, with the anchors of its headings', async () => {
  const content = folderWith({
    'core/start.md.txt': '# Core',
    'core/io.txt': '====== IO ======\n===== 1. First steps =====\nText',
    'core/secret.txt': 'Text',
    '%D1%86.txt': 'Text',
  });
  const pages = oldWikiPages(await projectWith(['class A {}'], { content, excludes: ['secret.txt'] }));
  expect(placesOf(pages)).toEqual({
    core: 'guides/core/',
    'core/start': 'guides/core/',
    'core/start.md': 'guides/core/',
    'core/io': 'guides/core/io/',
    'core/secret': 'guides/core/ (nearest)',
    ц: 'guides/%D1%86/',
  });
  const io = pages.find(({ path }) => path === 'core/io/index.html');
  expect(['', '#first_steps', '#other', '#%'].map((hash) => landing(io, hash))).toEqual(
    ['', '#1-first-steps', '#other', '#%'].map((hash) => `guides/core/io/${hash}`),
  );
});

test("Doxygen's anchors lead to their entries, in Eolian if that has the name, and else to the page", async () => {
  const names = ['kq_open', 'lamp_dim'];
  const group = compound(
    'group',
    'G',
    members(...names.map((name) => fn(name, undefined, { id: `group__G_1ga${name}` }))),
  );
  const listed = [...names, 'kq_hidden'].map(
    (name) => `<member refid="group__G_1ga${name}"><name>${name}</name></member>`,
  );
  const index = `<doxygenindex><compound refid="group__G" kind="group"><name>G</name>${listed.join('')}</compound>
    <compound refid="../dir_1" kind="dir"><name>up</name></compound></doxygenindex>`;
  const doxygen = xmlFolder([group], { 'index.xml': index });
  const pages = await oldDoxygenPages(
    await projectWithC([], { 'a.eo': 'class Lamp { methods { dim {} } }' }, { doxygen }),
  );
  const page = pages.find(({ path }) => path === 'group__G.html')!;
  expect(['', '#gakq_open', '#galamp_dim', '#gakq_hidden'].map((hash) => landing(page, hash))).toEqual([
    'c/g/',
    'c/g/#kq_open',
    'api/lamp/#method-dim',
    'c/g/',
  ]);
  expect(page.anchors.get('gakq_hidden')?.isNearest).toBe(true);
  expect(pages.map(({ path }) => path)).toEqual(expect.arrayContaining(['index.html', 'modules.html']));
  expect(pages.filter(({ path }) => path.includes('..'))).toEqual([]);
});

test('a redirect works without its script, and an anchor cannot end that script', () => {
  const anchors = new Map([['</script><b>', { url: 'a/' }]]);
  const html = oldPageFile('old', { path: 'a.html', url: 'a/#b', anchors }, "https://example.org/it's/").content();
  expect(html).toContain('<link rel="canonical" href="https://example.org/it&#39;s/a/">');
  expect(html).toContain('<noscript><meta http-equiv="refresh" content="0;url=https://example.org/it&#39;s/a/#b">');
  expect(html).not.toContain('<b>');
});
