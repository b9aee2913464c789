/** Compares two versions of a member. */
import { printType } from '../model/print.ts';
import type { EnumField, Event, Member, Part, StructField } from '../model/types.ts';
import { compareDocs } from './docs.ts';
import { breaks, code, compareFlag, keeps, mapPair, type Apis, type Finding, type Pair } from './findings.ts';
import { compareMethods, compareProperties, compareScopes, type FunctionContext } from './functions.ts';
import { inherits } from './hierarchy.ts';
import { compareSlots } from './slots.ts';
import type { Reason } from './types.ts';
import { resultOf } from './values.ts';

/** Compares everything except `@beta` and C names, which mostly depend on the member's declaration. */
export function compareMembers(context: FunctionContext, members: Pair<Member>): Finding[] {
  return [...compareDocs('description', members.before, members.after), ...compareContents(context, members)];
}

function compareContents(context: FunctionContext, members: Pair<Member>): Finding[] {
  const { after } = members;
  switch (after.kind) {
    case 'method':
      return compareMethods(context, members as Pair<typeof after>);
    case 'property':
      return compareProperties(context, members as Pair<typeof after>);
    case 'event':
      return compareEvents(context.apis, members as Pair<typeof after>);
    case 'part':
      return compareParts(context.apis, members as Pair<typeof after>);
    case 'field':
      if ('value' in after) return compareEnumFields(members as Pair<EnumField>);
      return compareSlots(context.apis, members as Pair<StructField>, 'the field', 'both');
  }
}

function compareEvents(apis: Apis, events: Pair<Event>): Reason[] {
  const { before, after } = events;
  return [
    ...comparePayloads(apis, events),
    ...compareScopes({ before: before.scope, after: after.scope }),
    ...compareFlag(before.hot, after.hot, keeps('Can no longer be frozen (`@hot`).'), keeps('Can now be frozen.')),
    ...compareFlag(
      before.restart,
      after.restart,
      keeps('A nested emission now resumes the outer one (`@restart`).'),
      keeps('A nested emission no longer resumes the outer one (`@restart`).'),
    ),
  ];
}

function comparePayloads(apis: Apis, events: Pair<Event>): Reason[] {
  const { before, after } = mapPair(events, ({ type, cType }) => type && { type, cType });
  if (before && after) return compareSlots(apis, { before, after }, 'the payload', 'result');
  if (before) return [breaks(`No longer carries ${code(printType(before.type))}.`)];
  return after ? [breaks(`Now carries ${code(printType(after.type))}, which all who emit it must pass.`)] : [];
}

function compareParts({ after: api }: Apis, parts: Pair<Part>): Reason[] {
  const { before, after } = mapPair(parts, (part) => part.class.name);
  if (before === after) return [];
  const change = `The class of the part changes from ${code(before)} to ${code(after)}`;
  return [inherits(api, after, before) ? keeps(`${change}, which inherits it.`) : breaks(`${change}.`)];
}

function compareEnumFields(fields: Pair<EnumField>): Reason[] {
  const { before = '?', after = '?' } = mapPair(fields, ({ value }) => resultOf(value));
  return before === after ? [] : [breaks(`The value changes from ${code(before)} to ${code(after)}.`)];
}
