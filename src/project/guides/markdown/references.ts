import type { Definition, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { MAX_FILE_BYTES } from '../../../../eo-loader/source/read-source.ts';
import { tooComplex } from '../limits.ts';
import { replaceNodes } from '../nodes.ts';
import { startOf } from '../report.ts';

/**
 * Turns `[text][label]` into a plain link. It gets the definition's position, because that is where a dead URL must be
 * fixed.
 */
export function inlineReferences(tree: Root): void {
  const definitions = new Map<string, Definition>();
  visit(tree, 'definition', (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
  });
  let copied = 0;
  replaceNodes(tree, (node): RootContent[] | undefined => {
    if (node.type === 'definition') return [];
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined;
    const definition = definitions.get(node.identifier);
    if (!definition) return undefined;
    const { url, title, position } = definition;
    copied += url.length + (title?.length ?? 0);
    if (copied > MAX_FILE_BYTES) {
      throw tooComplex(startOf(node), 'The URLs of these links add up to more than 4 MiB', 'Split the file up.');
    }
    if (node.type === 'imageReference') return [{ type: 'image', url, title, alt: node.alt, position }];
    return [{ type: 'link', url, title, children: node.children, position }];
  });
}
