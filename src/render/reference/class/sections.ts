/** The body of a class's page: its own members first, then what it inherits, then its relatives. */
import { visibleMembers } from '../../../../eo-loader/model/members.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { memberAnchor } from '../../../core/urls.ts';
import { groupByKind, MEMBER_WORDS } from '../../../core/words.ts';
import { memberEntry } from '../members/entry.ts';
import { anchorSource, type Section } from '../page.ts';
import type { View } from '../view.ts';
import { constructionSection } from './construction.ts';
import { hierarchySections } from './hierarchy.ts';
import { implementationSection } from './implementation.ts';
import { inheritedSection } from './inherited.ts';
import { overridesSection } from './overrides.ts';

export function classSections(view: View, cls: Class): Section[] {
  const anchor = anchorSource();
  // Members keep the author's order, which groups related ones; the index above them is alphabetical.
  const own = groupByKind(MEMBER_WORDS, visibleMembers(cls)).map(({ id, title, items }): Section => {
    const entries = items.map((member) =>
      memberEntry(view, cls, member, anchor(memberAnchor(member.kind, member.name))),
    );
    return { id, title, entries, filtered: true };
  });
  return [
    ...constructionSection(view, cls),
    ...own,
    ...overridesSection(view, cls, anchor),
    ...inheritedSection(view, cls),
    ...implementationSection(view, cls),
    ...hierarchySections(view, cls),
  ];
}
