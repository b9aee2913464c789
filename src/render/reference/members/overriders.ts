import { callablesOf, isClass } from '../../../../eo-loader/model/members.ts';
import type { Class, Member, Method, Property } from '../../../../eo-loader/model/types.ts';
import { memoize } from '../../../core/memoize.ts';
import type { Project } from '../../../project/project.ts';

const overridesByMember = memoize(({ api }: Project): Map<string, { by: string }[]> => {
  const all = api.declarations.filter(isClass).flatMap(({ name: by, overrides }) => {
    return overrides.map(({ owner, kind, name }) => ({ by, member: `${kind} ${owner}.${name}` }));
  });
  return Map.groupBy(all, ({ member }) => member);
});

/** The documented classes that override or implement a member, by name. */
export function overridersOf(project: Project, owner: Class, { kind, name }: Method | Property): string[] {
  const found = overridesByMember(project).get(`${kind} ${owner.name}.${name}`) ?? [];
  return [...new Set(found.map(({ by }) => by))];
}

/** What stands before the list of them. */
export function overridersLabel(member: Member): string {
  return callablesOf(member).every(({ pureVirtual }) => pureVirtual) ? 'Implemented by' : 'Overridden by';
}
