/** Turns raw HTML into mdast and keeps only what is safe, so that later steps never see raw HTML. */
import type { Element, Nodes as HtmlNodes, Root as HtmlRoot, RootContent as HtmlContent } from 'hast';
import type { Heading, Html, Nodes, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize, { defaultSchema, type Options as Schema } from 'rehype-sanitize';
import { unified } from 'unified';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { calloutKind } from '../../core/callout.ts';
import { MAX_DEPTH, tooDeep } from './limits.ts';
import { positionOf, tagged, text } from './nodes.ts';
import { startOf } from './report.ts';

const KEPT = [
  ...(defaultSchema.tagNames ?? []).filter((name) => !['input', 'picture', 'source'].includes(name)),
  ...'abbr caption cite dfn figcaption figure mark note small u wbr'.split(' '),
];
const DROPPED_WHOLE = 'iframe math noembed noframes noscript object script select style svg template textarea';
const UNWRAPPED =
  'article aside audio body button center embed font footer form header html input label link meta nav picture source video';
const KNOWN = new Set([...KEPT, ...DROPPED_WHOLE.split(' '), ...UNWRAPPED.split(' ')]);
const NEEDS_NO_END = /^(?:area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|source|td|th|tr|track|wbr)$/;

/** URLs and ids pass unchanged here. They are checked later, together with those of Markdown links and headings. */
const SCHEMA: Schema = {
  tagNames: KEPT,
  strip: DROPPED_WHOLE.split(' '),
  ancestors: defaultSchema.ancestors,
  clobber: [],
  protocols: {},
  attributes: {
    '*': ['id', 'title', 'lang', 'dir', 'align'],
    a: ['href', 'name'],
    code: [['className', /^language-./]],
    details: ['open'],
    img: ['src', 'alt', 'width', 'height'],
    note: ['important', 'tip', 'warning'],
    ol: ['start'],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan', 'scope'],
  },
};

const processor = unified()
  .use(rehypeRaw, { passThrough: ['sibling'] })
  .use(() => disguiseSiblings)
  .use(rehypeSanitize, SCHEMA)
  .freeze();

/**
 * Sanitizes the HTML under `parent`. If a tag opens and closes in different nodes, those between become its children.
 */
export function sanitizeHtml(parent: Nodes, source: SourceFile): void {
  if (!('children' in parent)) return;
  for (const child of parent.children) sanitizeHtml(child, source);
  const siblings = parent.children.map(placeholderToText);
  const first = siblings.find((node) => node.type === 'html');
  parent.children = siblings;
  if (!first) return;
  checkNesting(siblings);
  const children = siblings.map((node, index) =>
    node.type === 'html' ? { type: 'raw', value: node.value, position: node.position } : { type: 'sibling', index },
  );
  const clean = processor.runSync({ type: 'root', children } as HtmlRoot, source.text);
  parent.children = clean.children.flatMap((node) => toMdast(node, { siblings, source, first }));
}

/** Turns an unknown tag into text, because `List<T>` and `<your-name>` are not meant as HTML. */
function placeholderToText(node: RootContent): RootContent {
  if (node.type !== 'html') return node;
  const name = /^<\/?([\w-]+)[^<>=]*>$/.exec(node.value)?.[1];
  return !name || KNOWN.has(name.length > 1 ? name.toLowerCase() : name) ? node : { ...node, type: 'text' };
}

/** Checks the depth before parsing, because the HTML parser becomes very slow on deeply nested tags. */
function checkNesting(nodes: readonly RootContent[]): void {
  const open: string[] = [];
  for (const node of nodes) {
    if (node.type !== 'html') continue;
    for (const { 1: slash, 2: written = '', index } of node.value.matchAll(/<(\/?)([a-z][\w-]*)/gi)) {
      const name = written.toLowerCase();
      if (slash) open.length = open.includes(name) ? open.lastIndexOf(name) : open.length;
      else if (!NEEDS_NO_END.test(name) && !/^[^<>]*\/>/.test(node.value.slice(index + 1, index + 2000)))
        open.push(name);
      if (open.length > MAX_DEPTH) throw tooDeep(startOf(node) + index);
    }
  }
}

/**
 * Disguises Markdown nodes as text, because the sanitizer drops unknown nodes. It keeps `data`, which HTML cannot set.
 */
function disguiseSiblings(parent: HtmlNodes): undefined {
  if (!('children' in parent)) return;
  parent.children = parent.children.map((child): HtmlContent => {
    disguiseSiblings(child);
    return 'index' in child ? { type: 'text', value: '', data: { sibling: child.index } as object } : child;
  });
}

interface Context {
  siblings: readonly RootContent[];
  source: SourceFile;
  first: Html;
}

function toMdast(node: HtmlContent, context: Context): RootContent[] {
  if (node.type !== 'text' && node.type !== 'element') return [];
  const sibling = context.siblings[(node.data as { sibling?: number } | undefined)?.sibling ?? -1];
  if (sibling) return [sibling];
  const { source, first } = context;
  const start = Math.min(node.position?.start.offset ?? startOf(first), source.text.length);
  const end = Math.min(Math.max(start, node.position?.end.offset ?? start), source.text.length);
  const position = positionOf(source, start, end);
  if (node.type === 'text') return [{ ...text(node.value), position }];
  const { id = node.properties['name'], name: _, ...properties } = node.properties;
  const children = node.children.flatMap((child) => toMdast(child, context));
  const made = elementToMdast({ ...node, properties }, children);
  if (!id) return [{ ...made, position }];
  if (made.type === 'heading' || made.type === 'element') return [{ ...made, position, data: { id: String(id) } }];
  const anchor = { ...tagged('span', []), data: { id: String(id) } };
  return [anchor, { ...made, position }];
}

/** Links, images, headings and code become mdast nodes, so that they are treated like those written in Markdown. */
function elementToMdast(node: Element, children: RootContent[]): RootContent {
  const { tagName, properties } = node;
  const string = (key: string): string | undefined =>
    properties[key] === undefined ? undefined : String(properties[key]);
  const phrasing = children as PhrasingContent[];
  if (/^h[1-6]$/.test(tagName))
    return { type: 'heading', depth: Number(tagName[1]) as Heading['depth'], children: phrasing };
  switch (tagName) {
    case 'a':
      if (properties['href'] === undefined) return tagged('span', children);
      return { type: 'link', url: String(properties['href']), title: string('title'), children: phrasing };
    case 'img': {
      const hProperties = { width: string('width'), height: string('height') };
      const image = { url: string('src') ?? '', alt: string('alt'), title: string('title') };
      return { type: 'image', ...image, data: { hProperties } };
    }
    case 'br':
      return { type: 'break' };
    case 'code':
      return children.every(({ type }) => type === 'text')
        ? { type: 'inlineCode', value: toString(children) }
        : tagged('code', children);
    case 'pre': {
      const code = node.children.find((child) => child.type === 'element');
      const lang = /language-(\w+)/.exec(String(code?.properties['className']))?.[1];
      return { type: 'code', lang, value: toString(children).trimEnd() };
    }
    case 'note': {
      const callout = Object.keys(properties).map(calloutKind).find(Boolean) ?? 'note';
      return { type: 'blockquote', children: [tagged('div', children)], data: { callout } };
    }
    default:
      return tagged(tagName, children, properties);
  }
}
