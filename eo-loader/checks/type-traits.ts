/** Classifies types, after following their aliases. */
import type { Api } from '../model/api.ts';
import { derive } from '../model/derive.ts';
import { isClassKind } from '../model/members.ts';
import { printType } from '../model/print.ts';
import type { Type } from '../model/types.ts';
import type { Finding } from './rule.ts';

export interface Traits {
  /** The type at the end of the chain of aliases. */
  base: Type;
  /** A builtin type's name, else `class`, `struct`, `enum`, `function`, `error` or `ptr`. */
  category: string;
  /** Whether the type is a pointer in C. */
  isPointer: boolean;
  isOwnable: boolean;
}

export const STRINGS: ReadonlySet<string> = new Set(['string', 'mstring', 'stringshare']);
const CONTAINERS = ['array', 'list', 'hash', 'iterator', 'accessor', 'future'];
const OWNABLE = new Set([...CONTAINERS, 'class', 'mstring', 'stringshare', 'strbuf', 'binbuf', 'any_value_ref']);
const POINTERS = new Set([...OWNABLE, 'string', 'event', 'void_ptr', 'function', 'ptr']);

/** Makes a memoized function that classifies a type. It returns `undefined` for an unknown type or an alias cycle. */
export function memoizeTraits(api: Api): (type: Type) => Traits | undefined {
  const aliased = (type: Type): Type | undefined => {
    const declaration = type.kind === 'named' ? api.get(type.name) : undefined;
    return declaration?.kind === 'alias' ? declaration.type : undefined;
  };
  const inner = (type: Type): Type | undefined => (type.kind === 'pointer' ? type.target : aliased(type));
  return derive<Type, Traits | undefined>(
    (type) => [inner(type) ?? []].flat(),
    (type, valueOf) => {
      const next = inner(type);
      const target = next && valueOf(next);
      if (next && (!target || type.kind !== 'pointer')) return target;
      const category = categoryOf(type, api);
      if (!category) return undefined;
      const isOwnable = target ? target.isOwnable || canBeFreed(target.base, api) : OWNABLE.has(category);
      return { base: type, category, isPointer: POINTERS.has(category), isOwnable };
    },
  );
}

/** Whether the owner of a pointer to this value would know how to release it. */
function canBeFreed(type: Type, api: Api): boolean {
  const named = type.kind === 'named' ? api.get(type.name) : undefined;
  return isBuiltin(type, 'any_value') || (named?.kind === 'struct' && named.free !== undefined);
}

function categoryOf(type: Type, api: Api): string | undefined {
  switch (type.kind) {
    case 'builtin':
      return type.name;
    case 'pointer':
      return 'ptr';
    case 'error':
      return 'error';
    case 'named': {
      const kind = api.get(type.name)?.kind;
      if (kind === 'constant' || kind === 'error') return undefined;
      return isClassKind(kind) ? 'class' : kind;
    }
  }
}

export function isBuiltin(type: Type | undefined, name: string): boolean {
  return type?.kind === 'builtin' && type.name === name;
}

/** Prints a type without its own `@move`. */
export function nameOf(type: Type): string {
  return printType({ ...type, move: undefined });
}

/** Returns the range to underline for a type, which leaves out any `const(...)` around it. */
export function atType(type: Type): Pick<Finding, 'place' | 'length'> {
  return { place: type.place, length: nameOf({ ...type, const: undefined }).length };
}
