import { isClassKind } from '../model/members.ts';
import type { BuiltinType, Type } from '../model/types.ts';
import { CONTAINER_TYPES, SIMPLE_TYPES } from '../syntax/builtins.ts';
import { plainCName } from './names.ts';

/** The facts about the rest of the API that are needed to write a type in C. */
export interface CScope {
  /** The EFL release that the file was written for. */
  release: number;
  lookUp(name: string): { kind: string; cName?: string } | undefined;
  /** The type that a chain of aliases ends in. */
  unalias(type: Type): Type;
}

/** Writes a type in C. `byRef` adds a `*`. */
export function cTypeOf(type: Type, scope: CScope, byRef = false): string {
  const bare = bareCType(type, scope);
  const spelled = type.const && !bare.startsWith('const ') ? `const ${bare}` : bare;
  return byRef ? pointerTo(spelled) : spelled;
}

/** Writes the type of a result in C. `const` is dropped from a result that is returned by value. */
export function cResultTypeOf(type: Type, scope: CScope, byRef = false): string {
  const keepsConst = !type.const || byRef || isPointer(scope.unalias(type), scope);
  return cTypeOf(keepsConst ? type : { ...type, const: undefined }, scope, byRef);
}

export function pointerTo(cType: string): string {
  const element = cType.replace(/\[\d+\]$/, '');
  return element.endsWith('*') ? `${element}*` : `${element} *`;
}

/** `int` and `x` give `int x`; `char *` and `s` give `char *s`. */
export function declare(cType: string, name: string): string {
  if (cType.endsWith('*')) return cType + name;
  const bracket = cType.indexOf('[');
  return bracket === -1 ? `${cType} ${name}` : declare(cType.slice(0, bracket), name) + cType.slice(bracket);
}

function isPointer(type: Type, scope: CScope): boolean {
  return (
    bareCType(type, scope).endsWith('*') || (type.kind === 'named' && scope.lookUp(type.name)?.kind === 'function')
  );
}

function bareCType(type: Type, scope: CScope): string {
  switch (type.kind) {
    case 'builtin':
      return builtinCType(type, scope);
    case 'pointer':
      return pointerTo(cTypeOf(type.target, scope));
    case 'error':
      return 'Eina_Error';
    case 'named': {
      const found = scope.lookUp(type.name);
      const cName = found?.cName ?? plainCName(type.name);
      return isClassKind(found?.kind) ? pointerTo(cName) : cName;
    }
  }
}

function builtinCType(type: BuiltinType, scope: CScope): string {
  const { name, length } = type;
  const held = type.arguments?.[0];
  if (name === 'future' && scope.release <= 20) return scope.release === 18 ? 'Eina_Promise *' : 'Efl_Future *';
  if (held && name === 'terminated_array') return pointerTo(cTypeOf(held, scope));
  if (held && name === 'static_array') return `${cTypeOf(held, scope)}[${length}]`;
  return SIMPLE_TYPES.get(name) ?? CONTAINER_TYPES.get(name) ?? name;
}
