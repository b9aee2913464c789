import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { SHARED } from '../support/files.ts';
import { wikiSite } from '../support/sites.ts';
import { checkSite, NONE_MISSING } from './check-site.ts';

const IO = 'guides/develop/guides/c/core/io/';
const POOLS = 'guides/develop/legacy/program_guide/threading/thread_pools/';

let site;
beforeAll(async () => {
  site = await wikiSite();
});

const read = (path: string) => readFileSync(join(site.out, path), 'utf8');
const mainOf = (url: string) => /<main[^]*<\/main>/.exec(read(`${url}index.html`))![0];
const urlsIn = (page: string, pattern: RegExp) =>
  Array.from(mainOf(page).matchAll(pattern), ([, url]) => (url.startsWith('.') ? posix.join(page, url) : url));

it('has nothing missing, by check-site', () => {
  expect(checkSite(site.out, join(SHARED, 'expected/efl-1.26.3.json'))).toMatch(NONE_MISSING);
});

it('has a page for every file, with no wiki markup left showing', () => {
  const files = readdirSync(join(SHARED, 'corpus/wiki/pages'), { recursive: true, encoding: 'utf8' });
  const guides = files.filter((name) => name.endsWith('.txt') && !name.includes('api-include'));
  expect(guides).toHaveLength(37);
  const markup =
    /\[\[|\]\]|\{\{|\}\}|''|``|\*\*|%%|~~|\+{4}|==|-{4}|\\|\]\(|(?<!:)\/\/|&lt;\/?(?:code|file|note)|^[:#^|>]|NOTE:/gm;
  for (const url of ['api/', ...guides.map((name) => `guides/${name.replace(/(?:\/start)?(?:\.md)?\.txt$/, '')}/`)]) {
    const text = mainOf(url)
      .replace(/<code[^]*?<\/code>/g, 'x')
      .replace(/<[^>]*>/g, '');
    expect(text.match(markup), url).toBeNull();
  }
});

it('shows the three figures of the thread pool guide', () => {
  const figures = urlsIn(POOLS, /<img src="([^"]*)"/g);
  expect(figures).toEqual([1, 2, 3].map((number) => `media/threading_pool_lifecycle_${number}.png`));
  expect(figures.filter((url) => !existsSync(join(site.out, url)))).toEqual([]);
});

it('links the I/O guide and the reference both ways', () => {
  expect(new Set(urlsIn(IO, /<a href="([^"]*)"><code>efl_io_reader_read\(\)/g))).toEqual(
    new Set(['api/efl/io/reader/#method-read']),
  );
  expect(urlsIn('api/efl/io/reader/', /href="([^"]*)"/g)).toContain(IO);
});

it('links hand-written C to Doxygen', () => {
  expect(urlsIn(POOLS, /<a href="([^"]*)"><code>ecore_thread_max_get\(\)/g)[0]).toMatch(
    /^https:\/\/example\.org\/c\/group__Ecore__Thread__Group\.html#\w+$/,
  );
});

it("adds EFL's introduction to the reference, and lists the guides in llms.txt", () => {
  expect(mainOf('api/')).toContain('Unified EFL API');
  expect(read('llms.txt')).toContain(`${IO}index.md`);
});

it('reports the names that are gone, and no others', () => {
  expect(site.stderr).toMatch(
    /io\.md\.txt:60:5: warning: .*close_on_destructor_get.*\n.*\n.*\n.*'efl_io_closer_close_on_invalidate_get'\?/,
  );
  const names = new Set(
    Array.from(site.stderr.matchAll(/The API has no '(.*?)' \[unknown-api-name\]/g), (match: string[]) => match[1]),
  );
  expect([...names].toSorted()).toEqual([
    'EFL_LOOP_TIMER_EVENT_TICK',
    'EFL_UI_EVENT_CLICKED',
    'Efl.Loop.Fd',
    'Efl.Ui.Focus.User',
    'Elm.Widget',
    'efl_gfx_size_hint_max_set',
    'efl_gfx_size_hint_min_set',
    'efl_gfx_size_set',
    'efl_io_closer_close_on_destructor_get',
    'efl_io_closer_close_on_destructor_set',
    'efl_loop_timer_pending_get',
  ]);
  expect(site.stderr).not.toMatch(/\[(?:dead-anchor|dead-image|dead-include|unknown-markup|guide-url-clash)\]/);
});
