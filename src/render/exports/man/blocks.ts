/** Page data in roff. */
import type { BlockContent } from 'mdast';
import { phrasingOf, textBlocks } from '../../markdown/text.ts';
import { markdownBlocks } from '../../markdown/tree.ts';
import { code, joined, withNotes, type Text } from '../../page/text.ts';
import type { Block, Parameter } from '../../page/types.ts';
import { roffBlocks, roffItem, roffPhrases } from './roff.ts';

export function manText(text: Text): string[] {
  return roffBlocks(textBlocks(text));
}

export function manItem(term: Text, text: Text, blocks: readonly Block[] = []): string[] {
  const later: BlockContent[] = [];
  const head = roffPhrases(phrasingOf(term, later));
  return roffItem(head, [...roffBlocks(later), ...manText(text), ...blocks.flatMap(manBlock)]);
}

export function manParameter({ name, label, badges = [], role, doc, notes }: Parameter): string[] {
  const traits = [...badges.map(({ text }) => text), ...(role ? [role] : [])].join(', ');
  return manItem([name === undefined ? label : code(name), traits && ` (${traits})`], withNotes(doc, notes));
}

export function manBlock(block: Block): string[] {
  switch (block.kind) {
    case 'doc':
      return roffBlocks(markdownBlocks(block.tree));
    case 'guide':
      return manBlock(block.doc);
    case 'code':
      return roffBlocks([{ type: 'code', value: block.text }]);
    case 'paragraph':
      return manText(block.text);
    case 'links':
      return manText(joined(block.links, ', '));
    case 'facts':
    case 'rows':
      return block.rows.flatMap((row) =>
        manItem(
          row.term,
          row.text,
          row.blocks?.filter(({ kind }) => kind !== 'fold'),
        ),
      );
    case 'parameters':
      return block.parameters.flatMap(manParameter);
    case 'fold':
      return [...manText(block.title && [block.title, ':']), ...block.blocks.flatMap(manBlock)];
    // A long list of related names is folded on the site, and would bury the rest of a man page.
    case 'related':
      return block.blocks.flatMap((inner) =>
        inner.kind === 'fold' ? manText([inner.title, ': see the site.']) : manBlock(inner),
      );
    // The others serve a browser, or are never part of one entry.
    default:
      return [];
  }
}
