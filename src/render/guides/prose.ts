import type { Code, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { apiLanguageOf, ExampleNames, namesUsed } from '../../project/guides/names/code-names.ts';
import { findEolianName } from '../../project/catalogue/find.ts';
import { copyNode, replaceNodes } from '../../project/guides/nodes.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import { loadLanguages } from '../highlight/languages.ts';
import type { Token } from '../highlight/roles.ts';
import { present, type Doc } from '../page/text.ts';
import { markOutdated } from './outdated.ts';

declare module 'mdast' {
  interface CodeData {
    /** The code, highlighted and linked. */
    lines?: Token[][];
  }
}

/** Longer code is shown plain, since a highlighter can take minutes over it. */
export const MAX_HIGHLIGHTED = 100_000;

/** Written text as page data: a copy of its tree with the code highlighted. */
export async function proseDoc(project: Project, written: Root): Promise<Doc> {
  const tree = copyNode(written);
  const blocks: Code[] = [];
  visit(tree, 'code', (node) => void blocks.push(node));
  await loadLanguages(blocks.flatMap(({ lang }) => lang ?? []));
  const showCode = codeShower(project, blocks);
  if (blocks.length > 0) replaceNodes(tree, (node) => (node.type === 'code' ? showCode(node) : undefined));
  return { kind: 'doc', tree };
}

/**
 * Gives a function that highlights and links a code block, and puts a notice before one that uses removed names. The
 * names that any of `blocks` defines are the text's own.
 */
export function codeShower(project: Project, blocks: readonly Code[]): (block: Code) => RootContent[] {
  const own = new ExampleNames();
  for (const block of blocks) own.add(block, (name) => project.names.pages.has(name));
  return (block) => {
    const api = apiLanguageOf(block);
    const urlOf = (name: string): string | undefined =>
      (api === 'c' ? project.names.byCName(name) : findEolianName(project, name))?.url;
    const plain = highlight(block.value, block.value.length > MAX_HIGHLIGHTED ? '' : (block.lang ?? ''), api && urlOf);
    const used = new Set(Array.from(api ? namesUsed(block.value, api) : [], ({ name }) => name));
    const { lines, notice } = markOutdated(project, plain, (name) => used.has(name) && !own.has(name));
    return present<RootContent>([notice, { ...block, data: { ...block.data, lines } }]);
  };
}
