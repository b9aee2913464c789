/** A member on the page of the class that declares it. */
import type { Doc } from '../../../../eo-loader/docstring/types.ts';
import { accessorsOf, callablesOf, leadDoc } from '../../../../eo-loader/model/members.ts';
import { printMember, printType } from '../../../../eo-loader/model/print.ts';
import type { Class, ClassMember, Event } from '../../../../eo-loader/model/types.ts';
import { memberCNames } from '../../../project/names/symbols.ts';
import type { Project } from '../../../project/project.ts';
import { changeBadge, memberBadges } from '../../page/badges.ts';
import { cCode, eolianLine, wrapPrototype } from '../../page/code.ts';
import { docOf } from '../../page/docs.ts';
import { sourceLink, urlOfMember } from '../../page/links.ts';
import { code, present } from '../../page/text.ts';
import type { Block, Member, Parameter } from '../../page/types.ts';
import { eventSnippet, infoType } from '../../snippets/event.ts';
import { overridersOf } from './overriders.ts';
import { functionParameters, propertyParameters, typeNote } from './parameters.ts';
import { partDetails } from './part.ts';

export function memberOf(project: Project, owner: Class, member: ClassMember, id: string): Member {
  const { kind, name, since, place } = member;
  // The text of a lone accessor stands in for the property's, if that has none.
  const doc = member.kind === 'property' && accessorsOf(member).length === 1 ? leadDoc(member) : member.doc;
  return {
    id,
    kind,
    name,
    cNames: memberCNames(member),
    badges: present([...memberBadges(member, owner), changeBadge(project, urlOfMember(project, owner.name, member))]),
    meta: present([since && `since ${since}`, sourceLink(project, place)]),
    signatures: [
      cCode(project, cSignatureOf(member), owner.name),
      eolianLine(project, printMember(member, owner), owner.name),
    ],
    doc: docOf(project, doc),
    parameters: parametersOf(project, member, doc),
    part: member.kind === 'part' ? partDetails(project, member) : undefined,
    blocks: present([kind === 'event' ? subscription(project, owner, member) : overridersOf(project, owner, member)]),
  };
}

function cSignatureOf(member: ClassMember): string {
  if (member.kind === 'event') return member.cName;
  if (member.kind === 'part') return `efl_part(obj, "${member.name}")`;
  return callablesOf(member)
    .map(({ cPrototype }) => wrapPrototype(cPrototype))
    .join('\n');
}

function parametersOf(project: Project, member: ClassMember, shownDoc: Doc | undefined): Parameter[] {
  if (member.kind === 'method') return functionParameters(project, member);
  if (member.kind === 'property') return propertyParameters(project, member, shownDoc);
  if (member.kind === 'part') return [];
  const { type } = member;
  const info = type && cCode(project, infoType(project.api, member) ?? printType(type));
  const notes = type?.kind === 'builtin' && type.arguments ? [typeNote(project, type)] : [];
  return [{ label: 'Payload', doc: info ? [code(info), ' in ', code('event->info')] : 'None', notes }];
}

function subscription(project: Project, owner: Class, event: Event): Block {
  const snippet = cCode(project, eventSnippet(project.api, owner, event), owner.name);
  return { kind: 'fold', title: 'Subscribe in C', blocks: [snippet], screenOnly: true };
}
