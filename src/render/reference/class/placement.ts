/** Decides where on a class's page each member goes: what a caller needs comes first. */
import { callablesOf, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class, ClassMember, Override } from '../../../../eo-loader/model/types.ts';
import { memoizePairs } from '../../../core/memoize.ts';
import { isPublic } from '../../../project/headers/header-of.ts';
import type { Project } from '../../../project/project.ts';

/** The methods of the root class that Eo calls by itself, and that only a subclass has to know. */
const LIFE_CYCLE = new Set(['constructor', 'finalize', 'invalidate', 'destructor']);
/** Far more than any real class brings in. The interfaces that no longer fit are folded like other ancestors. */
const MOST_BROUGHT_IN = 300;

/** A member that an ancestor declares. */
export interface Inherited {
  owner: Class;
  member: ClassMember;
}

export interface Placement {
  /** The class's own members that any code may use. */
  own: ClassMember[];
  /** The public members of the interfaces and mixins that the class has and its parent has not. */
  broughtIn: (Inherited & { override?: Override })[];
  /** The overrides of all other public members. */
  overrides: Override[];
  forSubclasses: { own: ClassMember[]; overrides: Override[] };
}

export const placementOf = memoizePairs((project: Project, cls: Class): Placement => {
  const { api } = project;
  const originalOf = ({ owner, kind, name }: Override) => api.getMember(owner, kind, name) as ClassMember | undefined;
  const overrideOf = new Map(cls.overrides.map((override) => [originalOf(override), override]));
  const broughtIn = broughtInBy(project, cls).map((each) => ({ ...each, override: overrideOf.get(each.member) }));
  const placed = new Set(broughtIn.map(({ override }) => override));
  const overrides = Object.groupBy(
    cls.overrides.filter((override) => !placed.has(override)),
    (override) => audienceOf(api.getClass(override.owner), originalOf(override)),
  );
  const own = Object.groupBy(visibleMembers(cls), (member) => audienceOf(cls, member));
  return {
    own: own.callers ?? [],
    broughtIn,
    overrides: overrides.callers ?? [],
    forSubclasses: { own: own.subclasses ?? [], overrides: overrides.subclasses ?? [] },
  };
});

function broughtInBy(project: Project, cls: Class): Inherited[] {
  const { api } = project;
  const parent = cls.parent && api.getClass(cls.parent.name);
  const above = new Set(parent ? [parent, ...api.ancestors(parent)] : []);
  const owners = api
    .ancestors(cls)
    .filter((each) => !above.has(each) && !isRegularKind(each.kind) && isPublic(project, each.name));
  const found: Inherited[] = [];
  for (const owner of owners.toSorted((a, b) => Number(a.beta ?? false) - Number(b.beta ?? false))) {
    const members = visibleMembers(owner).filter(isPublicMember);
    if (found.length + members.length > MOST_BROUGHT_IN) break;
    for (const member of members) found.push({ owner, member });
  }
  return found;
}

/** A member whose source was not read is taken to be public. */
function audienceOf(owner: Class | undefined, member: ClassMember | undefined): 'callers' | 'subclasses' {
  if (!owner || !member) return 'callers';
  return isPublicMember(member) && !isLifeCycle(owner, member) ? 'callers' : 'subclasses';
}

export function isLifeCycle(owner: Class, member: ClassMember): boolean {
  return !owner.parent && isRegularKind(owner.kind) && member.kind === 'method' && LIFE_CYCLE.has(member.name);
}

/** One public accessor makes a property public. */
function isPublicMember(member: ClassMember): boolean {
  if (member.kind === 'part') return true;
  return (member.kind === 'event' ? [member] : callablesOf(member)).some(({ scope }) => scope === 'public');
}

/** One protected accessor makes a property need the macro of its class. */
export function isProtected(member: ClassMember): boolean {
  return (member.kind === 'event' ? [member] : callablesOf(member)).some(({ scope }) => scope === 'protected');
}
