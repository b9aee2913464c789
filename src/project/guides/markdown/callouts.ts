import type { Blockquote, PhrasingContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { calloutKind } from '../../../core/callout.ts';

/** Marks a quote as a callout box if it starts with a label such as `[!NOTE]`, `**NOTE:**` or `**NOTE**:`. */
export function markCallout(quote: Blockquote): void {
  const [paragraph] = quote.children;
  if (paragraph?.type !== 'paragraph') return;
  const found = withoutLabel(paragraph.children);
  if (!found) return;
  quote.data = { callout: found.kind };
  paragraph.children = found.rest;
  if (found.rest.length === 0) quote.children.shift();
}

function withoutLabel(nodes: readonly PhrasingContent[]): { kind: string; rest: PhrasingContent[] } | undefined {
  const [first, second] = nodes;
  if (first?.type === 'text') {
    const [label, word = ''] = /^\[!(\w+)\]\s*/.exec(first.value) ?? [];
    const kind = calloutKind(word);
    return label && kind ? { kind, rest: trimStart(nodes, label.length) } : undefined;
  }
  if (first?.type !== 'strong') return undefined;
  const [, word = '', colon] = /^(\w+)(:?)$/.exec(toString(first)) ?? [];
  const kind = calloutKind(word);
  const after = second?.type === 'text' ? second.value : '';
  // `**Note** that this fails` is a sentence, not a label.
  const isLabel = colon || !second || second.type === 'break' || /^(?: ?:|\n)/.test(after);
  if (!kind || !isLabel) return undefined;
  return { kind, rest: trimStart(nodes.slice(1), /^ ?:?\s*/.exec(after)?.[0].length ?? 0) };
}

function trimStart(nodes: readonly PhrasingContent[], length: number): PhrasingContent[] {
  const [first, ...others] = nodes;
  if (first?.type === 'text' && first.value.length > length) {
    return [{ ...first, value: first.value.slice(length) }, ...others];
  }
  const rest = first?.type === 'text' ? others : [...nodes];
  return rest[0]?.type === 'break' ? rest.slice(1) : rest;
}
