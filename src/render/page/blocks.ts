/** Makes blocks and sections. Each function gives nothing for empty content, so that no empty heading or list shows. */
import { joined, present, type Link, type Text } from './text.ts';
import type { Block, Member, ParagraphStyle, Row, Section, TocEntry } from './types.ts';

export type Optional<Item> = Item | false | undefined;

/** A longer list of links is folded. */
const SHORT_LIST = 8;

export function section(head: Omit<Section, 'blocks'>, ...content: Optional<Block>[]): Section[] {
  const blocks = present(content);
  return blocks.length > 0 ? [{ ...head, blocks }] : [];
}

export function group(head: { id: string; title: string }, ...content: Optional<Block>[]): Optional<Block> {
  const blocks = present(content);
  return blocks.length > 0 && { kind: 'group', ...head, blocks };
}

export function paragraph(text: Text, style?: ParagraphStyle): Block {
  return { kind: 'paragraph', text, style };
}

/** `style` holds CSS classes, which choose the widths of the columns. */
export function rows(items: readonly Optional<Row>[], style?: string): Optional<Block> {
  const all = present(items);
  return all.length > 0 && { kind: 'rows', rows: all, style };
}

export function facts(items: readonly Optional<Row>[]): Optional<Block> {
  const all = present(items);
  return all.length > 0 && { kind: 'facts', rows: all };
}

/** `broad` suits the full names of members. */
export function linkColumns(links: Text[], broad?: 'broad'): Optional<Block> {
  return links.length > 0 && { kind: 'links', links, broad: broad !== undefined };
}

export function fold(title: Text, ...content: Optional<Block>[]): Optional<Extract<Block, { kind: 'fold' }>> {
  const blocks = present(content);
  return blocks.length > 0 && { kind: 'fold', title, blocks };
}

/** A label and a few links on one line. Many links are folded, under a title that counts them as `noun`. */
export function relatedLinks(label: string, links: Link[], noun: string): Optional<Block> {
  const list =
    links.length > SHORT_LIST
      ? fold(`${label} ${links.length} ${noun}`, linkColumns(links))
      : paragraph([`${label} `, joined(links, ', ')]);
  return links.length > 0 && { kind: 'related', blocks: present([list]) };
}

/** Lists each section. Under it come its groups, or its members unless it only has overrides. */
export function tocOf(sections: readonly Section[]): TocEntry[] {
  return sections.flatMap(({ id, title, blocks }) => [
    { depth: 2, id, text: title },
    ...blocks.flatMap((block) => {
      if (block.kind === 'group') return { depth: 3, id: block.id, text: block.title };
      const members = block.kind === 'members' && id !== 'overrides' ? block.members : [];
      return members.map((member) => ({ depth: 3, id: member.id, text: member.name }));
    }),
  ]);
}

export function membersIn({ blocks }: { blocks: readonly Block[] }): Member[] {
  return blocks.flatMap((block) =>
    block.kind === 'members' ? block.members : block.kind === 'group' ? membersIn(block) : [],
  );
}
