/** A guide or an addition while its links are resolved. */
import type { Heading, Root } from 'mdast';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { URLS } from '../../core/urls.ts';
import type { ApiSymbol } from '../names/symbols.ts';
import type { Reference } from '../project.ts';
import { Anchors } from './anchors.ts';
import type { Content } from './content.ts';
import type { Document } from './document.ts';
import { expandIncludes } from './includes.ts';
import { titleOfPath } from './navigation.ts';
import { addAnchors, openingOf, placeFootnotes, plainText } from './outline.ts';
import type { Placement } from './placement.ts';

export interface Draft {
  document: Document;
  placement: Placement;
  /** Of the page that shows it. */
  url: string;
  title: string;
  tree: Root;
  /** Still in `tree`. */
  opening?: Heading;
  /** Shared by all additions to one page. */
  anchors: Anchors;
}

export function draftAll(
  content: Content,
  placements: ReadonlyMap<Document, Placement>,
  { names }: Reference,
  diagnostics: Diagnostic[],
): Map<Document, Draft> {
  const anchorsByUrl = new Map<string, Anchors>();
  const drafts = new Map<Document, Draft>();
  const rank = (placement: Placement): number =>
    Number(placement.kind === 'addition' && Boolean(placement.symbol?.owner));
  // What is added to a declaration comes before what is added to its members.
  for (const [document, placement] of [...placements].toSorted(([, a], [, b]) => rank(a) - rank(b))) {
    const tree = expandIncludes(content, document, diagnostics);
    const symbol = placement.kind === 'addition' ? placement.symbol : undefined;
    const url =
      placement.kind === 'guide'
        ? placement.url
        : (names.pages.get(symbol?.owner ?? symbol?.name ?? '') ?? URLS.reference);
    const anchors = anchorsByUrl.get(url) ?? new Anchors();
    anchorsByUrl.set(url, anchors);
    let opening = openingOf(tree, document);
    const title =
      placement.kind === 'guide'
        ? (document.meta.title ?? (plainText(opening) || titleOfPath(placement.path)))
        : (symbol?.name ?? 'Reference');
    if (placement.kind === 'addition') {
      // The page has its title already; any other heading starts a section of it.
      if (plainText(opening) === title) tree.children = tree.children.filter((node) => node !== opening);
      opening = undefined;
      if (symbol?.owner && tree.children.length > 0) introduceMember(tree, symbol);
    }
    addAnchors(tree, anchors, opening);
    placeFootnotes(tree, anchors);
    drafts.set(document, { document, placement, url, title, tree, opening, anchors });
  }
  return drafts;
}

/** The name becomes a link to the member, as all inline code does. */
function introduceMember(tree: Root, { name, url }: ApiSymbol): void {
  tree.data = { ...tree.data, member: url.slice(url.indexOf('#') + 1) };
  for (const node of tree.children) if (node.type === 'heading' && node.depth === 1) node.depth = 2;
  tree.children.unshift({ type: 'heading', depth: 1, children: [{ type: 'inlineCode', value: name }] });
}
