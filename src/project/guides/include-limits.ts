/** Measures what includes would add before anything is copied, so that too much is refused at once. */
import type { RootContent } from 'mdast';
import { MAX_FILE_BYTES } from '../../../eo-loader/source/read-source.ts';
import { memoizePairs } from '../../core/memoize.ts';
import type { Content } from './content.ts';
import type { Context } from './context.ts';
import type { Document } from './document.ts';
import { includedBy, includesIn, includesOf, sectionOf } from './includes.ts';
import type { Include } from './nodes.ts';
import { faultOfNode, startOf } from './report.ts';

const MAX_INCLUDES = 1000;
/** The whole site may include as much text as one page may, and this much more for each page, such as a menu. */
const CHARACTERS_PER_PAGE = 8192;
/** An include of very little text still costs work, so it counts as this many characters. */
const SMALLEST_INCLUDE = 100;

interface Included {
  document?: Document;
  characters: number;
  includes: readonly Include[];
}

/** Finds the pages whose includes must be left out: each that includes too much, or all if together they do. */
export function refusedPages({ content, diagnostics }: Context): Set<Document> {
  const refused = new Set<Document>();
  let left = MAX_FILE_BYTES + content.documents.size * CHARACTERS_PER_PAGE;
  for (const page of content.documents.values()) {
    let [count, characters] = [0, 0];
    for (const { node, from, size } of eachInclude(content, includesOf(page), [page])) {
      characters += size;
      const isPageOver = ++count > MAX_INCLUDES || characters > MAX_FILE_BYTES;
      if (!isPageOver && characters <= left) continue;
      const message = isPageOver
        ? `With this, ${page.source.name} includes more than ${MAX_INCLUDES} pages or 4 MiB of text`
        : 'With this, the guides together include more than 4 MiB of text, plus 8 KiB for each guide';
      const hint = `Link to pages instead. Until then, all includes of ${isPageOver ? 'that page' : 'the site'} are left out.`;
      diagnostics.push(faultOfNode(from.source, node, { code: 'guide-too-complex', message, hint }));
      if (!isPageOver) return new Set(content.documents.values());
      refused.add(page);
      break;
    }
    if (!refused.has(page)) left -= characters;
  }
  return refused;
}

/** Yields the includes, each followed by those in its text. `chain` holds the pages that are being included. */
function* eachInclude(
  content: Content,
  nodes: readonly Include[],
  chain: readonly [Document, ...Document[]],
): Generator<{ node: Include; from: Document; size: number }> {
  const [from] = chain;
  for (const node of nodes) {
    const { document, characters, includes } = measure(content, node, from);
    const isExpanded = document && !chain.includes(document);
    yield { node, from, size: Math.max(isExpanded ? characters : 0, SMALLEST_INCLUDE) };
    if (isExpanded) yield* eachInclude(content, includes, [document, ...chain]);
  }
}

const measure = memoizePairs((content: Content, node: Include, from: Document): Included => {
  const document = includedBy(content, node, from);
  const section = document && sectionOf(document.tree.children, node);
  if (!document || !section) return { characters: 0, includes: [] };
  return section.length === document.tree.children.length
    ? { document, characters: document.source.text.length, includes: includesOf(document) }
    : { document, characters: lengthOf(section), includes: includesIn(section) };
});

/** How many characters the nodes were written with. The position of a list or quote may cover only its first line. */
function lengthOf(nodes: readonly RootContent[]): number {
  return nodes.reduce((length, node) => {
    const own = (node.position?.end.offset ?? 0) - startOf(node);
    return length + Math.max(1, own, 'children' in node ? lengthOf(node.children) : 0);
  }, 0);
}
