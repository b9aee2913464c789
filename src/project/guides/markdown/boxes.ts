/** Makes boxes and folds of Docusaurus's `:::warning` and MkDocs' `!!! warning`. */
import type { BlockContent, Parents, RootContent } from 'mdast';
import { calloutKind, calloutLabel } from '../../../core/callout.ts';
import type { ParseState } from '../document.ts';
import { MAX_DEPTH, tooDeep } from '../limits.ts';
import { tagged, text } from '../nodes.ts';
import { plainText } from '../outline.ts';
import { faultAt, startOf } from '../report.ts';
import { parseCommonMark } from './commonmark.ts';

/** `markers` has the text that was typed in place of a rule or a footnote, by its offset. */
export function makeBoxes(parent: Parents, markers: ReadonlyMap<number, string>, state: ParseState): void {
  const done: RootContent[] = [];
  const open: { marker: string; node: RootContent; index: number }[] = [];
  const close = (): void => {
    const box = open.pop();
    if (!box) return;
    const children = done.splice(box.index);
    done.push({ ...boxOf(box.marker, children), position: box.node.position });
  };
  for (const node of parent.children) {
    if ('children' in node) makeBoxes(node, markers, state);
    const { type, position } = node;
    const marker = type === 'thematicBreak' || type === 'footnoteDefinition' ? markers.get(startOf(node)) : undefined;
    if (!marker) done.push(node);
    else if (type === 'footnoteDefinition') done.push({ ...boxOf(marker, node.children), position });
    else if (/\w/.test(marker)) open.push({ marker, node, index: done.length });
    else if (open.length > 0) close();
    else done.push({ type: 'paragraph', children: [{ ...text(marker), position }], position });
    if (open.length > MAX_DEPTH) throw tooDeep(startOf(node));
  }
  for (const { node, marker } of open) {
    const fault = { message: 'This is never closed', hint: 'End it with a line of :::.', length: marker.length };
    state.diagnostics.push(faultAt(state.source, startOf(node), { code: 'unknown-markup', ...fault }));
  }
  while (open.length > 0) close();
  parent.children = done;
}

function boxOf(marker: string, children: RootContent[]): BlockContent {
  const [, sign = '', word = '', rest = ''] = /^([:!?=+]+) ?\{?([\w-]*)\}?(.*)/.exec(marker) ?? [];
  const callout = calloutKind(word) ?? 'note';
  const isLabel = /^(?:info|danger)$/i.test(word) || word.toLowerCase() === calloutLabel(callout).toLowerCase();
  const name = word.replace(/^./, (first) => first.toUpperCase());
  const title = titleOf(sign, rest.trim());
  if (/^[?=]/.test(sign) || word === 'details') {
    // All tabs are shown, one below the other.
    const open = sign === '???+' || sign.startsWith('=') || undefined;
    return tagged('details', [tagged('summary', [text(title || name || 'Details')]), ...children], { open });
  }
  const calloutTitle = title || (isLabel ? undefined : name);
  return { type: 'blockquote', children: children as BlockContent[], data: { callout, calloutTitle } };
}

/** Reads `"Title"`, `[Title]`, `{title="Title"}` or a bare title. In MkDocs, bare words are class names. */
function titleOf(sign: string, rest: string): string {
  const pattern = sign.startsWith(':') ? /^(?:\[(.*)\]|\{.*?title="(.*?)"|([^{].*))/ : /"(.*)"/;
  const written = pattern.exec(rest.slice(0, 1000))?.slice(1).find(Boolean) ?? '';
  // As a heading, `1. Setup` is not taken for a list.
  return /^[a-z\d ]*$/i.test(written) ? written.trim() : plainText(parseCommonMark(`# ${written}`));
}
