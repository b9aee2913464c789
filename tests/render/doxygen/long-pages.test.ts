/** Pages of the C API and of A to Z that are too long for one. */
import { expect, test } from 'vitest';
import { cApiProse } from '../../../src/render/doxygen/prose.ts';
import { sitePages } from '../../../src/render/site.ts';
import {
  brief,
  compound,
  details,
  fn,
  member,
  members,
  projectWithC,
  ref,
  value,
} from '../../project/doxygen/fixtures.ts';
import { htmlAt } from '../../support/pages.ts';

const NAMES = Array.from({ length: 2000 }, (_, n) => `kq_call_${n}`);
const WORDS = 'Many words about it. '.repeat(10);
const MODE = member('enum', 'Kq_Mode', {
  inside: value('KQ_FAST') + details('Modes. <anchor id="group__Big_1modes"/>'),
});

const bigProject = () =>
  projectWithC([
    compound('group', 'Big', brief('A big group.') + members(...NAMES.map((name) => fn(name, brief(WORDS))), MODE)),
    compound('group', 'Small', members(fn('keep_going', brief(`See ${ref('id_kq_call_1999', 'that')}.`)))),
  ]);

const idsIn = (html: string) => Array.from(html.matchAll(/ id="([^"]+)"/g), ([, id]) => id);

test('no page is over 500 kB, each name is whole on one part, and its old anchor links there', async () => {
  const project = await bigProject();
  const pages = new Map();
  for (const { url } of sitePages(project)) pages.set(url, await htmlAt(project, url));
  expect([...pages].filter(([, html]) => html.length > 500_000).map(([url]) => url)).toEqual([]);
  const parts = [...pages.keys()].filter((url) => url.startsWith('c/big/part-'));
  expect(parts.length).toBeGreaterThan(2);

  const places = parts.flatMap((url) => idsIn(pages.get(url)).map((id) => [id, `${url}#${id}`]));
  const wanted = new Set([...NAMES, 'Kq_Mode', 'KQ_FAST', 'about-modes']);
  const found = places.filter(([id]) => wanted.has(id));
  expect(found.map(([id]) => id).toSorted()).toEqual([...wanted].toSorted());
  const stubs = pages.get('c/big/').matchAll(/<li id="([^"]+)"[^>]*><a href="\.\.\/\.\.\/([^"]+)"/g);
  expect(new Map(Array.from(stubs, ([, id, url]) => [id, url]))).toEqual(new Map(found));
  expect(idsIn(pages.get('c/big/'))).toEqual(expect.arrayContaining(['all-entries', 'all-functions', 'all-enums']));

  const last = new Map(found).get('kq_call_1999');
  expect(project.names.byCName('kq_call_1999').url).toBe(last);
  expect(pages.get('c/small/')).toContain(`href="../../${last}"`);
  const indexed = cApiProse(project).flatMap(({ url, sections }) => sections.map(({ anchor }) => `${url}#${anchor}`));
  expect(indexed).toContain(last);
  expect([...pages.keys()].filter((url) => url.startsWith('c/small/'))).toEqual(['c/small/']);
});

test("a letter's longest list goes to pages of its own, which have each name once", async () => {
  const project = await bigProject();
  const urls = sitePages(project).flatMap(({ url }) => (url.startsWith('a-z/k/') ? url : []));
  expect(urls).toEqual(['a-z/k/', 'a-z/k/kq-1/', 'a-z/k/kq-2/']);
  const [letter, ...parts] = await Promise.all(urls.map((url) => htmlAt(project, url)));
  expect(idsIn(letter)).toEqual(expect.arrayContaining(['c-names-kq', 'c-names']));
  expect(letter).toMatch(/a-z\/k\/kq-1\/[^]*a-z\/k\/kq-2\/[^]*#keep_going/);
  const listed = parts.flatMap((html) => Array.from(html.matchAll(/#(kq_call_\d+)"/g), ([, name]) => name));
  expect(listed.toSorted()).toEqual(NAMES.toSorted());
});

test('a link to an anchor in a section of fields leads to the part that has the struct', async () => {
  const head = '<header>Calls</header><description><para><anchor id="group__Big_1calls"/>All.</para></description>';
  const struct = compound('struct', 'S', `<sectiondef>${head}${member('variable', 'a', { type: 'int' })}</sectiondef>`);
  const inside = `<innerclass refid="${struct.id}"/>${members(...NAMES.map((name) => fn(name, brief(WORDS))))}`;
  const project = await projectWithC([compound('group', 'Big', inside), struct]);
  const [part, anchor] = project.cApi.targets.get('group__Big_1calls').url.split('#');
  expect([part, anchor]).toEqual([expect.stringContaining('c/big/part-'), 'about-calls']);
  expect(idsIn(await htmlAt(project, part))).toContain(anchor);
});
