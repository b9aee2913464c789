import { expect, test } from 'vitest';
import { navItemsHtml } from '../../../src/render/html/repeated.ts';

test('only the current link is marked, at any depth, and the mark does not stay for the next page', () => {
  const items = [
    { text: 'A', url: 'a/', items: [{ text: 'B', url: 'a/b/' }] },
    { text: 'C', url: 'c/' },
  ];
  const marked = (url?: string) => navItemsHtml(items, '../', url).match(/[^"]+(?=" aria-current="page")/g);
  expect(['a/b/', 'a/', 'c/', 'd/', undefined].map(marked)).toEqual([['../a/b/'], ['../a/'], ['../c/'], null, null]);
});
