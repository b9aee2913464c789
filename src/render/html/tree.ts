/** The one pipeline from mdast to HTML, for docstrings and guides. */
import type { Element, Root as HtmlRoot } from 'hast';
import type { Root } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { isSafeUrl } from '../../core/safe-url.ts';
import { href } from '../../core/urls.ts';
import { HANDLERS } from './handlers.ts';

const pipeline = unified()
  .use(remarkRehype, { handlers: HANDLERS })
  .use(() => (tree: HtmlRoot, file) => placeUrls(tree, file.data['root'] as string))
  // The only raw nodes are those that a handler makes of highlighted code.
  .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
  .freeze();

/** `root` is the way from the page to the site's root. Nodes of the type `html` are left out. */
export function treeHtml(tree: Root, root: string): string {
  return pipeline.stringify(pipeline.runSync(tree, { data: { root } }));
}

/** Makes site URLs relative to the page, and drops those that could run a script. */
function placeUrls(parent: HtmlRoot | Element, root: string): void {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    for (const key of ['href', 'src']) {
      const url = child.properties[key];
      if (typeof url !== 'string') continue;
      child.properties[key] = isSafeUrl(url) ? href(root, url) : undefined;
    }
    placeUrls(child, root);
  }
}
