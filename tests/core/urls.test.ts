import { expect, test } from 'vitest';
import { filePathOf, guideUrl, mediaUrl } from '../../src/core/urls.ts';
import { projectOf } from '../support/projects.ts';

test('a published file keeps its extension last, and its own URL', () => {
  const names = ['flow (1).svg', 'flow [1].svg', 'logo@2x.svg', 'a & b.svg', 'a,b.min.svg', '.svg', 'a@b/c.svg'];
  const urls = names.map(mediaUrl);
  expect(urls.filter((url) => !/^media\/[^.].*\.svg$/.test(url))).toEqual([mediaUrl('.svg')]);
  expect(new Set(urls).size).toBe(names.length);
  expect(mediaUrl('a/b c.png')).toBe('media/a/b%20c.png');
});

test('a plus is escaped in a link, and stays a plus on disk', () => {
  expect([guideUrl('c++'), filePathOf(guideUrl('c++'))]).toEqual(['guides/c%2B%2B/', 'guides/c++/index.html']);
});

test('the events a,b and a_b each have their own URL', () => {
  const { names } = projectOf('class C { events { a,b: void; a_b: void; } }');
  expect(['a,b', 'a_b'].map((member) => names.urlOf({ declaration: 'C', member, memberKind: 'event' }))).toEqual([
    'api/c/#event-a_b',
    'api/c/#event-a_b-2',
  ]);
});
