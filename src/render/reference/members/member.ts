/** A member on the page of the class that declares it. */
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
import type { EventDetails, Member } from '../../page/types.ts';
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
    parameters:
      member.kind === 'method'
        ? functionParameters(project, member)
        : member.kind === 'property'
          ? propertyParameters(project, member, doc)
          : [],
    event: member.kind === 'event' ? eventDetails(project, owner, member) : undefined,
    part: member.kind === 'part' ? partDetails(project, member) : undefined,
    blocks: present([overridersOf(project, owner, member)]),
  };
}

function cSignatureOf(member: ClassMember): string {
  if (member.kind === 'event') return member.cName;
  if (member.kind === 'part') return `efl_part(obj, "${member.name}")`;
  return callablesOf(member)
    .map(({ cPrototype }) => wrapPrototype(cPrototype))
    .join('\n');
}

function eventDetails(project: Project, owner: Class, event: Event): EventDetails {
  const { type } = event;
  const info = type && cCode(project, infoType(project.api, event) ?? printType(type));
  return {
    payload: {
      label: 'Payload',
      doc: info ? [code(info), ' in ', code('event->info')] : 'None',
      notes: type?.kind === 'builtin' && type.arguments ? [typeNote(project, type)] : [],
    },
    snippet: cCode(project, eventSnippet(project.api, owner, event), owner.name),
  };
}
