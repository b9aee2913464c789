/** Reads PHP Markdown Extra's definition lists (a term, then a line `: text`), which remark parses as paragraphs. */
import type { Paragraph, Parents, PhrasingContent, RootContent } from 'mdast';
import { tagged, text, type GuideElement } from '../nodes.ts';

export function groupDefinitions(parent: Parents, sourceText: string): void {
  const blocks: RootContent[] = [];
  let list: GuideElement | undefined;
  for (const node of parent.children) {
    const items = node.type === 'paragraph' ? itemsOf(node, sourceText) : undefined;
    const before = blocks.at(-1);
    if (items?.[0]?.tagName === 'dd' && before?.type === 'paragraph') {
      items.unshift(tagged('dt', before.children));
      blocks.pop();
    }
    if (list !== blocks.at(-1)) list = undefined;
    if (!items || (items[0]?.tagName === 'dd' && !list)) blocks.push(node);
    else {
      if (!list) blocks.push((list = { ...tagged('dl', []), position: node.position }));
      for (const item of items) list.children.push(item);
    }
  }
  parent.children = blocks;
}

function itemsOf(paragraph: Paragraph, sourceText: string): GuideElement[] | undefined {
  const written = sourceText.slice(paragraph.position?.start.offset, paragraph.position?.end.offset);
  if (!/^[ \t>]*:[ \t]/m.test(written)) return undefined;
  const items: GuideElement[] = [];
  for (const line of linesOf(paragraph.children)) {
    const [first] = line;
    const last = items.at(-1);
    if (first?.type === 'text' && /^:[ \t]/.test(first.value)) {
      items.push(tagged('dd', [{ ...first, value: first.value.slice(1).trimStart() }, ...line.slice(1)]));
    } else if (last?.tagName === 'dd') {
      for (const node of [text('\n'), ...line]) last.children.push(node);
    } else items.push(tagged('dt', line));
  }
  return items.some(({ tagName }) => tagName === 'dd') ? items : undefined;
}

function linesOf(nodes: readonly PhrasingContent[]): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'break') lines.push([]);
    else if (node.type !== 'text') lines.at(-1)?.push(node);
    else {
      node.value.split('\n').forEach((value, index) => {
        if (index > 0) lines.push([]);
        if (value) lines.at(-1)?.push({ ...node, value });
      });
    }
  }
  return lines;
}
