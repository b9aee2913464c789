import { expect, it } from 'vitest';
import { Catalogue } from '../../../src/project/catalogue/catalogue.ts';
import { docHtml } from '../../../src/render/html/text.ts';
import { treeHtml } from '../../../src/render/html/tree.ts';
import { docOf } from '../../../src/render/page/docs.ts';
import { loadText } from '../../support/eolian.ts';

const RUN = {
  name: 'job_run',
  kind: 'c-function',
  cNames: ['job_run'],
  url: 'https://c.test/#run',
  origin: 'linked',
  summary: '',
} as const;

function treeOf(doc: string) {
  const { api } = loadText(`class A.B { [[${doc} ]] methods { go {} } }`);
  return docOf({ names: new Catalogue(api, [RUN as any]) } as any, api.get('A.B')!.doc)!.tree;
}

it.each([
  ['a **b** <i>c</i>', '<p>a **b** &lt;i>c&lt;/i></p>'],
  ['@.go @A.Gone', '<p><a href="../api/a/b/#method-go"><code>go</code></a> <code>A.Gone</code></p>'],
  ['Warning: Hot', '<div class="callout callout-warning"><p class="callout-label">Warning</p>\n<p>Hot</p></div>'],
  ['job_run(), my_job_run', '<p><a href="https://c.test/#run"><code>job_run()</code></a>, my_job_run</p>'],
  ['$job_run', '<p><a href="https://c.test/#run"><code>job_run</code></a></p>'],
  ['https://x.test/job_run', '<p><a href="https://x.test/job_run">https://x.test/job_run</a></p>'],
])('renders %j, with and without the short cut for plain paragraphs', (doc, html) => {
  expect(treeHtml(treeOf(doc), '../')).toBe(html);
  expect(docHtml(treeOf(doc), '../').replaceAll('&gt;', '>')).toBe(html);
});

it('lets no raw HTML or script URL through, whatever made the tree', () => {
  const children = [
    { type: 'html', value: '<script>x()</script>' },
    { type: 'link', url: 'javascript:x()', children: [{ type: 'text', value: 'a' }] },
  ];
  expect(docHtml({ type: 'root', children } as any, '')).toBe('<a>a</a>');
  expect(docHtml({ type: 'root', children: [{ type: 'paragraph', children }] } as any, '')).toBe('<p><a>a</a></p>');
});
