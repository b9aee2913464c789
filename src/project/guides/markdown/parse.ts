import type { Heading, Root } from 'mdast';
import type { Reading } from '../document.ts';
import { eachNode } from '../nodes.ts';
import { markCallout } from './callouts.ts';
import { groupDefinitions } from './definition-lists.ts';
import { readFrontMatter } from './front-matter.ts';
import { inlineReferences } from './references.ts';
import { readMacros, readWikiHabits } from './wiki-habits.ts';
import { parseInWindows } from './windows.ts';

export function parseMarkdown(reading: Reading): Root {
  const { source, format } = reading;
  const tree = parseInWindows(source, readFrontMatter(reading));
  inlineReferences(tree);
  readMacros(tree, reading);
  if (format === 'efl-markdown') readWikiHabits(tree, reading);
  groupDefinitions(tree, source.text);
  eachNode(tree, (node) => {
    if (node.type === 'heading') readOwnId(node);
    if (node.type === 'blockquote') markCallout(node);
    if (node.type === 'blockquote' || node.type === 'listItem') groupDefinitions(node, source.text);
  });
  return tree;
}

/** `## Title {#id}`, where Markdown Extra also allows closing signs before the braces. */
function readOwnId(heading: Heading): void {
  const last = heading.children.at(-1);
  if (last?.type !== 'text') return;
  const [whole, id] = /(?: #{1,6})? ?\{#([\w.:-]{1,200})\}$/.exec(last.value) ?? [];
  if (whole === undefined) return;
  last.value = last.value.slice(0, -whole.length);
  heading.data = { id };
}
