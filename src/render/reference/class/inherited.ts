/** All that a class inherits, folded per ancestor. */
import { ACCESSOR_KINDS, visibleMembers } from '../../../../eo-loader/model/members.ts';
import type { NearestOverride } from '../../../../eo-loader/model/nearest-overrides.ts';
import type { Class, ClassMember } from '../../../../eo-loader/model/types.ts';
import { memoize, memoizePairs } from '../../../core/memoize.ts';
import { counted, groupByKind, MEMBER_WORDS, sortedByName } from '../../../core/words.ts';
import { linkedInherited, ownName, type LinkedGroup } from '../../../project/catalogue/linked.ts';
import { memberCNames } from '../../../project/catalogue/eolian-symbols.ts';
import type { Project } from '../../../project/project.ts';
import { badge, notPublicBadge, scopeBadge } from '../../page/badges.ts';
import { paragraph, section } from '../../page/blocks.ts';
import { summaryOf } from '../../page/docs.ts';
import { declarationLink, type MemberName } from '../../page/links.ts';
import { present, styled, withNotes } from '../../page/text.ts';
import type { InheritedGroup, InheritedMember, Section } from '../../page/types.ts';
import type { Subclass } from '../members/brief.ts';
import { docsOfInherited, originNotes } from '../members/inherited-text.ts';
import { memberTerm } from '../members/row.ts';
import { setupNoteOfMember } from '../setup-facts.ts';
import { MOST_ANCESTORS } from './hierarchy.ts';
import type { Placement } from './placement.ts';

/** The members that the page shows elsewhere are left out. */
export function inheritedSection(project: Project, { cls, nearest }: Subclass, { broughtIn }: Placement): Section[] {
  const { api } = project;
  const elsewhere = new Set([
    ...broughtIn.map(({ member }) => member),
    ...cls.overrides.map(({ owner, kind, name }) => api.getMember(owner, kind, name)),
  ]);
  const all = api
    .ancestors(cls)
    .map((owner) => ({ owner, members: membersInOrder(owner).filter((member) => !elsewhere.has(member)) }))
    .filter(({ members }) => members.length > 0);
  const groups = [
    ...all.slice(0, MOST_ANCESTORS).map(({ owner, members }) => {
      const note = setupNoteOfMember(project, cls, owner);
      const rows = members.map((member) => memberRow(project, member, owner, nearest.get(member)));
      return groupOf(project, owner, note ? rows.map((row) => ({ ...row, text: withNotes(row.text, [note]) })) : rows);
    }),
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

export function inheritedAnchor(owner: string): string {
  return `inherited-${owner}`;
}

const membersInOrder = memoize((owner: Class) => inOrder(visibleMembers(owner)));

function inOrder<Item extends MemberName & { kind: ClassMember['kind'] }>(members: readonly Item[]): Item[] {
  return groupByKind(MEMBER_WORDS, sortedByName(members)).flatMap(({ items }) => items);
}

/** The rows that were made for a member, by the overrides that they tell of. */
const rowsOfMember = memoizePairs((_project: Project, _member: ClassMember) => new Map<string, InheritedMember>());

/** All classes that inherit the same overrides of a member share its row. */
function memberRow(project: Project, member: ClassMember, owner: Class, nearest?: NearestOverride): InheritedMember {
  const rows = rowsOfMember(project, member);
  const key = nearest
    ? `${nearest.implementedBy.name} ${nearest.doc?.from.name} ${nearest.get?.from.name} ${nearest.set?.from.name}`
    : '';
  let row = rows.get(key);
  if (!row) rows.set(key, (row = newRow(project, member, owner, nearest)));
  return row;
}

function newRow(project: Project, member: ClassMember, owner: Class, nearest?: NearestOverride): InheritedMember {
  const badges = [
    scopeBadge(member),
    'static' in member && member.static && badge('static'),
    (member.beta ?? owner.beta) && badge('beta'),
  ];
  const docs = docsOfInherited(owner, member, nearest);
  const lead = docs.whole ?? docs.get ?? docs.set;
  const accessors = ACCESSOR_KINDS.filter((kind) => nearest?.[kind] && docs[kind] !== lead);
  const summaries = [
    summaryOf(project, lead?.doc),
    accessors.map((kind) => styled('line', [badge(kind), ' ', summaryOf(project, docs[kind]?.doc)])),
  ];
  const writers = present([nearest?.doc, nearest?.get, nearest?.set]).map(({ from }) => from.name);
  return {
    kind: member.kind,
    name: member.name,
    term: memberTerm(project, owner.name, member, badges, memberCNames(member)),
    text: withNotes(summaries, originNotes(project, owner.name, member, writers, nearest?.implementedBy)),
    rewritten: writers.length > 0,
  };
}

/** An ancestor whose sources are not here, as the site that documents it describes it. */
function linkedGroup(project: Project, { owner, members }: LinkedGroup): InheritedGroup {
  const named = members.flatMap((symbol) => {
    const { kind } = symbol;
    const isMember = kind === 'method' || kind === 'property' || kind === 'event' || kind === 'part';
    return isMember ? { ...symbol, kind, name: ownName(symbol) } : [];
  });
  const rows = inOrder(named).map((member) => {
    const term = memberTerm(project, owner.name, member, member.beta && badge('beta'), member.cNames);
    return { kind: member.kind, name: member.name, term, text: member.summary };
  });
  return groupOf(project, owner, rows);
}

function groupOf(project: Project, owner: Pick<Class, 'name' | 'beta'>, members: InheritedMember[]): InheritedGroup {
  return {
    id: inheritedAnchor(owner.name),
    owner: declarationLink(project, owner.name),
    badges: present([owner.beta && badge('beta'), notPublicBadge(project, owner.name)]),
    size: groupByKind<string, InheritedMember>(MEMBER_WORDS, members)
      .map(({ count }) => count)
      .join(', '),
    members,
  };
}
