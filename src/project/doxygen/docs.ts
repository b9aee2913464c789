/** Sorts a description into its parts: text, parameters, version and see-also. */
import type { RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { text } from '../guides/nodes.ts';
import { asBlocks, paragraph, startingWith } from './blocks.ts';
import { blocksOf, convert, labelOf, listOf, parametersOf, type TextContext } from './text.ts';
import type { Blocks, CDocs, CItem, CParameter } from './types.ts';
import { childNamed, childrenNamed, childText, rawText, type XmlElement } from './xml.ts';

const DESCRIPTIONS = ['briefdescription', 'detaileddescription', 'inbodydescription'];
/** A version alone, or after the library's name or words such as "available since". A remark may follow in brackets. */
const PLAIN_VERSION =
  /^(?:\D*\b(?:since|(?:added|introduced|new) in) )?(?:(?!\w+ed )[a-z][\w+-]* )??(?:version |release )?v?(\d+(?:\.\d+)*)(?:[-~]?[a-z]+\d*)?(?: ?\(\D*\))?\.?$/i;
const DIRECTION = /^\[ ?(in|out|in ?,? ?out|out ?,? ?in) ?\] */;
const LONGEST_SUMMARY = 200;

/** The whole description of a page, in the order that it is written. */
export function textOf(owner: XmlElement, context: TextContext): Blocks {
  // A tutorial quotes one file many times. If Doxygen did not find it, it is named once.
  const unlisted = new Set<string | undefined>();
  const isRepeat = ({ name, attributes, children }: XmlElement): boolean =>
    name === 'programlisting' && children.length === 0 && unlisted.size === unlisted.add(attributes['filename']).size;
  return DESCRIPTIONS.flatMap((name) => blocksOf(childNamed(owner, name), { ...context, take: isRepeat }));
}

export function docsOf(owner: XmlElement, outer: TextContext): CDocs {
  const docs: CDocs = { summary: '', before: [], parameters: [], after: [], seeAlso: [] };
  const context: TextContext = { ...outer, take: (element) => take(element, docs, context) };
  const before: RootContent[] = [];
  const after: RootContent[] = [];
  for (const name of DESCRIPTIONS) {
    for (const block of childNamed(owner, name)?.children ?? []) {
      if (typeof block === 'string' && !/\S/.test(block)) continue;
      // Doxygen puts the parameters in the middle of a paragraph.
      for (const node of typeof block !== 'string' && block.name === 'para' ? block.children : [block]) {
        const part = docs.parameters.length > 0 ? after : before;
        for (const made of convert([node], context)) part.push(made);
      }
      before.push(paragraph([]));
      after.push(paragraph([]));
    }
  }
  docs.before = asBlocks(withoutStrayMark(before));
  docs.after = asBlocks(after);
  if (docs.before.length === 0) [docs.before, docs.after] = [docs.after, []];
  // Doxygen repeats the first sentence of a function that is documented at both its declaration and its definition.
  const brief = docs.before.length > 1 && toString(docs.before[0]);
  docs.before = docs.before.filter(
    (block, at) => at === 0 || !brief || block.type !== 'paragraph' || toString(block) !== brief,
  );
  docs.summary = summaryOf(docs.before);
  const inline = childrenNamed(owner, 'param').flatMap((parameter) => inlineParameter(parameter, context));
  docs.parameters = [...inline, ...docs.parameters];
  return docs;
}

/** A parameter that is documented by a comment of its own, inside the brackets. */
function inlineParameter(parameter: XmlElement, context: TextContext): CParameter[] {
  const blocks = blocksOf(childNamed(parameter, 'briefdescription'), context);
  const start = blocks[0]?.type === 'paragraph' ? blocks[0].children[0] : undefined;
  const written = start?.type === 'text' ? DIRECTION.exec(start.value)?.[1] : undefined;
  if (start?.type === 'text') start.value = start.value.replace(DIRECTION, '');
  const name = childText(parameter, 'declname') || childText(parameter, 'defname') || childText(parameter, 'type');
  const direction = written === 'in' || written === 'out' || written === undefined ? written : 'inout';
  return blocks.length > 0 ? [{ name, direction, text: blocks }] : [];
}

/** A comment for the item before it is often mistyped with a space before its `<`, and Doxygen then keeps the `<`. */
function withoutStrayMark([first, ...rest]: RootContent[]): RootContent[] {
  return first
    ? [first.type === 'text' ? text(first.value.replace(/^\s*<(?:\s+(?=\p{L})|\s*$)/u, '')) : first, ...rest]
    : [];
}

/** Moves an element to its own part of the docs, if it has one. */
function take(element: XmlElement, docs: CDocs, context: TextContext): boolean {
  const { name, attributes } = element;
  const kind = attributes['kind'] ?? '';
  if (name === 'xrefsect' && listOf(element) === 'deprecated') docs.deprecated = true;
  if (name === 'parameterlist') {
    for (const item of parametersOf(element, context)) {
      const value: RootContent = { type: 'inlineCode', value: item.name ?? '' };
      const label = kind === 'retval' ? 'Returns' : labelOf(kind);
      docs.parameters.push(kind === 'param' ? item : { label, text: startingWith([value, text(':')], item.text) });
    }
    return true;
  }
  if (name !== 'simplesect') return false;
  if (kind === 'return') docs.parameters.push({ label: 'Returns', text: blocksOf(element, context) });
  if (kind === 'see') for (const block of blocksOf(element, context)) docs.seeAlso.push([block]);
  if (kind !== 'since') return kind === 'return' || kind === 'see';
  const written = rawText(element).replace(/\s+/g, ' ').trim();
  docs.version ??= versionIn(written);
  // Where `@since` says more than the version, it stays in the text too.
  return written.replace(/^v|\.$/g, '') === docs.version;
}

/** The version of a `@since`, if it is plainly the one that brought the name. A sentence may follow it. */
function versionIn(since: string): string | undefined {
  const [first = ''] = since.split(/(?<=\d\.?) (?=[A-Z][a-z]+(?<!ed|Adds|Now) [a-z]\D*$)/, 1);
  return first.length > LONGEST_SUMMARY ? undefined : PLAIN_VERSION.exec(first)?.[1];
}

/** Joins the docs of two declarations of one thing. A text that both have is kept once. */
export function joinDocs(all: readonly CDocs[]): CDocs {
  const once = <Item>(pick: (docs: CDocs) => Item[]): Item[] => {
    const [first = [], second = []] = all.map(pick);
    const seen = new Set(second.length > 0 ? first.map((item) => JSON.stringify(item)) : []);
    return [...first, ...second.filter((item) => !seen.has(JSON.stringify(item)))];
  };
  return {
    summary: all.find(({ summary }) => summary)?.summary ?? '',
    before: once(({ before }) => before),
    parameters: once(({ parameters }) => parameters),
    after: once(({ after }) => after),
    seeAlso: once(({ seeAlso }) => seeAlso),
    version: all.find(({ version }) => version)?.version,
    deprecated: all.find(({ deprecated }) => deprecated)?.deprecated,
  };
}

/** The first paragraph as plain text, or its first sentence if it is long. */
export function summaryOf(blocks: Blocks): string {
  const wordsOf = (node?: RootContent): string =>
    toString(node, { includeImageAlt: false }).replace(/\s+/g, ' ').trim();
  const whole = wordsOf(blocks.find((node) => node.type === 'paragraph' && /[\p{L}\p{N}]/u.test(wordsOf(node))));
  if (whole.length <= LONGEST_SUMMARY) return whole;
  const start = whole.slice(0, LONGEST_SUMMARY);
  return /^.{20,}?[.!?](?= [A-Z])/.exec(start)?.[0] ?? `${start.replace(/ \S*$/, '').toWellFormed()}…`;
}

/** Every text of an item. */
export function textsOf({ before, parameters, after, seeAlso }: CDocs): Blocks[] {
  return [before, ...parameters.map((parameter) => parameter.text), after, ...seeAlso];
}

/** Whether an item, or any of its members, has documentation. */
export function isDocumented({ docs, members = [] }: CItem & { members?: CItem[] }): boolean {
  const size = docs.before.length + docs.parameters.length + docs.seeAlso.length;
  return size > 0 || docs.version !== undefined || members.some((member) => isDocumented(member));
}
