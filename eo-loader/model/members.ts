import type { Doc } from '../docstring/types.ts';
import type {
  Accessor,
  AccessorKind,
  Callable,
  Class,
  ClassKind,
  ClassMember,
  Declaration,
  Member,
  Property,
  Type,
} from './types.ts';

export const ACCESSOR_KINDS: readonly AccessorKind[] = ['get', 'set'];

export function isClassKind(kind: string | undefined): kind is ClassKind {
  return kind === 'class' || kind === 'abstract' || kind === 'mixin' || kind === 'interface';
}

export function isClass(declaration: Declaration): declaration is Class {
  return isClassKind(declaration.kind);
}

/** A class's members or a type's fields. */
export function membersOf(declaration: Declaration): readonly Member[] {
  return 'members' in declaration ? declaration.members : [];
}

/** The members that belong in documentation: all but the private ones. */
export function visibleMembers(declaration: Class): ClassMember[];
export function visibleMembers(declaration: Declaration): Member[];
export function visibleMembers(declaration: Declaration): Member[] {
  return membersOf(declaration).filter((member) => !('scope' in member && member.scope === 'private'));
}

/** The accessors that a property has, getter first. */
export function accessorsOf({ get, set }: Property): [AccessorKind, Accessor][] {
  const accessors: [AccessorKind, Accessor][] = get ? [['get', get]] : [];
  if (set) accessors.push(['set', set]);
  return accessors;
}

/** The C functions of a member. */
export function callablesOf(member: Member): Callable[] {
  if (member.kind === 'property') return accessorsOf(member).map(([, accessor]) => accessor);
  return member.kind === 'method' ? [member] : [];
}

/** Returns the doc that summarizes an item: its own, or else that of its getter or setter. */
export function leadDoc(item: { doc?: Doc; get?: { doc?: Doc }; set?: { doc?: Doc } }): Doc | undefined {
  return [item.doc, item.get?.doc, item.set?.doc].find((doc) => doc && doc.blocks.length > 0);
}

/** A type and all the types inside it. */
export function typesWithin(type: Type): Type[] {
  if (type.kind === 'pointer') return [type, ...typesWithin(type.target)];
  return type.kind === 'builtin' && type.arguments ? [type, ...type.arguments.flatMap(typesWithin)] : [type];
}

/** The names of the declarations that a type mentions. */
export function namesWithin(type: Type): string[] {
  return typesWithin(type).flatMap((part) => {
    if (part.kind === 'error') return part.errors.map(({ name }) => name);
    return part.kind === 'named' ? [part.name] : [];
  });
}

/** The namespaces of a name: `A.B.C` gives `A` and `A.B`. */
export function prefixesOf(name: string): string[] {
  const prefixes: string[] = [];
  for (let dot = name.indexOf('.'); dot !== -1; dot = name.indexOf('.', dot + 1)) prefixes.push(name.slice(0, dot));
  return prefixes;
}
