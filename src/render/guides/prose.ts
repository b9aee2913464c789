import type { Code, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { apiLanguageOf } from '../../project/guides/names/code-names.ts';
import { findEolianName } from '../../project/catalogue/find.ts';
import { copyNode } from '../../project/guides/nodes.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import { loadLanguages } from '../highlight/languages.ts';
import type { Token } from '../highlight/roles.ts';
import type { Doc } from '../page/text.ts';

declare module 'mdast' {
  interface CodeData {
    /** The code, highlighted and linked. */
    lines?: Token[][];
  }
}

/** Longer code is shown plain, since a highlighter can take minutes over it. */
const MAX_HIGHLIGHTED = 100_000;

/** Written text as page data: a copy of its tree with the code highlighted. */
export async function proseDoc(project: Project, written: Root): Promise<Doc> {
  const tree = copyNode(written);
  const blocks: Code[] = [];
  visit(tree, 'code', (node) => void blocks.push(node));
  await loadLanguages(blocks.flatMap(({ lang }) => lang ?? []));
  for (const block of blocks) block.data = { ...block.data, lines: highlightBlock(project, block) };
  return { kind: 'doc', tree };
}

function highlightBlock(project: Project, block: Code): Token[][] {
  const api = apiLanguageOf(block);
  const urlOf = (name: string): string | undefined =>
    (api === 'c' ? project.names.byCName(name) : findEolianName(project, name))?.url;
  return highlight(block.value, block.value.length > MAX_HIGHLIGHTED ? '' : (block.lang ?? ''), api && urlOf);
}
