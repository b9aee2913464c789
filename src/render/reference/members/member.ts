/** A member on the page of the class that declares it. */
import type { Doc } from '../../../../eo-loader/docstring/types.ts';
import { accessorsOf, callablesOf, leadDoc } from '../../../../eo-loader/model/members.ts';
import { printMember } from '../../../../eo-loader/model/print.ts';
import type { Class, ClassMember } from '../../../../eo-loader/model/types.ts';
import { anchorOf } from '../../../project/catalogue/anchors.ts';
import { memberCNames } from '../../../project/catalogue/eolian-symbols.ts';
import type { Project } from '../../../project/project.ts';
import { exampleBlocks } from '../../examples/blocks.ts';
import { historyBlocks } from '../../history/timeline.ts';
import { changeBadge, memberBadges, notPublicBadge } from '../../page/badges.ts';
import { cCode, eolianLine, wrapPrototype } from '../../page/code.ts';
import { docOf } from '../../page/docs.ts';
import { sourceLink, urlOfMember } from '../../page/links.ts';
import { present } from '../../page/text.ts';
import type { Member, Parameter } from '../../page/types.ts';
import { payloadLine, subscription } from './event.ts';
import { overridersOf } from './overriders.ts';
import { functionParameters, propertyParameters } from './parameters.ts';
import { partClassLine, partFunctions } from './part.ts';

export function memberOf(project: Project, owner: Class, member: ClassMember): Member {
  const { kind, name, since, place } = member;
  // The text of a lone accessor stands in for the property's, if that has none.
  const doc = member.kind === 'property' && accessorsOf(member).length === 1 ? leadDoc(member) : member.doc;
  const cNames = memberCNames(member);
  return {
    id: anchorOf(owner, member),
    kind,
    name,
    cNames,
    badges: present([
      ...memberBadges(member, owner),
      notPublicBadge(project, owner.name),
      changeBadge(project, urlOfMember(project, owner.name, member)),
    ]),
    meta: present([since && `since ${since}`, sourceLink(project, place)]),
    signatures: [
      cCode(project, cSignatureOf(member), owner.name),
      eolianLine(project, printMember(member, owner), owner.name),
    ],
    doc: docOf(project, doc),
    parameters: parametersOf(project, member, doc),
    blocks: present([
      kind === 'event' && subscription(project, owner, member),
      kind === 'part' && partFunctions(project, member),
      ...exampleBlocks(project, cNames),
      overridersOf(project, owner, member),
      ...historyBlocks(project, owner, member),
    ]),
  };
}

export function cSignatureOf(member: ClassMember): string {
  if (member.kind === 'event') return member.cName;
  if (member.kind === 'part') return `efl_part(obj, "${member.name}")`;
  return callablesOf(member)
    .map(({ cPrototype }) => wrapPrototype(cPrototype))
    .join('\n');
}

function parametersOf(project: Project, member: ClassMember, shownDoc: Doc | undefined): Parameter[] {
  if (member.kind === 'method') return functionParameters(project, member);
  if (member.kind === 'property') return propertyParameters(project, member, shownDoc);
  return [member.kind === 'event' ? payloadLine(project, member) : partClassLine(project, member)];
}
