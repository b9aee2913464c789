import type { Heading, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { ParseState } from '../document.ts';
import { markCallout } from './callouts.ts';
import { groupDefinitions } from './definition-lists.ts';
import { parseWithDialects } from './dialects.ts';
import { readFrontMatter } from './front-matter.ts';
import { inlineReferences } from './references.ts';
import { readMacros, readWikiMarkup } from './wiki-markup.ts';

export function parseMarkdown(state: ParseState): Root {
  const { source, format } = state;
  const start = readFrontMatter(state);
  // The front matter is replaced with spaces, so that positions stay right.
  const tree = parseWithDialects(source.text.slice(0, start).replace(/[^\n]/g, ' ') + source.text.slice(start), state);
  inlineReferences(tree);
  readMacros(tree, state);
  if (format === 'efl-markdown') readWikiMarkup(tree, state);
  groupDefinitions(tree, source.text);
  visit(tree, (node) => {
    if (node.type === 'heading') readExplicitId(node);
    if (node.type === 'blockquote' && !node.data?.callout) markCallout(node);
    if (
      node.type === 'blockquote' ||
      node.type === 'listItem' ||
      (node.type === 'element' && node.tagName === 'details')
    )
      groupDefinitions(node, source.text);
  });
  return tree;
}

/** Reads the id from `## Title {#id}`. Markdown Extra also allows `## Title ## {#id}`, and MkDocs `{: #id }`. */
function readExplicitId(heading: Heading): void {
  const last = heading.children.at(-1);
  if (last?.type !== 'text') return;
  const [whole, id] = /(?: #{1,6})? ?\{:? ?#([\w.:-]{1,200}) ?\}$/.exec(last.value) ?? [];
  if (whole === undefined) return;
  last.value = last.value.slice(0, -whole.length);
  heading.data = { id };
}
