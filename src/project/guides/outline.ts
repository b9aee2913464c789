/** Works out a page's title, heading levels, anchors, footnotes and summary. */
import type { FootnoteDefinition, Heading as HeadingNode, ListItem, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { anchorKey, type Anchors } from './anchors.ts';
import type { Document } from './document.ts';
import { copyNode, replaceNodes, tagged, text } from './nodes.ts';
import type { Heading, Prose } from './types.ts';

export function plainText(node: unknown, includeImageAlt = true): string {
  return toString(node, { includeImageAlt }).replace(/\s+/g, ' ').trim();
}

/** Finds the heading that is the title of the whole page, if there is one. In a wiki page it can have any level. */
export function findTitleHeading(tree: Root, { source, format, meta }: Document): HeadingNode | undefined {
  const own = tree.children.filter(({ data }) => data?.file === source.name);
  const [first, ...others] = own.filter((node) => node.type === 'heading');
  if (!first) return undefined;
  const followsText = own.slice(0, own.indexOf(first)).some((node) => paragraphText(node) !== '');
  const isHighest = others.every(({ depth }) => depth > first.depth);
  if (followsText) return first.depth === 1 && isHighest ? first : undefined;
  if (meta.title !== undefined && anchorKey(meta.title) === anchorKey(plainText(first))) return first;
  const isTop = first.depth === 1 || format === 'dokuwiki';
  return (meta.title === undefined ? isTop || isHighest : isTop && isHighest) ? first : undefined;
}

/** Gives every heading and named element an id, and makes the levels start at 2 and skip none. */
export function addAnchors(tree: Root, anchors: Anchors, opening?: HeadingNode): void {
  const above: number[] = [];
  visit(tree, (node) => {
    if (node.type !== 'heading' && node.data?.id === undefined) return;
    node.data = { ...node.data, id: anchors.add(node.data?.id ?? plainText(node)) };
    if (node.type !== 'heading' || node === opening) return;
    while ((above.at(-1) ?? 0) >= node.depth) above.pop();
    above.push(node.depth);
    node.depth = Math.min(6, above.length + 1) as HeadingNode['depth'];
  });
}

export function headingsOf(tree: Root): Heading[] {
  const headings: Heading[] = [];
  visit(tree, (node) => {
    const id = node.data?.id;
    if (node.type === 'heading' && id && plainText(node))
      headings.push({ depth: node.depth, id, text: plainText(node) });
  });
  return headings;
}

/** Numbers the footnotes and lists them at the end, as plain links whose ids are unique on the page. */
export function placeFootnotes(tree: Root, anchors: Anchors): void {
  const definitions = new Map<string, FootnoteDefinition>();
  replaceNodes(tree, (node) => {
    if (node.type !== 'footnoteDefinition') return undefined;
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
    return [];
  });
  const notes = new Map<string, { item: ListItem; id: string; number: number }>();
  const number = (parent: Root | ListItem): void =>
    replaceNodes(parent, (node) => {
      if (node.type !== 'footnoteReference') return undefined;
      const definition = definitions.get(node.identifier);
      if (!definition) return [text(`[^${node.label ?? ''}]`)];
      const known = notes.get(node.identifier);
      const note = known ?? {
        item: { type: 'listItem', children: definition.children },
        id: anchors.add(`fn-${notes.size + 1}`),
        number: notes.size + 1,
      };
      const mark = tagged('sup', [
        { type: 'link', url: `#${note.id}`, children: [text(String(note.number))], data: node.data },
      ]);
      if (known) return [mark];
      notes.set(node.identifier, note);
      mark.data = { id: anchors.add(`fnref-${note.number}`) };
      note.item.data = { id: note.id };
      addBackLink(note.item, mark.data.id ?? '', node.data?.file);
      return [mark];
    });
  number(tree);
  for (const { item } of notes.values()) number(item);
  if (notes.size === 0) return;
  const children = Array.from(notes.values(), ({ item }) => item);
  tree.children.push(tagged('div', [{ type: 'list', ordered: true, children }], { className: ['footnotes'] }));
}

function addBackLink(item: ListItem, id: string, file: string | undefined): void {
  let last = item.children.at(-1);
  if (last?.type !== 'paragraph') item.children.push((last = { type: 'paragraph', children: [] }));
  const link = { url: `#${id}`, title: 'Back to the text', data: { file } };
  last.children.push(text(' '), { type: 'link', ...link, children: [text('↩')] });
}

/** No id of a reference page or the home page starts with this. */
export const ID_PREFIX = 'about-';

/** Copies a text with a prefix on its ids, so that it can be shown on a page that has ids of its own. */
export function withPrefixedIds<T extends Prose>(prose: T): T {
  const tree = copyNode(prose.tree);
  visit(tree, (node) => {
    if (node.data?.id !== undefined) node.data.id = ID_PREFIX + node.data.id;
    if (node.type === 'link' && node.url.startsWith('#')) node.url = `#${ID_PREFIX}${node.url.slice(1)}`;
  });
  return { ...prose, tree, headings: headingsOf(tree) };
}

/** The first paragraph, cut after a sentence if it is long. */
export function summaryOf(tree: Root): string {
  const whole = paragraphText(tree.children.find((node) => paragraphText(node) !== ''));
  if (whole.length <= 200) return whole;
  return /^.{40,199}[.!?](?= [A-Z])/.exec(whole)?.[0] ?? `${whole.slice(0, 200).replace(/ \S*$/, '').toWellFormed()}…`;
}

function paragraphText(node: RootContent | undefined): string {
  return node?.type === 'paragraph' ? plainText(node, false) : '';
}
