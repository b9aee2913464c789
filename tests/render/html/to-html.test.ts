import { expect, it } from 'vitest';
import { docToMdast } from '../../../eo-loader/docstring/mdast.ts';
import { Names } from '../../../src/project/names/names.ts';
import { mdastToHtml } from '../../../src/render/html/to-html.ts';
import { loadText } from '../../support/eolian.ts';

const RUN = {
  name: 'job_run',
  kind: 'c-function',
  cNames: ['job_run'],
  url: 'https://c.test/#run',
  external: true,
} as const;

function render(doc: string) {
  const { api } = loadText(`class A.B { [[${doc} ]] methods { go {} } }`);
  return mdastToHtml(docToMdast(api.get('A.B')!.doc!), { root: '../', names: new Names(api, [RUN as any]) });
}

it.each([
  ['a **b** <i>c</i>', '<p>a **b** &lt;i>c&lt;/i></p>'],
  ['@.go @A.Gone', '<p><a href="../api/a/b/#method-go"><code>go</code></a> <code>A.Gone</code></p>'],
  ['Warning: Hot', '<div class="callout callout-warning"><p class="callout-label">Warning</p>\n<p>Hot</p></div>'],
  ['job_run(), my_job_run', '<p><a href="https://c.test/#run"><code>job_run()</code></a>, my_job_run</p>'],
  ['$job_run', '<p><a href="https://c.test/#run"><code>job_run</code></a></p>'],
  ['https://x.test/job_run', '<p><a href="https://x.test/job_run">https://x.test/job_run</a></p>'],
])('renders %j', (doc, html) => expect(render(doc)).toBe(html));

it('lets no raw HTML or script URL through, whatever made the tree', () => {
  const children = [
    { type: 'html', value: '<script>x()</script>' },
    { type: 'link', url: 'javascript:x()', children: [{ type: 'text', value: 'a' }] },
  ];
  expect(mdastToHtml({ type: 'root', children } as any, { root: '', names: new Names(loadText('').api) })).toBe(
    '<a>a</a>',
  );
});
