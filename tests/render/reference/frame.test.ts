import { expect, test } from 'vitest';
import { sourcePageUrl } from '../../../src/core/urls.ts';
import { descriptionTag } from '../../../src/render/html/text.ts';

test("a page's description holds nothing that looks like markup", () => {
  expect(descriptionTag('<a href="x">')).toBe('<meta name="description" content="&lt;a href&#61;&quot;x&quot;&gt;">');
});

test('source files that differ only by case keep a page each on a case-blind disk', () => {
  const urls = ['a/c.eo', 'a/C.eo', 'A/c.eo'].map((file) => sourcePageUrl(file).toLowerCase());
  expect(new Set(urls).size).toBe(3);
  expect(urls[0]).toBe('source/a/c.eo/');
});
