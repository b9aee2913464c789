/** The node types that guides add to mdast, and helpers to make and change trees. */
import type { Properties } from 'hast';
import type { AlignType, Code, Node, Nodes, Parents, Root, RootContent, Text } from 'mdast';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';

/** An HTML element that mdast has no node for, such as `<details>` or `<dl>`. Its tag and attributes are safe. */
export interface GuideElement extends Node {
  type: 'element';
  tagName: string;
  properties: Properties;
  children: RootContent[];
}

/** `{{page>target}}`, which is later replaced by the target's text. */
export interface Include extends Node {
  type: 'include';
  target: string;
  flags: string[];
}

declare module 'mdast' {
  interface RootContentMap {
    element: GuideElement;
    include: Include;
  }
  interface BlockContentMap {
    element: GuideElement;
    include: Include;
  }
  interface PhrasingContentMap {
    element: GuideElement;
  }
  interface Data {
    /** The name of the file that the node's position is in. */
    file?: string;
    /** The anchor of a heading or an element. */
    id?: string;
  }
  interface RootData {
    /** For an addition to a member, the member's anchor. The tree then starts with a heading that names the member. */
    member?: string;
  }
  interface TextData {
    /** The text is shown exactly as typed, and names in it are not linked. */
    literal?: true;
  }
  interface BlockquoteData {
    /** The writer's own title for a box. */
    calloutTitle?: string;
  }
  interface CodeData {
    fileName?: string;
  }
  interface LinkData {
    /** The URL is DokuWiki's id of a page or of a media file. */
    wiki?: 'page' | 'media';
    /** The link has no text of its own, so the target's title is shown. */
    unlabelled?: true;
  }
  interface ImageData {
    wiki?: 'media';
  }
  interface TableCellData {
    header?: boolean;
    align?: AlignType;
    colSpan?: number;
    rowSpan?: number;
  }
}

export const EMPTY_TREE: Root = { type: 'root', children: [] };

export function text(value: string): Text {
  return { type: 'text', value };
}

export function tagged(tagName: string, children: RootContent[], properties: Properties = {}): GuideElement {
  return { type: 'element', tagName, properties, children };
}

/** The file that a code block shows: `<code c main.c>` in a wiki, and `title="main.c"` or `file=main.c` on a fence. */
export function fileNameOf({ data, meta }: Code): string | undefined {
  return (
    data?.fileName ??
    /\b(?:title|file)=(?:"([^"]+)"|([^\s"']+))/
      .exec(meta ?? '')
      ?.slice(1)
      .find(Boolean)
  );
}

export function positionOf(source: SourceFile, start: number, end: number): NonNullable<Node['position']> {
  return { start: { ...source.placeAt(start), offset: start }, end: { ...source.placeAt(end), offset: end } };
}

/** Replaces each node under `parent` for which `replace` returns nodes, children before their parents. */
export function replaceNodes(parent: Parents, replace: (node: RootContent) => RootContent[] | undefined): void {
  // This runs over every node many times. A loop is several times as fast as `flatMap` or unist-util-visit.
  const children: RootContent[] = [];
  for (const child of parent.children) {
    if ('children' in child) replaceNodes(child, replace);
    const replacement = replace(child);
    if (!replacement) children.push(child);
    else for (const node of replacement) children.push(node);
  }
  parent.children = children;
}

/**
 * Splits a text at each match for which `replace` gives a node. Unlike mdast-util-find-and-replace, this keeps the
 * text's position on each piece, and does not overflow the stack on a text with 70,000 matches.
 */
export function splitText(
  node: Text,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => RootContent | undefined,
): RootContent[] {
  const nodes: RootContent[] = [];
  let done = 0;
  for (const match of node.value.matchAll(pattern)) {
    const replacement = replace(match);
    if (!replacement) continue;
    if (match.index > done) nodes.push({ ...node, value: node.value.slice(done, match.index) });
    nodes.push(replacement);
    done = match.index + match[0].length;
  }
  if (done < node.value.length) nodes.push({ ...node, value: node.value.slice(done) });
  return nodes;
}

/** Makes a deep copy. Nodes that have no `data.file` get `file`. */
export function copyNode<T extends Nodes>(node: T, file?: string): T {
  const copy: T = Object.assign({}, node);
  copy.data = node.data ? { file, ...node.data } : { file };
  if ('children' in copy) copy.children = copy.children.map((child) => copyNode(child, file)) as never[];
  return copy;
}
