import type { Parents, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { memoize } from '../../core/memoize.ts';
import { anchorKey } from './anchors.ts';
import { findDocument, type Content } from './content.ts';
import type { Context } from './context.ts';
import type { Document } from './document.ts';
import { splitAt } from './dokuwiki/links.ts';
import { levelsOf, MAX_DEPTH, tooDeep } from './limits.ts';
import { targetOf } from './links/paths.ts';
import { copyNode, type Include } from './nodes.ts';
import { faultOfNode, quote, type Fault } from './report.ts';

export const includesOf = memoize(({ tree, source }: Document): Include[] =>
  source.text.includes('{{') ? includesIn(tree.children) : [],
);

export function includesIn(children: RootContent[]): Include[] {
  const includes: Include[] = [];
  visit({ type: 'root', children } satisfies Root, 'include', (node) => void includes.push(node));
  return includes;
}

/** Finds the guide that an include names. Only guides in the content folder can be included. */
export function includedBy(content: Content, { target }: Include, from: Document): Document | undefined {
  const [page] = splitAt(target, '#');
  return page === ''
    ? from
    : findDocument(content.paths, targetOf(page, from.source.name, true, content.mount).candidates);
}

/** The guides that some guide includes. */
export const includedDocuments = memoize((content: Content): Set<Document | undefined> => {
  const pages = [...content.documents.values()];
  return new Set(pages.flatMap((page) => includesOf(page).map((node) => includedBy(content, node, page))));
});

/** Copies a guide's tree, replacing each include with the text that it names, or with nothing if `isRefused`. */
export function expandIncludes(page: Document, isRefused: boolean, { content, diagnostics }: Context): Root {
  let count = 0;

  const expand = (parent: Parents, chain: readonly Document[], depth: number): void => {
    parent.children = parent.children.flatMap((node): RootContent[] => {
      if (node.type === 'include') return include(node, chain, depth);
      if ('children' in node) expand(node, chain, depth + levelsOf(node));
      return [node];
    });
  };

  const include = (node: Include, chain: readonly Document[], depth: number): RootContent[] => {
    const from = chain.at(-1) ?? page;
    const refuse = (fault: Fault): [] => (diagnostics.push(faultOfNode(from.source, node, fault)), []);
    if (isRefused) return [];
    const document = includedBy(content, node, from);
    if (!document) {
      const message = `There is no page ${quote(node.target)} to include`;
      return refuse({ code: 'dead-include', message, hint: 'Only pages of the content folder can be included.' });
    }
    if (chain.includes(document)) {
      const names = [...chain.slice(chain.indexOf(document)), document].map(({ source }) => source.name);
      const message = `A page includes itself: ${names.join(' → ')}`;
      return refuse({ code: 'include-cycle', message, hint: 'Remove one of the includes.' });
    }
    const children = sectionOf(document.tree.children, node);
    if (!children)
      return refuse({ code: 'dead-include', message: `There is no section ${quote(node.target)} to include` });
    if (depth >= MAX_DEPTH) return refuse(tooDeep(0).fault);
    const part = copyNode({ ...document.tree, children }, document.source.name);
    makeFootnotesUnique(part, ++count);
    expand(part, [...chain, document], depth + 1);
    return part.children;
  };

  const tree = copyNode(page.tree, page.source.name);
  if (includesOf(page).length > 0) expand(tree, [page], 0);
  return tree;
}

/** Selects the part of a page that an include asks for, with `#section`, `&firstseconly` or `&noheader`. */
export function sectionOf(nodes: RootContent[], { target, flags }: Include): RootContent[] | undefined {
  const key = anchorKey(splitAt(target, '#')[1]);
  const start = nodes.findIndex((node) => node.type === 'heading' && (!key || anchorKey(toString(node)) === key));
  const heading = nodes[start];
  if (heading?.type !== 'heading') return key ? undefined : nodes;
  const depth = flags.some((flag) => /^firstsec(?:tion)?only$/.test(flag)) ? 6 : key ? heading.depth : 0;
  const end = nodes.findIndex((node, index) => index > start && node.type === 'heading' && node.depth <= depth);
  return nodes.filter((node, index) => {
    if (node.type === 'footnoteDefinition') return true;
    if (index === start) return !flags.includes('noheader');
    return (!key || index > start) && (end === -1 || index < end);
  });
}

function makeFootnotesUnique(tree: Root, serial: number): void {
  visit(tree, (node) => {
    if (node.type === 'footnoteReference' || node.type === 'footnoteDefinition') node.identifier += ` ${serial}`;
  });
}
