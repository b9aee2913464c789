/** One statement often uses several names of a page. The page shows it once, and the other entries link to it. */
import type { Excerpt } from '../../project/examples/excerpt.ts';
import { paragraph } from '../page/blocks.ts';
import { code, link, type Text } from '../page/text.ts';
import type { Block, Page } from '../page/types.ts';

/** The excerpt of each "Example" fold. Such a fold is made anew for each page, and its last block names the source. */
export const excerptsOfFolds = new WeakMap<Block, Excerpt>();

export function withExcerptsOnce(page: Page): Page {
  const shown: { excerpt: Excerpt; place: Text }[] = [];
  const placeOf = ({ id, name }: { id: string; name: string }): Text => ['of ', code(link(name, `#${id}`))];
  const visit = (blocks: readonly Block[] = [], place: Text = 'at the top of this page'): void => {
    for (const block of blocks) {
      if (block.kind === 'group') visit(block.blocks);
      if (block.kind === 'members') for (const member of block.members) visit(member.blocks, placeOf(member));
      if (block.kind === 'rows')
        for (const { entry, blocks: inner } of block.rows) visit(inner, entry && placeOf(entry));
      const own = excerptsOfFolds.get(block);
      if (!own || block.kind !== 'fold') continue;
      const earlier = shown.find(
        ({ excerpt }) => excerpt.program === own.program && excerpt.first <= own.line && own.line <= excerpt.last,
      );
      if (earlier)
        block.blocks.splice(0, block.blocks.length - 1, paragraph(['The example ', earlier.place, ' shows this too.']));
      else shown.push({ excerpt: own, place });
    }
  };
  for (const { blocks } of [page, ...(page.sections ?? [])]) visit(blocks);
  return page;
}
