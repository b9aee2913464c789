/** Writers put menus and tables of contents in their guides. Indexed, they would make every page match every title. */
import type { Nodes } from 'mdast';
import { URLS } from '../../core/urls.ts';
import { copyNode, replaceNodes } from '../../project/guides/nodes.ts';
import type { Prose } from '../../project/guides/types.ts';

/** The same text without the list items and table cells that are nothing but a link to a guide or heading. */
export function withoutMenus(prose: Prose): Prose {
  const tree = copyNode(prose.tree);
  replaceNodes(tree, (node) =>
    (node.type === 'listItem' || node.type === 'tableCell') && isMenu(node) ? [] : undefined,
  );
  return { ...prose, tree };
}

function isMenu(node: Nodes): boolean {
  if (node.type === 'link') return node.url.startsWith(URLS.guides) || node.url.startsWith('#');
  if ('children' in node) return node.children.every(isMenu);
  return !('value' in node) || node.value.trim() === '';
}
