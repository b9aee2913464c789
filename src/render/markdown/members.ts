/** Members and fields, each under a heading whose usual slug is its anchor on the page. */
import { accessorsOf, namesWithin } from '../../../eo-loader/model/members.ts';
import { printMember, printType } from '../../../eo-loader/model/print.ts';
import type { Class, Declaration, Member, Parameter, Property, Return, Slot } from '../../../eo-loader/model/types.ts';
import { cLinesOf } from '../reference/members/entry.ts';
import { overridersLabel, overridersOf } from '../reference/members/overriders.ts';
import { sharedOf } from '../reference/members/slots.ts';
import { described, docMarkdown } from './docs.ts';
import { declarationLink, labelled, type Twin } from './links.ts';
import { code, codeBlock, heading, joinBlocks, list, text, type Blocks } from './syntax.ts';

export function memberHeading({ kind, name }: Pick<Member, 'kind' | 'name'>): string {
  return heading(3, `${kind} ${code(name)}`);
}

export function classMemberMarkdown(twin: Twin, owner: Class, member: Class['members'][number]): Blocks {
  const overriders =
    member.kind === 'method' || member.kind === 'property' ? overridersOf(twin.project, owner, member) : [];
  return [
    memberHeading(member),
    codeBlock('c', cLinesOf(member)),
    codeBlock('eolian', [printMember(member, owner)]),
    docMarkdown(twin, member.doc),
    list([detailsOf(twin, member), statusOf(member, owner), labelled(overridersLabel(member), overriders.map(code))]),
  ];
}

export function fieldMarkdown(twin: Twin, owner: Declaration, field: Member): Blocks {
  const status = field.since !== owner.since && statusOf(field, owner);
  return [memberHeading(field), docMarkdown(twin, field.doc), list([detailsOf(twin, field), status])];
}

function detailsOf(twin: Twin, member: Member): Blocks {
  switch (member.kind) {
    case 'method':
      return functionSlots(twin, member.params, member.returns);
    case 'property':
      return propertySlots(twin, member);
    case 'event':
      if (!member.type) return 'Payload: none';
      return `Payload: ${typeMarkdown(twin, member.type)}${member.cType ? `, in C ${code(member.cType)}` : ''}`;
    case 'part':
      return `Class: ${declarationLink(twin, member.class.name)}`;
    case 'field': {
      if ('type' in member) return `Type: ${traitsOf(twin, member)}, in C ${code(member.cType)}`;
      const forms = new Set([member.value.text, member.value.integer].filter((form) => form !== undefined));
      return `In C: ${[member.cName, ...forms].map(code).join(' = ')}`;
    }
  }
}

/** Such as `Beta, since 1.24`. */
export function statusOf(item: Member | Declaration, owner?: Declaration): string {
  const since = item.since !== undefined && text(item.since);
  if (item.beta ?? owner?.beta) return since ? `Beta, since ${since}` : 'Beta';
  return since ? `Since ${since}` : '';
}

export function functionSlots(twin: Twin, params: readonly Parameter[], returns: Return | undefined): Blocks {
  return [params.map((each) => parameterItem(twin, each, [])), resultItem(twin, 'Returns', returns)];
}

function propertySlots(twin: Twin, property: Property): Blocks {
  const accessors = accessorsOf(property);
  const [getter, setter] = ['Getter', 'Setter'];
  return [
    accessors.map(([kind, { doc, since }]) => {
      const version = since !== undefined && since !== property.since ? ` (since ${text(since)})` : '';
      return (
        Boolean(doc?.blocks.length || version) && described(twin, (kind === 'get' ? getter : setter) + version, doc)
      );
    }),
    sharedOf(property).map(({ parameter, isKey, kinds }) =>
      parameterItem(twin, parameter, [isKey && 'key', kinds.length < accessors.length && `${kinds.join()} only`]),
    ),
    accessors.map(([kind, { returns }]) => resultItem(twin, `${kind === 'get' ? getter : setter} returns`, returns)),
  ];
}

function parameterItem(twin: Twin, parameter: Parameter, roles: Blocks): string {
  const { name, direction, optional, doc } = parameter;
  const traits = [traitsOf(twin, parameter), roles, direction !== 'in' && direction, optional && 'optional'];
  return described(twin, `${code(name)} (${joinBlocks(traits, ', ')})`, doc);
}

function resultItem(twin: Twin, label: string, returns: Return | undefined): Blocks {
  if (!returns || (!returns.doc && printType(returns.type) === 'void')) return false;
  return described(twin, `${label} (${traitsOf(twin, returns)})`, returns.doc);
}

function traitsOf(twin: Twin, slot: Slot & Pick<Return, 'default' | 'noUnused'>): string {
  const traits = [
    typeMarkdown(twin, slot.type),
    slot.default?.text !== undefined && `default ${code(slot.default.text)}`,
    slot.move && 'ownership passes on',
    slot.noUnused && 'must be used',
  ];
  return joinBlocks(traits, ', ');
}

/** A type, and links to the declarations in it. */
export function typeMarkdown(twin: Twin, type: Slot['type']): string {
  const printed = printType(type);
  const names = [...new Set(namesWithin(type))];
  if (names[0] === printed) return declarationLink(twin, printed);
  const links = names.filter((declaration) => twin.project.names.urlOf({ declaration }) !== undefined);
  return [code(printed), ...links.map((name) => `see ${declarationLink(twin, name)}`)].join(', ');
}
