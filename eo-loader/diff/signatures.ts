import { callablesOf, isClass } from '../model/members.ts';
import { printDeclaration, printMember } from '../model/print.ts';
import type { Declaration, Member } from '../model/types.ts';
import type { Signature } from './types.ts';

const MAX_NAMES_ON_A_LINE = 3;

export function memberSignature(member: Member, owner: Declaration): Signature {
  return { eolian: printMember(member, owner), c: memberLinesInC(member).join('\n') };
}

/** Prints a declaration. An enum's fields are printed only if `whole` is set, and a struct's always. */
export function declarationSignature(declaration: Declaration, whole: boolean): Signature {
  const head = isClass(declaration) ? splitIntoLines(printDeclaration(declaration)) : printDeclaration(declaration);
  const body = bodyOf(declaration, whole).map((line) => `   ${line}`);
  const eolian = isClass(declaration) || body.length === 0 ? [head, ...body] : [`${head} {`, ...body, '}'];
  return { eolian: eolian.join('\n'), c: declarationInC(declaration) };
}

/** Puts each clause, and each name of a long clause, on its own line, so that a line diff shows what changed. */
function splitIntoLines(classHead: string): string {
  return classHead
    .split(/\s+(?=(?:requires|extends|implements|composites) )/)
    .map((clause) => (clause.split(', ').length > MAX_NAMES_ON_A_LINE ? clause.replace(/ /g, '\n      ') : clause))
    .join('\n   ');
}

function bodyOf(declaration: Declaration, whole: boolean): string[] {
  if (declaration.kind === 'struct') return declaration.members.map((field) => printMember(field, declaration));
  if (declaration.kind === 'enum' && whole)
    return declaration.members.map((field) => `${printMember(field, declaration)},`);
  if (!isClass(declaration) || declaration.constructors.length === 0) return [];
  const entries = declaration.constructors.map(
    ({ owner, name, optional }) => `${owner === declaration.name ? '' : owner}.${name}${optional ? ' @optional' : ''};`,
  );
  return [`constructors { ${entries.join(' ')} }`];
}

function memberLinesInC(member: Member): string[] {
  if (member.kind === 'event') return member.scope === 'private' ? [] : [member.cName];
  if ('value' in member) return [member.value.integer ? `${member.cName} = ${member.value.integer}` : member.cName];
  return callablesOf(member).map(({ cPrototype }) => cPrototype);
}

function declarationInC(declaration: Declaration): string {
  switch (declaration.kind) {
    case 'class':
    case 'abstract':
    case 'mixin':
    case 'interface':
    case 'error':
      return declaration.cMacro;
    case 'struct':
    case 'enum':
      return declaration.cName;
    case 'alias':
      return declaration.cType === undefined ? declaration.cName : `typedef ${declaration.cType} ${declaration.cName};`;
    case 'function':
      return declaration.cTypedef;
    case 'constant':
      return declaration.value?.literal
        ? `#define ${declaration.cMacro} ${declaration.value.literal}`
        : declaration.cMacro;
  }
}
