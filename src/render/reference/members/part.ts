import { callablesOf, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class, ClassMember, Part } from '../../../../eo-loader/model/types.ts';
import { counted, sortedByName } from '../../../core/words.ts';
import type { Project } from '../../../project/project.ts';
import { declarationLink, memberLink } from '../../page/links.ts';
import { joined } from '../../page/text.ts';
import type { PartDetails } from '../../page/types.ts';

/** A part's class, with the public methods and properties of that class and of its ancestors. */
export function partDetails(project: Project, part: Part): PartDetails {
  const cls = project.api.getClass(part.class.name);
  // What every object can do says least about the part, so the root class comes last.
  const isRoot = ({ kind, parent }: Class): number => Number(!parent && isRegularKind(kind));
  const owners = cls ? [cls, ...project.api.ancestors(cls).toSorted((a, b) => isRoot(a) - isRoot(b))] : [];
  const groups = owners
    .map((owner) => ({ owner: owner.name, members: sortedByName(visibleMembers(owner).filter(canBeCalled)) }))
    .filter(({ members }) => members.length > 0);
  return {
    class: declarationLink(project, part.class.name),
    api: groups.map(({ owner, members }) => {
      const links = members.map((member) => memberLink(project, owner, member, member.name));
      return { term: declarationLink(project, owner), text: joined(links, ', ') };
    }),
    size: counted(groups.flatMap(({ members }) => members).length, 'member'),
  };
}

function canBeCalled(member: ClassMember): boolean {
  return !('static' in member && member.static) && callablesOf(member).some(({ scope }) => scope === 'public');
}
