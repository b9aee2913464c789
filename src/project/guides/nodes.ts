/** What guides add to mdast, and the few ways of walking it. */
import type { Properties } from 'hast';
import type { AlignType, Node, Nodes, Parents, RootContent, Text } from 'mdast';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';

/** What mdast has no node for, such as a fold or a definition list. Its tag and attributes are known to be safe. */
export interface GuideElement extends Node {
  type: 'element';
  tagName: string;
  properties: Properties;
  children: RootContent[];
}

/** `{{page>target}}`, until the target's text takes its place. */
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
    /** The anchor of the member that an addition is about. Its first node is a heading with the member's name. */
    member?: string;
  }
  interface TextData {
    /** To be shown exactly as typed. */
    literal?: true;
  }
  interface CodeData {
    fileName?: string;
  }
  interface LinkData {
    /** The URL is DokuWiki's id of a page or of a media file. */
    wiki?: 'page' | 'media';
    /** The writer gave no text, so that the target's title can stand in. */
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

export function text(value: string): Text {
  return { type: 'text', value };
}

export function tagged(tagName: string, children: RootContent[], properties: Properties = {}): GuideElement {
  return { type: 'element', tagName, properties, children };
}

export function positionOf(source: SourceFile, start: number, end: number): NonNullable<Node['position']> {
  const point = (offset: number): { line: number; column: number; offset: number } => {
    const { line, column } = source.placeAt(offset);
    return { line, column, offset };
  };
  return { start: point(start), end: point(end) };
}

/** Calls `visit` on each node under `parent`, outer ones first. */
export function eachNode(parent: Nodes, visit: (node: RootContent) => void): void {
  if (!('children' in parent)) return;
  for (const child of parent.children) {
    visit(child);
    eachNode(child, visit);
  }
}

/** Puts what `replace` gives, if anything, in the place of each node under `parent`, inner ones first. */
export function replaceNodes(parent: Parents, replace: (node: RootContent) => RootContent[] | undefined): void {
  parent.children = parent.children.flatMap((child): RootContent[] => {
    if ('children' in child) replaceNodes(child, replace);
    return replace(child) ?? [child];
  });
}

/** Splits a text at each match for which `replace` gives a node. */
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

/** A copy that can be changed without changing the original; `file` is given to the nodes that have none. */
export function copyNode<T extends Nodes>(node: T, file?: string): T {
  const copy = { ...node, data: { file, ...node.data } };
  return 'children' in node ? { ...copy, children: node.children.map((child) => copyNode(child, file)) } : copy;
}
