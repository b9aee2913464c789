/** Docstrings as page data. Each is worked out once, however many pages inherit it. */
import type { Root, RootContent } from 'mdast';
import { docToMdast, phrasingOf } from '../../../eo-loader/docstring/mdast.ts';
import type { Doc as Docstring, Target } from '../../../eo-loader/docstring/types.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { isSafeUrl } from '../../core/safe-url.ts';
import { replaceNodes } from '../../project/guides/nodes.ts';
import type { Names } from '../../project/names/names.ts';
import type { Project } from '../../project/project.ts';
import { linkHandWrittenC } from './c-links.ts';
import type { Doc } from './text.ts';

/** Turns the references of a docstring's tree into links, where `urlOf` gives a URL. */
export function linkReferences(tree: Root, urlOf: (target: Target) => string | undefined): void {
  replaceNodes(tree, (node) => {
    if (node.type !== 'inlineCode') return undefined;
    const target = node.data?.reference?.target;
    const url = target && urlOf(target);
    return url === undefined ? undefined : [{ type: 'link', url, children: [node] }];
  });
}

function linked(names: Names, tree: Root): Doc {
  linkReferences(tree, (target) => names.urlOf(target));
  linkHandWrittenC(tree, names);
  return { kind: 'doc', tree };
}

const wholeDoc = memoizePairs((names: Names, doc: Docstring) => linked(names, docToMdast(doc)));

export function docOf({ names }: Project, doc: Docstring | undefined): Doc | undefined {
  return doc?.blocks.length ? wholeDoc(names, doc) : undefined;
}

/** A doc's first block as a plain paragraph, even if it is a note or an item of a list. */
export function summaryOf(project: Project, doc: Docstring | undefined): Doc | undefined {
  const first = doc?.blocks[0];
  if (!first || first.kind === 'paragraph') return splitDoc(project, doc).lead;
  return linked(project.names, { type: 'root', children: [{ type: 'paragraph', children: phrasingOf(first) }] });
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
