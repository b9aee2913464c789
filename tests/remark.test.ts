import { join } from 'node:path';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import remarkApiLinks from '../src/remark.ts';
import { folderWith } from './support/files.ts';

function render(markdown: string, options: any) {
  const processor = unified().use(remarkParse).use(remarkApiLinks, options).use(remarkRehype).use(rehypeStringify);
  return processor.processSync(markdown);
}

test('links to the site from sources, inherited members too, and tells of a dead reference', () => {
  const folder = folderWith({ 'a.eo': 'class Device { methods { off { } } } class Lamp extends Device { }' });
  const file = render('`Lamp.off` or @Lamp.explode', { sources: [folder], url: 'https://example.org/docs' });
  expect(String(file)).toBe(
    '<p><a href="https://example.org/docs/api/device/#method-off"><code>Lamp.off</code></a> or <code>Lamp.explode</code></p>',
  );
  expect(file.messages).toMatchObject([{ ruleId: 'unknown-api-name' }]);
});

test('links to the site from its symbols.json', () => {
  const symbols = [{ name: 'Lamp.off', kind: 'method', cNames: ['lamp_off'], url: 'api/lamp/#method-off' }];
  const folder = folderWith({ 'symbols.json': JSON.stringify({ format: 'eodoc-symbols', version: 1, symbols }) });
  expect(String(render('`lamp_off()`', { symbols: join(folder, 'symbols.json'), url: '../' }))).toBe(
    '<p><a href="../api/lamp/#method-off"><code>lamp_off()</code></a></p>',
  );
});

test('stops at names that it cannot read, and at a wrong call', () => {
  const folder = folderWith({ 'a.eo': 'class {', 'symbols.json': '<html>' });
  expect(() => render('', { sources: [folder], url: '/' })).toThrow('a.eo:1:7: error');
  expect(() => render('', { symbols: join(folder, 'symbols.json'), url: '/' })).toThrow('not JSON');
  expect(() => render('', { sources: [folder] })).toThrow("url: '/docs/'");
});
