import { counted, MEMBER_WORDS, sortedByName } from '../../../core/words.ts';
import { membersIn, section } from '../../page/blocks.ts';
import type { Section } from '../../page/types.ts';

const KIND_SECTIONS = new Set(Object.values(MEMBER_WORDS).map(({ many }) => many));

/** Lists by name what a class adds to its parent, then the other sections that the filter box looks through. */
export function memberIndexSection(sections: readonly Section[]): Section[] {
  const filtered = sections.filter((each) => each.filtered);
  const { added = [], others = [] } = Object.groupBy(filtered, ({ id }) =>
    KIND_SECTIONS.has(id) ? 'added' : 'others',
  );
  const groups = [
    ...added.map((each) => ({
      title: each.title,
      items: sortedByName(membersIn(each)).map(({ id, name }) => ({ id, text: name })),
    })),
    { title: 'See also', items: others.map(({ id, title, count }) => ({ id, text: title, count })) },
  ].filter(({ items }) => items.length > 0);
  // Without overrides or inherited members, the index already lists all of each kind.
  const kinds = kindsIn(filtered);
  return section(
    { id: 'members', title: 'Members', filterBox: 'own and inherited members' },
    kinds.length > 1 && others.some(({ count }) => count) && { kind: 'kind-filter', kinds },
    groups.length > 0 && { kind: 'member-index', groups },
  );
}

/** Counts the members of each kind, whichever class declares them. */
function kindsIn(sections: readonly Section[]): { kind: string; text: string }[] {
  const counts = new Map<string, number>();
  for (const each of sections) {
    const inherited = each.blocks.flatMap((block) => (block.kind === 'inherited' ? block.groups : []));
    for (const list of [membersIn(each), ...inherited.map(({ members }) => members)]) {
      for (const { kind } of list) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
  }
  return Object.entries(MEMBER_WORDS).flatMap(([kind, { one, many }]) => {
    const count = counts.get(kind);
    return count ? { kind, text: counted(count, one, many) } : [];
  });
}
