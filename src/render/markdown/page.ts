/** The Markdown version of a page, for a program or a terminal. It prints the same data as the components. */
import type { BlockContent, Heading, List } from 'mdast';
import { escapeHtml } from '../../core/escape.ts';
import { hasMarkdown, href, markdownUrl, rootOf, URLS } from '../../core/urls.ts';
import { groupByKind, MEMBER_WORDS } from '../../core/words.ts';
import { code, joined, link, withNotes, type Code, type Text } from '../page/text.ts';
import type { Block, LinkTarget, InheritedGroup, Member, NavItem, Page, Parameter, Row } from '../page/types.ts';
import { printMarkdown } from './print.ts';
import { phrasingOf, textBlocks } from './text.ts';
import { markdownBlocks, withAnchor } from './tree.ts';

const DIFF_SIGNS = { before: '-', after: '+', both: ' ' };

export function pageMarkdown({ url, title, heading: head, blocks, sections = [] }: Page): string {
  const nodes = [
    ...heading(1, head?.kind ? [`${head.kind} `, code(head.text)] : (head?.text ?? title), head?.id),
    ...statusLine(head?.badges, head?.meta),
    ...blocks.flatMap(blockNodes),
    ...sections.flatMap((section) => {
      const content = section.blocks.flatMap(blockNodes);
      const former = section.formerIds?.map(anchorNode) ?? [];
      return content.length > 0 ? [...former, ...heading(2, section.title, section.id), ...content] : former;
    }),
  ];
  const root = rootOf(url);
  // Links lead to the other page's Markdown version, so that a program stays in Markdown.
  return printMarkdown(nodes, (target) => {
    if (!hasMarkdown(target)) return href(root, target);
    const anchorAt = target.indexOf('#');
    if (anchorAt === -1) return root + markdownUrl(target);
    const page = target.slice(0, anchorAt);
    return (page === url ? '' : root + markdownUrl(page)) + target.slice(anchorAt);
  });
}

function blockNodes(block: Block): BlockContent[] {
  switch (block.kind) {
    case 'doc':
      return markdownBlocks(block.tree);
    case 'guide':
      return markdownBlocks(block.doc.tree);
    case 'code':
      return [codeBlock(block)];
    case 'diff': {
      const lines = block.lines.map(
        ({ side, tokens }) => `${DIFF_SIGNS[side]} ${tokens.map(({ text }) => text).join('')}`,
      );
      return [{ type: 'code', lang: 'diff', value: lines.join('\n') }];
    }
    case 'signatures':
      return signatureNodes(block.signatures);
    case 'paragraph':
      return textBlocks(block.text);
    case 'facts':
    case 'rows':
      return rowNodes(block.rows);
    case 'links':
      return textBlocks(joined(block.links, ', '));
    case 'moved':
      return list(block.anchors.flatMap(({ text, url }) => (text ? [textBlocks(link(text, url))] : [])));
    case 'fold':
      return [...textBlocks(block.title && [block.title, ':']), ...block.blocks.flatMap(blockNodes)];
    case 'related':
      return block.blocks.flatMap(blockNodes);
    case 'members':
      return block.members.flatMap(memberNodes);
    case 'parameters':
      return list(block.parameters.map(parameterNodes));
    case 'group':
      return [...heading(3, block.title, block.id), ...block.blocks.flatMap(blockNodes)];
    case 'inherited':
      return list(block.groups.map(inheritedNodes));
    case 'guide-list':
      return navNodes(block.items);
    // These serve only a browser.
    case 'member-index':
    case 'filter':
    case 'kind-filter':
    case 'diagram':
    // These are on pages that have no Markdown version.
    case 'class-tree':
    case 'letters':
    case 'listing':
    case 'change-summary':
    case 'changes':
      return [];
  }
}

function memberNodes(member: Member): BlockContent[] {
  return [
    ...entryHeading(member),
    ...statusLine(member.badges, member.meta),
    ...signatureNodes(member.signatures),
    ...(member.doc ? blockNodes(member.doc) : []),
    ...list(member.parameters.map(parameterNodes)),
    ...member.blocks.flatMap(blockNodes),
  ];
}

function parameterNodes({ name, label, badges = [], role, doc, notes }: Parameter): BlockContent[] {
  const traits = [...badges.map(({ text }) => text), ...(role ? [role] : [])].join(', ');
  const term = name === undefined ? label : code(name);
  return textBlocks([term ? [term, traits && ` (${traits})`] : traits, ': ', withNotes(doc, notes)]);
}

/** Rows that links lead to get a heading each. Other rows are the items of a list. */
function rowNodes(rows: readonly Row[]): BlockContent[] {
  const blocksOf = (row: Row): BlockContent[] => row.blocks?.flatMap(blockNodes) ?? [];
  if (!rows.some(({ entry }) => entry)) {
    return list(rows.map((row) => [...textBlocks([row.term, row.text && [': ', row.text]]), ...blocksOf(row)]));
  }
  return rows.flatMap((row) => [
    ...(row.entry ? entryHeading(row.entry) : []),
    ...textBlocks(joined([row.term, ...(row.meta ?? [])], ', ')),
    ...textBlocks(row.text),
    ...blocksOf(row),
  ]);
}

/** Only the names are listed, since the ancestor's own page has the rest, unless an override replaced the text. */
function inheritedNodes({ owner, members }: InheritedGroup): BlockContent[] {
  const kinds = groupByKind<string, InheritedGroup['members'][0]>(MEMBER_WORDS, members).map(({ id, items }) => [
    `${id} `,
    code(items.map(({ name }) => name).join(', ')),
  ]);
  const rewritten = members
    .filter((member) => member.rewritten)
    .map(({ name, text }) => textBlocks([code(name), ': ', text]));
  return [...textBlocks(['From ', owner, ': ', joined(kinds, '; ')]), ...list(rewritten)];
}

function navNodes(items: readonly NavItem[] = []): BlockContent[] {
  return list(
    items.map((item) => [
      ...textBlocks([link(item.text, item.url), item.summary && `: ${item.summary}`]),
      ...navNodes(item.items),
    ]),
  );
}

function statusLine(badges: Member['badges'] = [], meta: readonly Text[] = []): BlockContent[] {
  return textBlocks(joined([...badges.map(({ text }) => text), ...meta], ', '));
}

function entryHeading({ id, kind, name }: LinkTarget): BlockContent[] {
  // For such a name, the anchor that a viewer makes is known without working it out.
  const isPlain = id === `${kind}-${name}` && /^[a-z0-9_-]+$/.test(id);
  return heading(3, [`${kind} `, code(name)], isPlain ? undefined : id);
}

/** A block of code can hold no link, so the declared types of the last form are linked below it. */
function signatureNodes(signatures: readonly Code[]): BlockContent[] {
  const tokens = signatures.at(-1)?.lines.flat() ?? [];
  const types = new Map(
    tokens.filter(({ url }) => url && !url.startsWith(URLS.basics)).map(({ text, url }) => [text, link(text, url)]),
  );
  return [
    ...signatures.map(codeBlock),
    ...textBlocks(types.size > 0 && ['Types: ', joined([...types.values()], ', ')]),
  ];
}

function codeBlock({ language, text }: Code): BlockContent {
  return { type: 'code', lang: language, value: text };
}

function anchorNode(id: string): BlockContent {
  return { type: 'html', value: `<a id="${escapeHtml(id)}"></a>` };
}

export function heading(depth: Heading['depth'], text: Text, id?: string): BlockContent[] {
  return withAnchor({ type: 'heading', depth, children: phrasingOf(text) }, id);
}

export function list(items: BlockContent[][]): List[] {
  const children = items.map((blocks) => ({ type: 'listItem' as const, spread: blocks.length > 1, children: blocks }));
  return items.length > 0 ? [{ type: 'list', spread: false, children }] : [];
}
