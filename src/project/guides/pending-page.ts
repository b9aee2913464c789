/** A guide or an addition whose includes are expanded, but whose links are not resolved yet. */
import type { Heading, Root } from 'mdast';
import { URLS } from '../../core/urls.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';
import { Anchors } from './anchors.ts';
import type { Context } from './context.ts';
import type { Document } from './document.ts';
import { refusedPages } from './include-limits.ts';
import { expandIncludes } from './includes.ts';
import { navigationNodeOf, type NavigationNode } from './navigation.ts';
import { addAnchors, findTitleHeading, placeFootnotes, plainText } from './outline.ts';
import type { Placement } from './placement.ts';

export interface PendingPage {
  document: Document;
  placement: Placement;
  /** An addition has no entry in the navigation. */
  entry?: NavigationNode;
  /** The URL of the page that shows this text. */
  url: string;
  title: string;
  tree: Root;
  /** The heading that gives the page its title. It is still part of `tree`. */
  opening?: Heading;
  /** The ids of the page. All additions to one page share them. */
  anchors: Anchors;
}

export function preparePages(placements: Map<Document, Placement>, context: Context): Map<Document, PendingPage> {
  const anchorsByUrl = new Map<string, Anchors>();
  const refused = refusedPages(context);
  const pending = new Map<Document, PendingPage>();
  const rank = (placement: Placement): number =>
    Number(placement.kind === 'addition' && Boolean(placement.symbol?.owner));
  // Additions to a declaration come before additions to its members.
  for (const [document, placement] of [...placements].toSorted(([, a], [, b]) => rank(a) - rank(b))) {
    const tree = expandIncludes(document, refused.has(document), context);
    const symbol = placement.kind === 'addition' ? placement.symbol : undefined;
    let opening = findTitleHeading(tree, document);
    const entry =
      placement.kind === 'guide' ? navigationNodeOf(placement.path, tree, document.meta, opening) : undefined;
    const url = entry?.guide.url ?? symbol?.url.split('#')[0] ?? URLS.reference;
    const title = entry?.guide.title ?? symbol?.name ?? 'Reference';
    const anchors = anchorsByUrl.get(url) ?? new Anchors();
    anchorsByUrl.set(url, anchors);
    if (placement.kind === 'addition') {
      // The reference page already has a title, so a heading that repeats it is dropped. Any other starts a section.
      if (plainText(opening) === title) tree.children = tree.children.filter((node) => node !== opening);
      opening = undefined;
      if (symbol?.owner && tree.children.length > 0) addMemberHeading(tree, symbol);
    }
    addAnchors(tree, anchors, opening);
    placeFootnotes(tree, anchors);
    pending.set(document, { document, placement, entry, url, title, tree, opening, anchors });
  }
  return pending;
}

/** Starts an addition with a heading that names its member. Like all inline code, the name later becomes a link. */
function addMemberHeading(tree: Root, { name, url }: ApiSymbol): void {
  tree.data = { ...tree.data, member: url.slice(url.indexOf('#') + 1) };
  for (const node of tree.children) if (node.type === 'heading' && node.depth === 1) node.depth = 2;
  tree.children.unshift({ type: 'heading', depth: 1, children: [{ type: 'inlineCode', value: name }] });
}
