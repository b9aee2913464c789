import { sortedByName } from '../../../core/words.ts';
import { membersIn, section } from '../../page/blocks.ts';
import type { Section } from '../../page/types.ts';

/** Lists a class's own members by name, then the other sections that the filter box looks through. */
export function memberIndexSection(sections: readonly Section[]): Section[] {
  const filtered = sections.filter((each) => each.filtered);
  const own = filtered.map((each) => ({
    title: each.title,
    items: sortedByName(membersIn(each)).map(({ id, name }) => ({ id, text: name })),
  }));
  const others = filtered
    .filter((each) => membersIn(each).length === 0)
    .map(({ id, title, count }) => ({ id, text: title, count }));
  const groups = [...own, { title: 'See also', items: others }].filter(({ items }) => items.length > 0);
  return section(
    { id: 'members', title: 'Members', filterBox: 'own and inherited members' },
    groups.length > 0 && { kind: 'member-index', groups },
  );
}
