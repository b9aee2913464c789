import { expect, test } from 'vitest';
import { closestFirst, proseHits } from '../../../src/browser/search/prose-hits.ts';
import { packPage } from '../../../src/core/search/prose-format.ts';

/** A page as Pagefind gives it back. The words that it matched are written with a star. */
function found(url: string, texts: Record<string, string>) {
  const sections = Object.entries(texts).map(([anchor, text]) => ({ anchor, suffix: anchor && `.${anchor}`, text }));
  const packed = packPage({ url, title: 'Page', sections });
  const locations = packed.content.split(' ').flatMap((word, at) => (word.startsWith('*') ? at : []));
  return { raw_url: packed.url, content: packed.content.replaceAll('*', ''), locations };
}

const urlsFor = (typed, ...pages) => proseHits(pages, typed).map(({ url }) => url);
const shown = ([hit]) => hit.excerpt.map(([text, marked]) => (marked ? `[${text}]` : text)).join('');

test('lands on the section, marks its words, and leaves markup as text', () => {
  const hits = proseHits(
    [found('api/a/', { '': 'A ¶ top\u0085line', x: 'Drops <b>all</b> &amp; *stops' })],
    'stopping',
  );
  expect(hits).toMatchObject([{ url: 'api/a/#x', title: 'Page.x' }]);
  expect(shown(hits)).toBe('Drops <b>all</b> &amp; [stops]');
});

test('shows the stretch with the most of the words', () => {
  const page = found('api/a/', { '': `*tide ${'a '.repeat(40)}*high *tide ${'b '.repeat(40)}` });
  expect(shown(proseHits([page], 'high tide'))).toMatch(/^… (a ){5}\[high\] \[tide\] (b )+…$/);
});

test('puts words in a row before words apart, and a short text before a long one, across pages', () => {
  const first = found('api/a/', { long: `*high and *tide ${'a '.repeat(90)}`, apart: '*high and *tide' });
  const second = found('api/b/', { row: 'At *high *tide' });
  expect(urlsFor('high tide', first, second)).toEqual(['api/b/#row', 'api/a/#apart', 'api/a/#long']);
});

test('wants every word in one member or its name, but anywhere in a guide', () => {
  const texts = { one: 'Too *high', two: 'The *tide, the *tide' };
  expect(urlsFor('high tide', found('api/a/', texts), found('guides/g/', texts))).toEqual(['guides/g/#two']);
  expect(urlsFor('high tide', found('api/a/', { tide: 'Too *high' }))).toEqual(['api/a/#tide']);
});

test.each([
  ['The *x axis', 'xylophone'],
  ['See *sea_pump_stop', 'sea_pump_start'],
])('drops %j, which only starts like %s', (text, typed) => {
  expect(urlsFor(typed, found('api/a/', { x: text }), found('guides/g/', { x: text }))).toEqual([]);
});

test('reads first the pages that have the words in a row', () => {
  const results = [{ words: [1, 9] }, { words: [5, 4] }, { words: [1, 2, 3] }];
  expect(closestFirst(results, 'high tide')).toEqual([results[1], results[2], results[0]]);
  expect(closestFirst(results, 'tide')).toEqual(results);
});
