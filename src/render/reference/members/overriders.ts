import { callablesOf, isClass } from '../../../../eo-loader/model/members.ts';
import type { Class, Member } from '../../../../eo-loader/model/types.ts';
import { memoize } from '../../../core/memoize.ts';
import type { Project } from '../../../project/project.ts';
import { relatedLinks, type Optional } from '../../page/blocks.ts';
import { declarationLink } from '../../page/links.ts';
import type { Block } from '../../page/types.ts';

const overridesByMember = memoize(({ api }: Project): Map<string, { by: string }[]> => {
  const all = api.declarations.filter(isClass).flatMap(({ name: by, overrides }) => {
    return overrides.map(({ owner, kind, name }) => ({ by, member: `${kind} ${owner}.${name}` }));
  });
  return Map.groupBy(all, ({ member }) => member);
});

/** Lists the documented classes that override or implement a member. */
export function overridersOf(project: Project, owner: Class, member: Member): Optional<Block> {
  const found = overridesByMember(project).get(`${member.kind} ${owner.name}.${member.name}`) ?? [];
  const links = Array.from(new Set(found.map(({ by }) => by)), (name) => declarationLink(project, name));
  const label = callablesOf(member).every(({ pureVirtual }) => pureVirtual) ? 'Implemented by' : 'Overridden by';
  return relatedLinks(label, links, 'classes');
}
