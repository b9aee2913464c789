/** The body of a class's page: its own members first, then what it inherits, then its relatives. */
import { visibleMembers } from '../../../../eo-loader/model/members.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { memberAnchor } from '../../../core/urls.ts';
import { groupByKind, MEMBER_WORDS } from '../../../core/words.ts';
import type { Project } from '../../../project/project.ts';
import { section, uniqueAnchors } from '../../page/blocks.ts';
import type { Section } from '../../page/types.ts';
import { memberOf } from '../members/member.ts';
import { constructionSection } from './construction.ts';
import { hierarchySections } from './hierarchy.ts';
import { implementationSection } from './implementation.ts';
import { inheritedSection } from './inherited.ts';
import { overridesSection } from './overrides.ts';

export function classSections(project: Project, cls: Class): Section[] {
  const unique = uniqueAnchors();
  // Members keep the author's order, which groups related ones; the index above them is alphabetical.
  const own = groupByKind(MEMBER_WORDS, visibleMembers(cls)).flatMap(({ id, title, items }) => {
    const members = items.map((each) => memberOf(project, cls, each, unique(memberAnchor(each.kind, each.name))));
    return section({ id, title, filtered: true }, { kind: 'members', members });
  });
  return [
    ...constructionSection(project, cls),
    ...own,
    ...overridesSection(project, cls, unique),
    ...inheritedSection(project, cls),
    ...implementationSection(project, cls),
    ...hierarchySections(project, cls),
  ];
}
