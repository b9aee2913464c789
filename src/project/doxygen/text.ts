/** Turns Doxygen's text into mdast, with one handler for each element. */
import type { AlignType, BlockContent, Heading, ListItem, PhrasingContent, RootContent, TableCell } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { tagged, text } from '../guides/nodes.ts';
import { asBlocks, isBlock, labelled, paragraph, startingWith, strong, trimmed, unwrapped } from './blocks.ts';
import { characterOf, emojiOf } from './characters.ts';
import type { Blocks, CParameter } from './types.ts';
import { childNamed, childrenNamed, rawText, type XmlElement, type XmlNode } from './xml.ts';

/** What the text needs from the file and the folder that it is in. */
export interface TextContext {
  /** Gives the site URL of an image, if it is there. */
  imageUrl: (name: string, at: XmlElement) => string | undefined;
  cleanHtml: (html: XmlElement) => RootContent[];
  reportUnknown: (element: XmlElement) => void;
  reportEmptyListing: (file: string, at: XmlElement) => void;
  /** It sees each element first, and returns true for one that it shows elsewhere. */
  take?: (element: XmlElement) => boolean;
}

type Handler = (element: XmlElement, context: TextContext) => RootContent[];

const CALLOUTS = new Map([
  ['note', 'note'],
  ['remark', 'remark'],
  ['warning', 'warning'],
  ['attention', 'important'],
  ['important', 'important'],
]);

const LABELS = new Map([
  ['see', 'See also'],
  ['return', 'Returns'],
  ['pre', 'Precondition'],
  ['post', 'Postcondition'],
  ['param', 'Parameters'],
  ['retval', 'Return values'],
  ['exception', 'Exceptions'],
  ['templateparam', 'Template parameters'],
]);

const nothing: Handler = () => [];
const content: Handler = (element, context) => convert(element.children, context);
const blocks: Handler = (element, context) => [paragraph([]), ...blocksOf(element, context), paragraph([])];

const HANDLERS = new Map<string, Handler>(
  Object.entries({
    // An empty `para` is the character of that name in the schema, but Doxygen writes empty paragraphs far more often.
    para: blocks,
    parblock: blocks,
    internal: blocks,
    copydoc: blocks,
    center: content,
    language: content,
    javadocliteral: content,
    xmlonly: content,
    bold: wrapper(strong),
    emphasis: wrapper((children) => ({ type: 'emphasis', children })),
    ...each(
      's strike del',
      wrapper((children) => ({ type: 'delete', children })),
    ),
    underline: wrapper((children) => tagged('u', children)),
    subscript: wrapper((children) => tagged('sub', children)),
    superscript: wrapper((children) => tagged('sup', children)),
    ...each(
      'small cite ins',
      wrapper((children, { name }) => tagged(name, children)),
    ),
    ulink: wrapper((children, { attributes }) => ({ type: 'link', url: attributes['url'] ?? '', children })),
    ref: wrapper((children, { attributes }) => ({
      type: 'link',
      url: '',
      children,
      data: { refid: attributes['refid'] },
    })),
    ...each('computeroutput javadoccode', inlineCode),
    anchor,
    linebreak: () => [{ type: 'break' }],
    sp: () => [text(' ')],
    hruler: () => [{ type: 'thematicBreak' }],
    emoji: ({ attributes }) => [text(emojiOf(attributes['unicode'] ?? '') || `:${attributes['name'] ?? ''}:`)],
    formula,
    image,
    ...each('dotfile mscfile diafile plantumlfile mermaidfile', diagramFile),
    ...each('verbatim preformatted dot msc plantuml mermaid', (element) => codeBlock(plainText(element))),
    programlisting: listing,
    ...each('itemizedlist orderedlist', list),
    variablelist: definitionList,
    table,
    blockquote: (element, context) => [quote(blocksOf(element, context))],
    details: (element, context) => [
      tagged(
        'details',
        titled(element, 'summary', context, (title) => [tagged('summary', title)]),
      ),
    ],
    ...each('sect1 sect2 sect3 sect4 sect5 sect6', section),
    heading: (element, context) => heading(Number(element.attributes['level']), lineOf(element, context)),
    title: (element, context) => [paragraph([strong(lineOf(element, context))])],
    simplesect: simpleSection,
    xrefsect: listedSection,
    parameterlist: parameterList,
    toclist: (element, context) => childrenNamed(element, 'tocitem').flatMap((item) => blocks(item, context)),
    htmlonly: (element, context) => context.cleanHtml(element),
    // These are meant for other kinds of output.
    ...each('latexonly rtfonly manonly docbookonly indexentry', nothing),
  } satisfies Record<string, Handler>),
);

function each(names: string, handler: Handler): Record<string, Handler> {
  return Object.fromEntries(names.split(' ').map((name) => [name, handler]));
}

export function convert(nodes: readonly XmlNode[], context: TextContext): RootContent[] {
  return nodes.flatMap((node): RootContent[] => {
    if (typeof node === 'string') return [text(node.replace(/[ \t\n]{2,}|[\t\n]/g, ' '))];
    if (context.take?.(node)) return [paragraph([])];
    const handler = HANDLERS.get(node.name);
    if (handler) return handler(node, context);
    const character = node.children.length === 0 ? characterOf(node.name) : undefined;
    if (character !== undefined) return [text(character)];
    context.reportUnknown(node);
    return content(node, context);
  });
}

export function blocksOf(element: XmlElement | undefined, context: TextContext): Blocks {
  return element ? asBlocks(content(element, context)) : [];
}

export function lineOf(element: XmlElement | undefined, context: TextContext): RootContent[] {
  return unwrapped(blocksOf(element, context));
}

/** An inline element. After a tag that a comment does not close, it can hold blocks, and then only those are kept. */
function wrapper(wrap: (children: PhrasingContent[], element: XmlElement) => RootContent): Handler {
  return (element, context) => {
    const children = content(element, context);
    const line = children.some(isBlock) ? [] : trimmed(children);
    return line.length === 0 ? children : spacedAs(rawText(element), wrap(line as PhrasingContent[], element));
  };
}

/** Doxygen drops the space around an anchor. Those that it numbers itself, in its list of deprecated API, do not last. */
function anchor(element: XmlElement): RootContent[] {
  return listOf(element) ? [] : [text(' '), { ...tagged('span', []), data: { refid: element.attributes['id'] } }];
}

/** Code can hold no link, so a link that is in it goes around it. */
function inlineCode(element: XmlElement, context: TextContext): RootContent[] {
  const children = content(element, context);
  if (children.some(isBlock)) return children;
  const written = toString(children);
  const code = { type: 'inlineCode', value: written.trim() } as const;
  const [link, ...others] = children.filter((node) => node.type === 'link');
  if (code.value === '') return children;
  return spacedAs(written, link && others.length === 0 ? { ...link, children: [code] } : code);
}

/** Moves the spaces at the ends of an element to outside it, since Markdown cannot have them inside. */
function spacedAs(written: string, node: RootContent): RootContent[] {
  return [...(/^\s/.test(written) ? [text(' ')] : []), node, ...(/\s/.test(written.slice(-1)) ? [text(' ')] : [])];
}

/** The text of an element with its lines kept. */
function plainText(node: XmlNode): string {
  if (typeof node === 'string') return node;
  if (node.name === 'linebreak') return '\n';
  if (node.children.length === 0) return node.name === 'sp' ? ' ' : (characterOf(node.name) ?? '');
  return node.children.map(plainText).join('');
}

function codeBlock(written: string, lang?: string): RootContent[] {
  const lines = written
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return indent === Infinity ? [] : [{ type: 'code', lang, value: lines.map((line) => line.slice(indent)).join('\n') }];
}

function listing(element: XmlElement, context: TextContext): RootContent[] {
  const file = element.attributes['filename'] ?? '';
  const extension = /\.([\w+]+)$/.exec(file)?.[1];
  const code = codeBlock(childrenNamed(element, 'codeline').map(rawText).join('\n'), file ? extension : 'c');
  // A piece of `@dontinclude` has an empty file name, and `@code` has none, or only an extension.
  if (code.length > 0 || !('filename' in element.attributes) || file.startsWith('.')) return code;
  context.reportEmptyListing(file, element);
  if (file === '') return [];
  return labelled('Example', [paragraph([{ type: 'inlineCode', value: file, data: { unlistedFile: true } }])]);
}

/** A formula is shown as its TeX source. */
function formula(element: XmlElement): RootContent[] {
  const tex = rawText(element).trim();
  if (/^\\(?:\[|begin)/.test(tex)) return codeBlock(tex.replace(/^\\\[|\\\]$/g, ''));
  return [{ type: 'inlineCode', value: tex.replace(/^\$|\$$/g, '').trim() }];
}

/** Doxygen repeats an image for each kind of output. */
function image(element: XmlElement, context: TextContext): RootContent[] {
  const { type = 'html', name = '', alt, caption, inline } = element.attributes;
  if (type !== 'html') return [];
  const words = trimmed([...content(element, context), text(element.children.length > 0 ? '' : (caption ?? ''))]);
  const url = context.imageUrl(name, element);
  const shown: RootContent[] = url === undefined ? [] : [{ type: 'image', url, alt: alt ?? toString(words) }];
  if (inline === 'yes') return url === undefined ? [text(alt ?? ''), ...words] : shown;
  return [
    paragraph(shown),
    paragraph(words.length > 0 ? [{ type: 'emphasis', children: words as PhrasingContent[] }] : []),
  ];
}

function diagramFile(element: XmlElement, context: TextContext): RootContent[] {
  const name: RootContent = { type: 'inlineCode', value: element.attributes['name']?.split('/').at(-1) ?? '' };
  return labelled('Diagram', startingWith([name], blocksOf(element, context)));
}

function list(element: XmlElement, context: TextContext): RootContent[] {
  const children = childrenNamed(element, 'listitem').map((item) => {
    const { override } = item.attributes;
    return { ...listItem(blocksOf(item, context)), checked: override ? override === 'checked' : undefined };
  });
  const start = Number(element.attributes['start']) || undefined;
  return children.length > 0 ? [{ type: 'list', ordered: element.name === 'orderedlist', start, children }] : [];
}

function listItem(children: Blocks): ListItem {
  const spread = children.filter(({ type }) => type === 'paragraph').length > 1;
  return { type: 'listItem', spread, children: children as BlockContent[] };
}

function definitionList(element: XmlElement, context: TextContext): RootContent[] {
  const items = element.children.flatMap((node) => {
    if (typeof node === 'string') return [];
    const term = childNamed(node, 'term');
    return tagged(term ? 'dt' : 'dd', lineOf(term ?? node, context));
  });
  return [tagged('dl', items)];
}

function table(element: XmlElement, context: TextContext): RootContent[] {
  const cellOf = (entry: XmlElement): TableCell => {
    const { thead, align = '', colspan, rowspan } = entry.attributes;
    const span = (written?: string): number | undefined =>
      Number(written) > 1 ? Math.trunc(Number(written)) : undefined;
    const side = /^(?:left|center|right)$/.test(align) ? (align as AlignType) : undefined;
    const data = { header: thead === 'yes', align: side, colSpan: span(colspan), rowSpan: span(rowspan) };
    return { type: 'tableCell', data, children: lineOf(entry, context) as PhrasingContent[] };
  };
  const rows = childrenNamed(element, 'row').map((row) => childrenNamed(row, 'entry').map(cellOf));
  const children = rows
    .filter((cells) => cells.length > 0)
    .map((cells) => ({ type: 'tableRow' as const, children: cells }));
  const caption = lineOf(childNamed(element, 'caption'), context);
  return [
    paragraph(caption.length > 0 ? [strong(caption)] : []),
    children.length > 0 ? { type: 'table', children } : paragraph([]),
  ];
}

function quote(children: Blocks, callout?: string): RootContent {
  return { type: 'blockquote', children: children as BlockContent[], data: { callout } };
}

/** The blocks of an element, after what `show` makes of its title. */
function titled(
  element: XmlElement,
  name: string,
  context: TextContext,
  show: (title: RootContent[]) => Blocks,
): Blocks {
  const title = childNamed(element, name);
  const rest = { ...element, children: element.children.filter((node) => node !== title) };
  return [...show(lineOf(title, context)), ...blocksOf(rest, context)];
}

function section(element: XmlElement, context: TextContext): RootContent[] {
  const { name, attributes } = element;
  return titled(element, 'title', context, (title) => heading(Number(name.at(-1)), title, attributes['id']));
}

function heading(level: number, children: RootContent[], refid?: string): RootContent[] {
  if (children.length === 0 || children.some(isBlock)) return [paragraph([]), ...children];
  const depth = Math.min(6, Math.max(1, Math.trunc(level) || 1)) as Heading['depth'];
  return [{ type: 'heading', depth, children: children as PhrasingContent[], data: { refid } }];
}

function simpleSection(element: XmlElement, context: TextContext): RootContent[] {
  const { kind = 'par' } = element.attributes;
  const body = titled(element, 'title', context, (title) => (title.length > 0 ? [paragraph([strong(title)])] : []));
  if (kind === 'par' || kind === 'rcs' || body.length === 0) return [paragraph([]), ...body];
  return CALLOUTS.has(kind) ? [quote(body, CALLOUTS.get(kind))] : labelled(labelOf(kind), body);
}

export function labelOf(kind: string): string {
  return LABELS.get(kind) ?? kind.charAt(0).toUpperCase() + kind.slice(1);
}

/** `@deprecated`, `@todo`, `@bug` and others, which Doxygen also lists on a page of their own. */
function listedSection(element: XmlElement, context: TextContext): RootContent[] {
  const body = blocksOf(childNamed(element, 'xrefdescription'), context);
  if (listOf(element) === 'todo') return [quote(body, 'todo')];
  const title = toString(lineOf(childNamed(element, 'xreftitle'), context));
  return body.length > 0 ? labelled(title, body) : [paragraph([strong([text(`${title}.`)])])];
}

/** The name of the list that an `<xrefsect>` is in, such as `deprecated`. */
export function listOf({ attributes }: XmlElement): string | undefined {
  return /_1_([a-z]+)\d{6}$/.exec(attributes['id'] ?? '')?.[1];
}

function parameterList(element: XmlElement, context: TextContext): RootContent[] {
  const children = parametersOf(element, context).map(({ name = '', direction, text: body }) =>
    listItem(startingWith([{ type: 'inlineCode', value: name }, text(direction ? ` (${direction}):` : ':')], body)),
  );
  return children.length > 0
    ? labelled(labelOf(element.attributes['kind'] ?? 'param'), [{ type: 'list', children }])
    : [];
}

export function parametersOf(element: XmlElement, context: TextContext): CParameter[] {
  return childrenNamed(element, 'parameteritem').map((item) => {
    const names = childNamed(item, 'parameternamelist')?.children.filter((node) => typeof node !== 'string') ?? [];
    const written = names.find(({ attributes }) => attributes['direction'])?.attributes['direction'];
    return {
      name: names.map((name) => rawText(name).trim()).join(', '),
      direction: (['in', 'out', 'inout'] as const).find((direction) => direction === written),
      text: blocksOf(childNamed(item, 'parameterdescription'), context),
    };
  });
}
