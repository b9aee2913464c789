import { implementationStatus } from '../../../../eo-loader/model/implementation.ts';
import { accessorsOf, callablesOf, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class, ClassMember, Part } from '../../../../eo-loader/model/types.ts';
import { memoizePairs } from '../../../core/memoize.ts';
import { counted, sortedByName } from '../../../core/words.ts';
import type { Project } from '../../../project/project.ts';
import { fold, rows, type Optional } from '../../page/blocks.ts';
import { declarationLink, memberLink } from '../../page/links.ts';
import { aside, code, joined, present, type Text } from '../../page/text.ts';
import type { Block, Parameter } from '../../page/types.ts';
import { isLifeCycle } from '../class/placement.ts';

/** More members than this are not repeated for each part, since the page of its class has them. */
const MOST_LISTED = 300;

export function partClassLine(project: Project, part: Part): Parameter {
  return { label: 'Class', doc: declarationLink(project, part.class.name) };
}

/** Lists the C functions of a part's class and of its ancestors. Those that the class itself makes work come first. */
export function partFunctions(project: Project, part: Part): Optional<Block> {
  const cls = project.api.getClass(part.class.name);
  return cls && functionsOfPartClass(project, cls);
}

const functionsOfPartClass = memoizePairs((project: Project, cls: Class): Optional<Block> => {
  const { api } = project;
  const family = [cls, ...api.ancestors(cls)];
  const members = family.flatMap((owner) =>
    sortedByName(visibleMembers(owner)).flatMap((member) =>
      canBeCalled(member) && !isLifeCycle(owner, member) ? { owner, member } : [],
    ),
  );
  if (members.length > MOST_LISTED) return false;
  const { unimplemented } = implementationStatus(api, cls);
  const inherited = api.nearestOverrides(cls);
  const functions = members.flatMap(({ owner, member }) => {
    const overrides = present([cls, inherited.get(member)?.implementedBy]).flatMap((each) =>
      each.overrides.filter((override) => override.owner === owner.name && override.name === member.name),
    );
    const missing = unimplemented.find((each) => each.member === member)?.accessors;
    const callables =
      member.kind === 'property' ? accessorsOf(member) : callablesOf(member).map((each) => [undefined, each] as const);
    return callables.flatMap(([accessor, { cName, scope, body }]) => {
      const nearest = overrides.map((each) => (accessor ? each[accessor] : each)).find(Boolean);
      const isIdle = (nearest ? nearest.body : body) === 'empty' || (accessor ? missing?.includes(accessor) : missing);
      return scope === 'public' ? { owner, isIdle, link: memberLink(project, owner.name, member, cName) } : [];
    });
  });
  const [working, idle] = [functions.filter(({ isIdle }) => !isIdle), functions.filter(({ isIdle }) => isIdle)];
  // What every object can do says least about the part, so the root class comes last.
  const rank = (owner: Class): number =>
    !owner.parent && isRegularKind(owner.kind)
      ? 2
      : Number(owner !== cls && !cls.overrides.some((each) => each.owner === owner.name));
  const linksOf = (list: typeof functions): Text =>
    joined(
      list.map(({ link }) => code(link)),
      ', ',
    );
  const byOwner = [...Map.groupBy(working, ({ owner }) => owner)].toSorted(([a], [b]) => rank(a) - rank(b));
  return fold(
    ['What can be called on it', aside(counted(working.length, 'function'))],
    rows([
      ...byOwner.map(([owner, list]) => ({ term: declarationLink(project, owner.name), text: linksOf(list) })),
      idle.length > 0 && { term: 'These do nothing on this part', text: linksOf(idle) },
    ]),
  );
});

function canBeCalled(member: ClassMember): boolean {
  return !('static' in member && member.static) && callablesOf(member).some(({ scope }) => scope === 'public');
}
