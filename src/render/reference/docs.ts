/** Docstrings as HTML. Each is rendered once, however many pages inherit it. */
import type { Root } from 'mdast';
import { blockText, docToMdast, phrasingOf } from '../../../eo-loader/docstring/mdast.ts';
import type { Doc, DocBlock } from '../../../eo-loader/docstring/types.ts';
import { escapeHtml } from '../../core/escape.ts';
import { memoize } from '../../core/memoize.ts';
import { rootOf, URLS } from '../../core/urls.ts';
import type { Names } from '../../project/names/names.ts';
import { mdastToHtml } from '../html/to-html.ts';
import { Html } from './markup.ts';
import type { View } from './view.ts';

const HOME_ROOT = rootOf(URLS.home);

/** Renders as for the home page. */
const rendererOf = memoize((names: Names) => {
  const toHtml = (tree: Root): string => mdastToHtml(tree, { root: HOME_ROOT, names });
  const inline = memoize((block: DocBlock): string => {
    if (isPlain(block)) return escapeHtml(blockText(block));
    const html = toHtml({ type: 'root', children: [{ type: 'paragraph', children: phrasingOf(block) }] });
    return html.replace(/^<p>|<\/p>\s*$/g, '');
  });
  const whole = memoize((doc: Doc): string =>
    doc.blocks.every(({ kind }) => kind === 'paragraph')
      ? doc.blocks.map((block) => `<p>${inline(block)}</p>`).join('')
      : toHtml(docToMdast(doc)),
  );
  return { inline, whole };
});

/** Most paragraphs are bare words, which need no pipeline. A word with an underscore may be a C name to link. */
function isPlain({ tokens }: DocBlock): boolean {
  return tokens.every(({ kind, text }) => kind === 'text' && !text.includes('_'));
}

/** A doc's own `<` is escaped, so only real links match. */
function moveLinks(html: string, root: string): string {
  return html.replaceAll(`<a href="${HOME_ROOT}`, `<a href="${root}`);
}

/** A whole doc, as blocks. */
export function docOf({ project, root }: View, doc: Doc | undefined): Html {
  return new Html(doc ? moveLinks(rendererOf(project.names).whole(doc), root) : '');
}

/** A doc's first paragraph, as inline content. */
export function summaryOf({ project, root }: View, doc: Doc | undefined): Html {
  const first = doc?.blocks[0];
  return new Html(first ? moveLinks(rendererOf(project.names).inline(first), root) : '');
}

/** A doc for a table's cell: a lone paragraph needs no block round it. */
export function cellDocOf(view: View, doc: Doc | undefined): Html {
  return doc?.blocks.length === 1 && doc.blocks[0]?.kind === 'paragraph' ? summaryOf(view, doc) : docOf(view, doc);
}

const split = memoize((doc: Doc): { lead?: Doc; rest?: Doc } => {
  const [first, ...others] = doc.blocks;
  if (first?.kind !== 'paragraph') return first ? { rest: doc } : {};
  return { lead: doc, rest: others.length > 0 ? { ...doc, blocks: others } : undefined };
});

/** A doc's opening paragraph as inline content, and the blocks after it. Either may be empty. */
export function splitDoc(view: View, doc: Doc | undefined): { lead: Html; rest: Html } {
  const { lead, rest } = doc ? split(doc) : {};
  return { lead: summaryOf(view, lead), rest: docOf(view, rest) };
}
