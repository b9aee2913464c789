import type { DeclarationKind, MemberKind } from '../../eo-loader/model/types.ts';
import { namespaceOf } from './dotted.ts';

// prettier-ignore
export const DECLARATION_KINDS = [
  'class', 'abstract', 'mixin', 'interface', 'struct', 'enum', 'alias', 'function', 'constant', 'error',
] as const satisfies DeclarationKind[];

export const MEMBER_KINDS = ['method', 'property', 'event', 'part', 'field'] as const satisfies MemberKind[];

export function isMemberKind(kind: string): kind is MemberKind {
  return (MEMBER_KINDS as readonly string[]).includes(kind);
}

/** The full name of the declaration that a member belongs to. */
export function ownerOf({ name, kind }: { name: string; kind: string }): string | undefined {
  return isMemberKind(kind) ? namespaceOf(name) : undefined;
}

/** The kinds of hand-written C that symbols.json has. It calls every sort of type a `c-type`. */
export const STORED_C_KINDS = ['c-function', 'c-macro', 'c-type', 'c-constant', 'c-variable'] as const;

/** A `c-constant` is an enum's value. A `c-type` is a type of which the input tells no more. */
export const C_KINDS = [
  ...STORED_C_KINDS,
  'c-callback',
  'c-typedef',
  'c-struct',
  'c-union',
  'c-enum',
  'c-field',
] as const;

export type CKind = (typeof C_KINDS)[number];

export function isCKind(kind: string): kind is CKind {
  return kind.startsWith('c-');
}

export function storedKindOf(kind: SymbolKind): SymbolKind {
  return /^c-(?:callback|typedef|struct|union|enum)$/.test(kind) ? 'c-type' : kind;
}

export type SymbolKind = DeclarationKind | MemberKind | CKind | 'namespace';
