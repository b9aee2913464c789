/** A member in one line, for the pages that inherit, override or list it. */
import type { Project } from '../../../project/project.ts';
import { memberLink, type MemberName } from '../../page/links.ts';
import { aside, styled, type Text } from '../../page/text.ts';

/** A getter and its setter share a line: `a_get/set`. */
export function cNameLine(cNames: readonly string[]): Text {
  const [first, second] = cNames;
  const isPair = second?.endsWith('_set') && first === `${second.slice(0, -4)}_get`;
  return first && styled('c-name', isPair ? `${first}/set` : cNames.join(' '));
}

/** The member's linked name, its kind, its badges and its C names. */
export function memberTerm(project: Project, owner: string, member: MemberName, badges: Text, cNames: string[]): Text {
  return [memberLink(project, owner, member, member.name), aside(member.kind), badges, cNameLine(cNames)];
}
