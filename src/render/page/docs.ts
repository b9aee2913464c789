/** Docstrings as page data. Each is worked out once, however many pages inherit it. */
import type { Root, RootContent } from 'mdast';
import { docToMdast, phrasingOf } from '../../../eo-loader/docstring/mdast.ts';
import type { DocBlock, Doc as Docstring, DocToken, Target } from '../../../eo-loader/docstring/types.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { isSafeUrl } from '../../core/safe-url.ts';
import { replaceNodes } from '../../project/guides/nodes.ts';
import type { Catalogue } from '../../project/catalogue/catalogue.ts';
import { linkNames } from '../../project/catalogue/link-names.ts';
import type { Project } from '../../project/project.ts';
import type { Doc } from './text.ts';

/** In characters. A summary is repeated on every page that inherits or lists its member. */
const LONGEST_SUMMARY = 400;

/** Turns the references of a docstring's tree into links, where `urlOf` gives a URL. */
export function linkReferences(tree: Root, urlOf: (target: Target) => string | undefined): void {
  replaceNodes(tree, (node) => {
    if (node.type !== 'inlineCode') return undefined;
    const target = node.data?.reference?.target;
    const url = target && urlOf(target);
    return url === undefined ? undefined : [{ type: 'link', url, children: [node] }];
  });
}

function linked(names: Catalogue, tree: Root): Doc {
  linkReferences(tree, (target) => names.urlOf(target));
  linkNames(tree, { names, eolianNames: 'resolved' });
  return { kind: 'doc', tree };
}

const wholeDoc = memoizePairs((names: Catalogue, doc: Docstring) => linked(names, docToMdast(doc)));

export function docOf({ names }: Project, doc: Docstring | undefined): Doc | undefined {
  return doc?.blocks.length ? wholeDoc(names, doc) : undefined;
}

/** A doc's first block as a plain paragraph, even if it is a note or an item of a list. A long one ends in dots. */
export function summaryOf({ names }: Project, doc: Docstring | undefined): Doc | undefined {
  const first = doc?.blocks[0];
  return first && summary(names, first);
}

const summary = memoizePairs((names: Catalogue, block: DocBlock): Doc => {
  const children = phrasingOf({ ...block, tokens: shortened(block.tokens) });
  return linked(names, { type: 'root', children: [{ type: 'paragraph', children }] });
});

function shortened(tokens: DocToken[]): DocToken[] {
  let room = LONGEST_SUMMARY;
  for (const [index, token] of tokens.entries()) {
    if (token.text.length > room) {
      // Chinese and Japanese have no spaces to cut at.
      const start = token.kind === 'text' ? token.text.slice(0, room).replace(/\s\S{0,40}$|[\ud800-\udbff]$/, '') : '';
      return [
        ...tokens.slice(0, index),
        { line: token.line, column: token.column, kind: 'text', text: `${start} ...` },
      ];
    }
    room -= token.text.length;
  }
  return tokens;
}

/** A doc's opening paragraph, and the blocks after it. Either may be absent. */
export function splitDoc(project: Project, docstring: Docstring | undefined): { lead?: Doc; rest?: Doc } {
  const doc = docOf(project, docstring);
  const [first, ...others] = doc?.tree.children ?? [];
  if (first?.type !== 'paragraph') return { rest: doc };
  if (others.length === 0) return { lead: doc };
  return {
    lead: { kind: 'doc', tree: { type: 'root', children: [first] } },
    rest: { kind: 'doc', tree: { type: 'root', children: others } },
  };
}

/** Whether a node is only text, code or a plain link, as most of every docstring is. Printers take a short cut then. */
export function isSimplePhrase(node: RootContent): boolean {
  if (node.type === 'link') return !node.title && isSafeUrl(node.url) && node.children.every(isSimplePhrase);
  return node.type === 'text' || node.type === 'inlineCode';
}
