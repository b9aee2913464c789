/**
 * Reads the markup that Docusaurus, MkDocs and Hugo add to Markdown. Each marker is replaced with Markdown of the same
 * length that has the right structure, so the parser does the nesting and all positions stay right.
 */
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { ParseState } from '../document.ts';
import { replaceNodes } from '../nodes.ts';
import { faultAt, startOf } from '../report.ts';
import { makeBoxes } from './boxes.ts';
import { parseCommonMark } from './commonmark.ts';

/** `:::warning` and `:::` become rules, which end the block before them. */
const FENCE = /^(?<prefix>[ \t>]*)(?<fence>:{3,}(?: ?\{?[A-Za-z][\w-]*\}?(?:[ [{].*)?|[ \t]*))$/;
/** `!!! note`, `??? note` and `=== "Tab"` become footnotes, which hold the lines that are indented by four spaces. */
const HEADER =
  /^(?<before>[ \t>]*)(?<header>(?:(?:!!!|\?\?\?\+?) ?[A-Za-z]{2}[\w -]{0,80}|===[+!]? (?="))(?:".*" *)?)$/;
/** `[text]({{< ref "page.md" >}})` becomes a plain link. */
const HUGO_LINK = /\]\(\{\{[<%] *(?:rel)?ref +"?(?<path>[^"<>\s]{1,500})"? *[>%]\}\}(?<anchor>#[^<>)\s]{0,500})?\)/;
const MARKER = new RegExp([FENCE, HEADER, HUGO_LINK].map(({ source }) => source).join('|'), 'gm');

/** Hugo's shortcodes, Jekyll's tags and MkDocs' snippets. */
const TEMPLATE = /\{\{[<%] *[a-z][\w-]*|\{%-? *(?!end)[a-z]\w*|^ *--8<--/gm;
const TOC = /^\[(?:TOC|\[_?TOC_?\])\]$/im;

export function parseWithDialects(markdown: string, state: ParseState): Root {
  const markers = new Map<number, string>();
  const rewrite = (isWanted: (offset: number) => boolean): string =>
    markdown.replace(MARKER, (whole: string, ...rest) => {
      const { prefix, fence, before, header, path, anchor = '' } = rest.at(-1) as Partial<Record<string, string>>;
      const indent = prefix ?? before ?? '';
      // A link is known by where it ends, and a block by where it starts.
      const offset = (rest.at(-3) as number) + (path ? whole.length : indent.length);
      if (!isWanted(offset)) return whole;
      markers.set(offset, fence ?? header ?? '');
      if (path) return `${`](<${path}${anchor}>`.padEnd(whole.length - 1)})`;
      return `${indent}${fence ? '___' : '[^!]:'}`.padEnd(whole.length);
    });
  let rewritten = rewrite(() => true);
  let tree = parseCommonMark(rewritten);
  const used = markers.size > 0 ? markersUsed(tree, markers) : undefined;
  if (used && used.size < markers.size) {
    // The others are in code, and must stay as typed.
    markers.clear();
    tree = parseCommonMark((rewritten = rewrite((offset) => used.has(offset))));
  }
  warnOfTemplates(tree, rewritten, state);
  if (markers.size > 0) makeBoxes(tree, markers, state);
  // Every page has a table of contents already.
  if (TOC.test(markdown)) {
    replaceNodes(tree, (node) => {
      const written = node.type === 'paragraph' ? markdown.slice(startOf(node), node.position?.end.offset) : '';
      return TOC.exec(written)?.[0] === written ? [] : undefined;
    });
  }
  return tree;
}

function markersUsed(tree: Root, markers: ReadonlyMap<number, string>): Set<number> {
  const used = new Set<number>();
  visit(tree, (node) => {
    const isBlock = node.type === 'thematicBreak' || node.type === 'footnoteDefinition';
    const isLink = node.type === 'link' || node.type === 'image';
    const offset = isBlock ? startOf(node) : isLink ? node.position?.end.offset : undefined;
    if (offset !== undefined && markers.has(offset)) used.add(offset);
  });
  return used;
}

function warnOfTemplates(tree: Root, markdown: string, { source, diagnostics }: ParseState): void {
  if (markdown.search(TEMPLATE) === -1) return;
  const isInCode = new Uint8Array(markdown.length);
  visit(tree, (node) => {
    if (node.type === 'code' || node.type === 'inlineCode') isInCode.fill(1, startOf(node), node.position?.end.offset);
  });
  const message = "This is another site generator's template code, which eodoc does not run";
  const hint = 'Replace it with Markdown, or put it in backticks.';
  for (const { 0: found, index } of markdown.matchAll(TEMPLATE)) {
    if (isInCode[index + found.length - 1]) continue;
    diagnostics.push(faultAt(source, index, { code: 'unknown-markup', message, hint, length: found.length }));
  }
}
