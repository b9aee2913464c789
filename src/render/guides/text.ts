/** Guides as plain text, for search. */
import type { Nodes } from 'mdast';
import type { Prose } from '../../project/guides/types.ts';

export interface Section {
  /** Absent for the text before the first heading. */
  id?: string;
  title?: string;
  text: string;
}

const INLINE = new Set(['text', 'inlineCode', 'emphasis', 'strong', 'delete', 'link', 'image', 'break']);
const INLINE_TAGS =
  /^(?:abbr|b|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strike|strong|sub|sup|tt|u|var|wbr)$/;
/** The plain text under each heading, code included. */
export function proseSections({ tree }: Prose): Section[] {
  const sections: Section[] = [{ text: '' }];
  for (const node of tree.children) {
    const words = spacedTextOf(node).replace(/\s+/g, ' ').trim();
    const last = sections.at(-1);
    if (node.type === 'heading') sections.push({ id: node.data?.id, title: words, text: '' });
    else if (last && words) last.text += last.text ? ` ${words}` : words;
  }
  return sections.filter((section) => section.title ?? section.text);
}

function spacedTextOf(node: Nodes): string {
  const own = 'children' in node ? node.children.map(spacedTextOf).join('') : 'value' in node ? node.value : ' ';
  return isInline(node) ? own : ` ${own} `;
}

export function isInline(node: Nodes): boolean {
  return node.type === 'element' ? INLINE_TAGS.test(node.tagName) : INLINE.has(node.type);
}
