/** The body of a class's page: what a caller needs, then what a subclass needs, then the class's relatives. */
import { implementationStatus } from '../../../../eo-loader/model/implementation.ts';
import type { Class, Override } from '../../../../eo-loader/model/types.ts';
import { memberAnchor, uniqueAnchors } from '../../../core/urls.ts';
import { groupByKind, MEMBER_WORDS, sortedByName } from '../../../core/words.ts';
import { anchorsOf } from '../../../project/catalogue/anchors.ts';
import type { Project } from '../../../project/project.ts';
import { group, section, type Optional } from '../../page/blocks.ts';
import type { Block, Member, Section } from '../../page/types.ts';
import { broughtInEntry, overrideEntry, type Subclass } from '../members/brief.ts';
import { memberOf } from '../members/member.ts';
import { constructionSection } from './construction.ts';
import { keepFormerAnchors } from './former-anchors.ts';
import { hierarchySections } from './hierarchy.ts';
import { implementationGroup } from './implementation.ts';
import { inheritedSection } from './inherited.ts';
import { memberIndexSection } from './member-index.ts';
import { ownSubclassGroup } from './own-subclass.ts';
import { placementOf, type Placement } from './placement.ts';

/** `contents` lists the declarations inside the class's name, when that is a namespace too. */
export function classSections(project: Project, cls: Class, contents: readonly Section[]): Section[] {
  const placement = placementOf(project, cls);
  const status = implementationStatus(project.api, cls);
  const subclass: Subclass = { cls, nearest: project.api.nearestOverrides(cls), unimplemented: status.unimplemented };
  const { own, overrides } = placement.forSubclasses;
  const ownMembers = groupByKind(MEMBER_WORDS, own).flatMap(({ items }) =>
    items.map((each) => memberOf(project, cls, each)),
  );
  const listed = [
    ...memberSections(project, subclass, placement),
    ...section(
      { id: 'overrides', title: 'Overrides', count: placement.overrides.length, filtered: true },
      overrideList(project, subclass, placement.overrides),
    ),
    ...inheritedSection(project, subclass, placement),
    ...section(
      { id: 'for-subclasses', title: 'For subclasses', filtered: true },
      ownSubclassGroup(project, cls, placement),
      group({ id: 'protected-members', title: 'Protected members and life cycle' }, members(ownMembers)),
      group(
        { id: 'subclass-overrides', title: 'Overrides of protected members and life cycle' },
        overrideList(project, subclass, overrides),
      ),
      implementationGroup(project, cls, status),
    ),
    ...hierarchySections(project, cls),
    ...contents,
  ];
  return keepFormerAnchors(cls, placement, [
    ...constructionSection(project, cls),
    ...memberIndexSection(listed),
    ...listed,
  ]);
}

/** Members keep the author's order, which groups related ones; the index above them is alphabetical. */
function memberSections(project: Project, subclass: Subclass, { own, broughtIn }: Placement): Section[] {
  const { cls } = subclass;
  const unique = uniqueAnchors(anchorsOf(cls).values());
  const all = [
    ...own.map((member) => memberOf(project, cls, member)),
    ...broughtIn.map(({ override, ...inherited }) =>
      override
        ? overrideEntry(project, subclass, override)
        : broughtInEntry(
            project,
            subclass,
            inherited,
            unique(memberAnchor(inherited.member.kind, inherited.member.name)),
          ),
    ),
  ];
  return groupByKind<string, Member>(MEMBER_WORDS, all).flatMap(({ id, title, items }) =>
    section({ id, title, filtered: true }, members(items)),
  );
}

/** Those of one ancestor stay together. */
function overrideList(project: Project, subclass: Subclass, overrides: readonly Override[]): Optional<Block> {
  const byOwner = Map.groupBy(overrides, ({ owner }) => owner);
  return members([...byOwner.values()].flatMap(sortedByName).map((each) => overrideEntry(project, subclass, each)));
}

function members(list: Member[]): Optional<Block> {
  return list.length > 0 && { kind: 'members', members: list };
}
