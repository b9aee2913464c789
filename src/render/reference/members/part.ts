import { callablesOf, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class, ClassMember, Part } from '../../../../eo-loader/model/types.ts';
import { counted, sortedByName } from '../../../core/words.ts';
import type { Project } from '../../../project/project.ts';
import { fold, rows, type Optional } from '../../page/blocks.ts';
import { declarationLink, memberLink } from '../../page/links.ts';
import { aside, joined } from '../../page/text.ts';
import type { Block, Parameter } from '../../page/types.ts';

/** More members than this are not repeated for each part, since the page of its class has them. */
const MOST_LISTED = 300;

export function partClassLine(project: Project, part: Part): Parameter {
  return { label: 'Class', doc: declarationLink(project, part.class.name) };
}

/** Lists the public methods and properties of a part's class and of its ancestors. */
export function partFunctions(project: Project, part: Part): Optional<Block> {
  const cls = project.api.getClass(part.class.name);
  // What every object can do says least about the part, so the root class comes last.
  const isRoot = ({ kind, parent }: Class): number => Number(!parent && isRegularKind(kind));
  const owners = cls ? [cls, ...project.api.ancestors(cls).toSorted((a, b) => isRoot(a) - isRoot(b))] : [];
  const groups = owners
    .map((owner) => ({ owner: owner.name, members: sortedByName(visibleMembers(owner).filter(canBeCalled)) }))
    .filter(({ members }) => members.length > 0);
  const count = groups.reduce((sum, { members }) => sum + members.length, 0);
  if (count > MOST_LISTED) return false;
  const list = groups.map(({ owner, members }) => {
    const links = members.map((member) => memberLink(project, owner, member, member.name));
    return { term: declarationLink(project, owner), text: joined(links, ', ') };
  });
  return fold(['What can be called on it', aside(counted(count, 'member'))], rows(list));
}

function canBeCalled(member: ClassMember): boolean {
  return !('static' in member && member.static) && callablesOf(member).some(({ scope }) => scope === 'public');
}
