import type { Element, ElementContent, Root } from 'hast';
import { memoize } from '../../core/memoize.ts';
import type { Names } from '../../project/names/names.ts';
import { isHandWrittenC } from '../../project/names/symbols.ts';

/** A name with no underscore may be an English word. */
const C_NAME = /\b[A-Za-z][A-Za-z0-9]*_\w+(?:\(\))?/g;
const UNLINKABLE = new Set(['a', 'pre', 'summary', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']);

const hasHandWrittenC = memoize((names: Names) => names.symbols.some(isHandWrittenC));

/** Links the names that a tag file gives, in running text and in inline code. */
export function linkHandWrittenC(parent: Root | Element, names: Names): void {
  if (!hasHandWrittenC(names)) return;
  parent.children = parent.children.flatMap((child): ElementContent[] => {
    if (child.type === 'doctype') return [];
    if (child.type === 'text') return linkText(child.value, names);
    if (child.type !== 'element' || UNLINKABLE.has(child.tagName)) return [child];
    const [only] = child.children;
    if (child.tagName === 'code') {
      const url = only?.type === 'text' ? urlOf(only.value, names) : undefined;
      return [url === undefined ? child : link(url, child)];
    }
    linkHandWrittenC(child, names);
    return [child];
  });
}

function linkText(text: string, names: Names): ElementContent[] {
  const nodes: ElementContent[] = [];
  let done = 0;
  for (const { 0: name, index } of text.matchAll(C_NAME)) {
    const url = urlOf(name, names);
    if (url === undefined) continue;
    const code: Element = {
      type: 'element',
      tagName: 'code',
      properties: {},
      children: [{ type: 'text', value: name }],
    };
    nodes.push({ type: 'text', value: text.slice(done, index) }, link(url, code));
    done = index + name.length;
  }
  return [...nodes, { type: 'text', value: text.slice(done) }];
}

function urlOf(written: string, names: Names): string | undefined {
  const symbol = names.byCName(written.replace(/\(\)$/, ''));
  return symbol && isHandWrittenC(symbol) ? symbol.url : undefined;
}

function link(href: string, child: Element): Element {
  return { type: 'element', tagName: 'a', properties: { href }, children: [child] };
}
