import type { InlineCode, Link, Parents, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { splitText } from '../../project/guides/nodes.ts';
import type { Names } from '../../project/names/names.ts';
import { isHandWrittenC } from '../../project/names/symbols.ts';

/** A name with no underscore may be an English word. */
const C_NAME = /\b[A-Za-z][A-Za-z0-9]*_\w+(?:\(\))?/g;
/** The types of node, and the tags of elements, that must not hold a link. */
const UNLINKABLE = /^(?:link|heading|a|pre|summary|h[1-6])$/;

/** Links the names of hand-written C, in running text and in inline code. */
export function linkHandWrittenC(parent: Parents, names: Names): void {
  const linkTo = (name: string, label: PhrasingContent): Link | undefined => {
    // Code such as `data` is nearly always a parameter, even if some header declares that name.
    const symbol = /^[a-z]+$/.test(name) ? undefined : names.byCName(name.replace(/\(\)$/, ''));
    return symbol && isHandWrittenC(symbol) ? { type: 'link', url: symbol.url, children: [label] } : undefined;
  };
  parent.children = parent.children.flatMap((child): RootContent[] => {
    if (child.type === 'text') {
      return child.value.includes('_') ? splitText(child, C_NAME, ([name]) => linkTo(name, inlineCode(name))) : [child];
    }
    if (child.type === 'inlineCode' || (child.type === 'element' && child.tagName === 'code')) {
      return [linkTo(toString(child), child) ?? child];
    }
    const sort = child.type === 'element' ? child.tagName : child.type;
    if ('children' in child && !UNLINKABLE.test(sort)) linkHandWrittenC(child, names);
    return [child];
  });
}

function inlineCode(value: string): InlineCode {
  return { type: 'inlineCode', value };
}
