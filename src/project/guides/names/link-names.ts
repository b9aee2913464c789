import type { InlineCode, Link, Parents, RootContent, Text } from 'mdast';
import type { ApiSymbol } from '../../names/symbols.ts';
import { splitText } from '../nodes.ts';
import { findEolianName, findMember, findName, namesInCode, type Lookup } from './find.ts';

export interface Linker extends Lookup {
  urlOf: (symbol: ApiSymbol) => string;
  /** Called for each name in inline code that the API does not have. */
  onOtherName?: (name: string, node: InlineCode) => void;
  /** Whether the reference at `index` was escaped in the source. */
  isEscaped?: (reference: string, node: Text, index: number) => boolean;
  /** Called for an `@Class.member` that the API does not have, right after `isEscaped` was called for it. */
  onDeadReference?: (name: string, node: Text) => void;
}

const REFERENCE = /(?<![\w@/])@(?:\[([A-Z]\w*(?:[.,]\w+)+)\]|([A-Z]\w*(?:\.\w+)*(?:,\w+)*))/g;

/** Links inline code that is a name of the API, and `@Class.member` in text. Existing links are left alone. */
export function linkNames(parent: Parents, linker: Linker): void {
  parent.children = parent.children.flatMap((node): RootContent[] => {
    if (node.type === 'inlineCode') return [linkCode(node, linker)];
    if (node.type === 'text') return node.data?.literal ? [node] : linkReferences(node, linker);
    const isControl = node.type === 'element' && node.tagName === 'summary';
    if ('children' in node && node.type !== 'link' && node.type !== 'linkReference' && !isControl)
      linkNames(node, linker);
    return [node];
  });
}

function linkCode(node: InlineCode, linker: Linker): RootContent {
  const names = namesInCode(node.value);
  const symbols = names.map((name) => findName(linker, name));
  const unknown = names.find((_, index) => !symbols[index]);
  if (unknown !== undefined) linker.onOtherName?.(unknown, node);
  const symbol = symbols.find(Boolean);
  return symbol ? link(linker.urlOf(symbol), node) : node;
}

function linkReferences(node: Text, linker: Linker): RootContent[] {
  if (!node.value.includes('@')) return [node];
  return splitText(node, REFERENCE, ({ 0: whole, 1: event, 2: plain = '', index }) => {
    if (linker.isEscaped?.(whole, node, index)) return undefined;
    const name = event ?? plain;
    const symbol = event ? findMember(linker, event, 'event') : findEolianName(linker, plain);
    const code: InlineCode = { type: 'inlineCode', value: name, position: node.position };
    if (symbol) return link(linker.urlOf(symbol), code);
    // A name without a dot, such as `@Someone`, is probably a person.
    if (!name.includes('.')) return undefined;
    linker.onDeadReference?.(name, node);
    return code;
  });
}

function link(url: string, code: InlineCode): Link {
  return { type: 'link', url, children: [code], position: code.position };
}
