/** The one pass that links names in text: in docstrings, guides and Doxygen's comments. */
import type { InlineCode, Parents, PhrasingContent, RootContent, Text } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { splitText } from '../guides/nodes.ts';
import { findEolianName, findMember, findName, namesInCode, type Lookup } from './find.ts';
import type { ApiSymbol } from './symbols.ts';

export interface Linker extends Lookup {
  /**
   * How the text writes an Eolian name. A guide marks one with `@` or as code, and Doxygen's text has no mark for one.
   * In a docstring, the loader has resolved them already. C names follow one rule everywhere.
   */
  eolianNames: 'marked' | 'unmarked' | 'resolved';
  /** Where a name leads, if not to its symbol's URL. With no URL, the name is shown as plain code. */
  urlOf?: (symbol: ApiSymbol) => string | undefined;
  /** The names that mean something else in this text, such as the parameters of a function. */
  localNames?: readonly string[];
  /** Finds the entry of a name that the API no longer has. `title` says when it went. */
  findRemoved?: (name: string) => { url: string; title: string } | undefined;
  /** Called for each name in inline code that the API does not have. */
  onOtherName?: (name: string, node: InlineCode) => void;
  /** Whether the reference at `index` was escaped in the source. */
  isEscaped?: (node: Text, index: number) => boolean;
  /** Called for an `@Class.member` that the API does not have, right after `isEscaped` was called for it. */
  onDeadReference?: (name: string, node: Text) => void;
}

const REFERENCE = /(?<![\w@/])@(?:\[(?<event>[A-Z]\w*(?:[.,]\w+)+)\]|(?<plain>[A-Z]\w*(?:\.\w+)*(?:,\w+)*))/g;
/** A name with no underscore or dot may be an English word, and one beside a slash is part of a path. */
const BARE_NAME = /(?<![\w./-])[A-Za-z][A-Za-z0-9]*(?:[._]_*[A-Za-z0-9]+)+(?![\w/])(?:\(\))?/g;
const REFERENCE_OR_BARE_NAME = new RegExp(`${REFERENCE.source}|${BARE_NAME.source}`, 'g');
/** The types of node, and the tags of elements, that must not hold a link. */
const UNLINKABLE = /^(?:link|linkReference|a|pre|summary)$/;
const HEADING = /^(?:heading|h[1-6])$/;

/** Links inline code that is a name of the API, and names in running text. In a heading, only marked names are linked. */
export function linkNames(parent: Parents, linker: Linker, isInHeading = false): void {
  parent.children = parent.children.flatMap((node): RootContent | RootContent[] => {
    const sort = node.type === 'element' ? node.tagName : node.type;
    if (node.type === 'text') return node.data?.literal ? node : linkText(node, linker, isInHeading);
    if (node.type === 'inlineCode' || (node.type === 'element' && sort === 'code')) {
      const code = linkCode(node, linker, linker.eolianNames !== 'resolved');
      if (code) return code;
    }
    if ('children' in node && !UNLINKABLE.test(sort)) linkNames(node, linker, isInHeading || HEADING.test(sort));
    return node;
  });
}

/** Gives nothing unless the code is a known name. */
function linkCode(code: PhrasingContent, linker: Linker, mayBeEolian: boolean): RootContent | undefined {
  const written = toString(code);
  // Code such as `data` is nearly always a parameter, even if some header declares that name.
  const names = /^[a-z]+$/.test(written) ? [] : namesInCode(written);
  if (names.some((name) => linker.localNames?.includes(name))) return code;
  const symbols = names.map((name) => (mayBeEolian ? findName(linker, name) : linker.names.byCName(name)));
  const unknown = names.find((_, index) => !symbols[index]);
  if (unknown !== undefined && code.type === 'inlineCode' && code.position) linker.onOtherName?.(unknown, code);
  const symbol = symbols.find(Boolean);
  if (symbol) return linkTo(symbol, code, linker);
  return unknown !== undefined && (mayBeEolian || !unknown.includes('.'))
    ? linkToRemoved(unknown, code, linker)
    : undefined;
}

function linkText(node: Text, linker: Linker, isInHeading: boolean): RootContent | RootContent[] {
  const { eolianNames } = linker;
  if (!/[._@][\w[]/.test(node.value)) return node;
  return splitText(node, eolianNames === 'marked' ? REFERENCE_OR_BARE_NAME : BARE_NAME, (match) => {
    const [value] = match;
    if (value.startsWith('@')) return linkReference(match, node, linker);
    return isInHeading ? undefined : linkCode({ type: 'inlineCode', value }, linker, eolianNames === 'unmarked');
  });
}

function linkReference({ groups = {}, index }: RegExpExecArray, node: Text, linker: Linker): RootContent | undefined {
  if (linker.isEscaped?.(node, index)) return undefined;
  const { event, plain = '' } = groups;
  const name = event ?? plain;
  const symbol = event ? findMember(linker, event, 'event') : findEolianName(linker, plain);
  const code: InlineCode = { type: 'inlineCode', value: name, position: node.position };
  if (symbol) return linkTo(symbol, code, linker);
  // A name without a dot, such as `@Someone`, is probably a person.
  if (!name.includes('.')) return undefined;
  linker.onDeadReference?.(name, node);
  return linkToRemoved(name, code, linker) ?? code;
}

function linkTo(symbol: ApiSymbol, code: PhrasingContent, { urlOf, eolianNames }: Linker): RootContent {
  const url = urlOf ? urlOf(symbol) : symbol.url;
  if (url === undefined) return code;
  if (symbol.deprecated && eolianNames !== 'resolved') return markedLink('deprecated', url, 'Deprecated', code);
  return { type: 'link', url, children: [code], position: code.position };
}

function linkToRemoved(name: string, code: PhrasingContent, { findRemoved }: Linker): RootContent | undefined {
  const removed = findRemoved?.(name);
  return removed && markedLink('removed', removed.url, removed.title, code);
}

function markedLink(mark: 'removed' | 'deprecated', url: string, title: string, code: PhrasingContent): RootContent {
  const data = { hProperties: { className: [mark] } };
  return { type: 'link', url, title, data, children: [code], position: code.position };
}
