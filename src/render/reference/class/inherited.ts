/** All that a class inherits, folded per ancestor. */
import { leadDoc } from '../../../../eo-loader/model/members.ts';
import type { Class, ClassMember } from '../../../../eo-loader/model/types.ts';
import { memoizePairs } from '../../../core/memoize.ts';
import { counted, groupByKind, MEMBER_WORDS, sortedByName } from '../../../core/words.ts';
import { linkedInherited, ownName, type LinkedGroup } from '../../../project/names/linked.ts';
import { memberCNames } from '../../../project/names/symbols.ts';
import type { Project } from '../../../project/project.ts';
import { badge, scopeBadge } from '../../page/badges.ts';
import { paragraph, section } from '../../page/blocks.ts';
import { summaryOf } from '../../page/docs.ts';
import { declarationLink } from '../../page/links.ts';
import type { InheritedGroup, InheritedMember, Section } from '../../page/types.ts';
import { memberTerm } from '../members/row.ts';
import { MOST_ANCESTORS } from './hierarchy.ts';

export function inheritedSection(project: Project, cls: Class): Section[] {
  const overridden = new Set(cls.overrides.map(({ owner }) => owner));
  const all = project.api.inherited(cls);
  const groups = [
    ...all
      .slice(0, MOST_ANCESTORS)
      .map(({ owner, members }) => (overridden.has(owner.name) ? group : wholeGroup)(project, owner, members)),
    ...linkedInherited(project, cls).map((linked) => linkedGroup(project, linked)),
  ];
  const count = groups.reduce((sum, { members }) => sum + members.length, 0);
  const next = all[MOST_ANCESTORS]?.owner;
  const others = counted(all.length - MOST_ANCESTORS, 'more ancestor has', 'more ancestors have');
  return section(
    { id: 'inherited', title: 'Inherited members', count, filtered: true },
    groups.length > 0 && { kind: 'inherited', groups },
    next && paragraph([`${others} members, starting with `, declarationLink(project, next.name), '.']),
  );
}

/** The classes that override nothing of an ancestor all share its group. */
const wholeGroup = memoizePairs(group);

function group(project: Project, owner: Class, members: readonly ClassMember[]): InheritedGroup {
  return groupOf(project, owner, members, (member) => memberRow(project, member, owner));
}

const memberRow = memoizePairs((project: Project, member: ClassMember, owner: Class): InheritedMember => {
  const badges = [
    scopeBadge(member),
    'static' in member && member.static && badge('static'),
    member.beta && badge('beta'),
  ];
  const term = memberTerm(project, owner.name, member, badges, memberCNames(member));
  return { kind: member.kind, name: member.name, term, text: summaryOf(project, leadDoc(member)) };
});

/** An ancestor whose sources are not here, as the site that documents it describes it. */
function linkedGroup(project: Project, { owner, members }: LinkedGroup): InheritedGroup {
  const named = members.flatMap((symbol) => {
    const { kind } = symbol;
    const isMember = kind === 'method' || kind === 'property' || kind === 'event' || kind === 'part';
    return isMember ? { ...symbol, kind, name: ownName(symbol) } : [];
  });
  return groupOf(project, owner, named, (member) => {
    const term = memberTerm(project, owner.name, member, member.beta && badge('beta'), member.cNames);
    return { kind: member.kind, name: member.name, term, text: member.summary };
  });
}

function groupOf<Item extends Pick<ClassMember, 'kind' | 'name'>>(
  project: Project,
  owner: Pick<Class, 'name' | 'beta'>,
  members: readonly Item[],
  rowOf: (member: Item) => InheritedMember,
): InheritedGroup {
  const kinds = groupByKind(MEMBER_WORDS, sortedByName(members));
  return {
    owner: declarationLink(project, owner.name),
    badges: owner.beta ? [badge('beta')] : [],
    size: kinds.map(({ count }) => count).join(', '),
    members: kinds.flatMap(({ items }) => items.map(rowOf)),
  };
}
