import { expect, it } from 'vitest';
import { proseSections } from '../../../src/render/guides/text.ts';
import { guidesOf } from '../../project/guides/support.ts';
import { markdownAt } from '../../support/pages.ts';

const PAGE = `====== T ======
See ''Zoo.Base''.
==== Use ====
<note>Care**ful**</note>
++++ More |
^ a ^^
| b | c |
| ::: | <code c>
d();
</code> |
++++`;

it('gives the text under each heading', async () => {
  const { page } = await guidesOf({ 'a.txt': PAGE });
  expect(proseSections(page('guides/a/'))).toEqual([
    { text: 'See Zoo.Base.' },
    { id: 'use', title: 'Use', text: 'Careful More a b c d();' },
  ]);
});

it('gives Markdown with relative links, and leaves the page as it was', async () => {
  const { project, html } = await guidesOf({ 'a.txt': PAGE });
  const before = await html('guides/a/');
  expect((await markdownAt(project, 'guides/a/')).split('\n\n').filter((part) => !part.startsWith('<a id'))).toEqual([
    '# T',
    'See [`Zoo.Base`](../../api/zoo/base/index.md).',
    '## Use',
    '> **Note:**\n>\n> Care**ful**',
    '**More**',
    '| a | |\n| - | - |\n| b | c |\n| |  `d();` |\n',
  ]);
  expect(await html('guides/a/')).toBe(before);
});
