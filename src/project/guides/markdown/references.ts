import type { Definition, Root, RootContent } from 'mdast';
import { MAX_FILE_BYTES } from '../../../../eo-loader/source/read-source.ts';
import { tooComplex } from '../limits.ts';
import { eachNode, replaceNodes, text } from '../nodes.ts';
import { startOf } from '../report.ts';

/** Makes `[text][label]` a plain link. It takes the definition's place, since that is where a dead URL is mended. */
export function inlineReferences(tree: Root): void {
  const definitions = new Map<string, Definition>();
  eachNode(tree, (node) => {
    if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node);
  });
  let copied = 0;
  replaceNodes(tree, (node): RootContent[] | undefined => {
    if (node.type === 'definition') return [];
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined;
    const definition = definitions.get(node.identifier);
    if (!definition) {
      const label = node.referenceType === 'shortcut' ? '' : `[${node.referenceType === 'full' ? node.label : ''}]`;
      if (node.type === 'imageReference') return [text(`![${node.alt}]${label}`)];
      return [text('['), ...node.children, text(`]${label}`)];
    }
    const { url, title, position } = definition;
    copied += url.length + (title?.length ?? 0);
    if (copied > MAX_FILE_BYTES) {
      throw tooComplex(startOf(node), 'The URLs of these links come to more than 4 MiB', 'Split the file up.');
    }
    if (node.type === 'imageReference') return [{ type: 'image', url, title, alt: node.alt, position }];
    return [{ type: 'link', url, title, children: node.children, position }];
  });
}
