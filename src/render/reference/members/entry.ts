/** A member on the page of the class that declares it. */
import { accessorsOf, callablesOf, leadDoc } from '../../../../eo-loader/model/members.ts';
import { printMember, printType } from '../../../../eo-loader/model/print.ts';
import type { Class, ClassMember, Event, Method, Property } from '../../../../eo-loader/model/types.ts';
import { memberCNames } from '../../../project/names/symbols.ts';
import { eventSnippet, infoType } from '../../snippets/event.ts';
import { badge, changeMark, memberBadges } from '../badges.ts';
import { cBlock, cCode, eolianCode, eolianLine, wrapPrototype } from '../code.ts';
import { cellDocOf, docOf } from '../docs.ts';
import { declarationLink, labelledLinks, sourceLink, urlOfMember } from '../links.ts';
import { breakable, DOT, joined, markup, render, row, rows, type Content } from '../markup.ts';
import type { View } from '../view.ts';
import { overridersLabel, overridersOf } from './overriders.ts';
import { partApi } from './part-api.ts';
import { functionSlots, propertySlots } from './slots.ts';

/** All but `id`, `name` and `filter` are HTML. */
export interface Entry {
  id: string;
  name: string;
  /** The C names that the filter box finds it by. */
  filter: string;
  heading: string;
  meta: string;
  signatures: string;
  body: string;
}

export function memberEntry(view: View, owner: Class, member: ClassMember, id: string): Entry {
  const mark = changeMark(view, urlOfMember(view.project, owner.name, member));
  return {
    id,
    name: member.name,
    filter: memberCNames(member).join(' '),
    heading: markup`<a href="#${id}">${breakable(member.name)}</a>${memberBadges(member, owner)}${mark}`.text,
    meta: joined([member.since && `since ${member.since}`, sourceLink(view, member.place)], DOT).text,
    signatures: render([
      cBlock(view, cLinesOf(member), owner.name),
      eolianLine(view, printMember(member, owner), owner.name),
    ]),
    body: render(bodyOf(view, owner, member)),
  };
}

export function cLinesOf(member: ClassMember): string[] {
  if (member.kind === 'event') return [member.cName];
  if (member.kind === 'part') return [`efl_part(obj, "${member.name}")`];
  return callablesOf(member).map(({ cPrototype }) => wrapPrototype(cPrototype));
}

function bodyOf(view: View, owner: Class, member: ClassMember): Content {
  switch (member.kind) {
    case 'method':
      return [
        docOf(view, member.doc),
        functionSlots(view, member.params, member.returns),
        overriders(view, owner, member),
      ];
    case 'property':
      return [propertyBody(view, member), overriders(view, owner, member)];
    case 'event':
      return [docOf(view, member.doc), eventBody(view, owner, member)];
    case 'part':
      return [
        docOf(view, member.doc),
        rows('slots', row('Class', declarationLink(view, member.class.name))),
        partApi(view, member),
      ];
  }
}

/** The text of a lone accessor stands in for the property's, if that has none. */
function propertyBody(view: View, property: Property): Content {
  const accessors = accessorsOf(property);
  const lead = accessors.length === 1 ? leadDoc(property) : property.doc;
  const accessorDocs = accessors.map(([kind, { doc, since }]) => {
    const version =
      since !== undefined && since !== property.since && markup`<span class="notes">Since ${since}.</span>`;
    const text = joined([doc !== lead && cellDocOf(view, doc), version], ' ');
    return text.text && row(badge(kind), text);
  });
  return [docOf(view, lead), propertySlots(view, property, accessorDocs)];
}

function eventBody(view: View, owner: Class, event: Event): Content {
  const { type } = event;
  const isContainer = type?.kind === 'builtin' && type.arguments;
  const payload = type && [
    markup`<code>${cCode(view, infoType(view.project.api, event) ?? printType(type))}</code> in <code>event-&gt;info</code>`,
    isContainer && markup` <span class="notes">Type: <code>${eolianCode(view, printType(type))}</code>.</span>`,
  ];
  const snippet = cBlock(view, [eventSnippet(view.project.api, owner, event).trimEnd()], owner.name);
  return [
    rows('slots', row('Payload', payload ?? 'None')),
    markup`<details class="screen-only"><summary>Subscribe in C</summary>${snippet}</details>`,
  ];
}

function overriders(view: View, owner: Class, member: Method | Property): Content {
  const links = overridersOf(view.project, owner, member).map((name) => declarationLink(view, name));
  const list = labelledLinks(overridersLabel(member), links, 'classes');
  return list && markup`<div class="related">${list}</div>`;
}
