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

/** The kinds of hand-written C API, as Doxygen's XML or a tag file names them. */
export const C_KINDS = ['c-function', 'c-macro', 'c-type', 'c-constant', 'c-variable'] as const;

export type CKind = (typeof C_KINDS)[number];
export type SymbolKind = DeclarationKind | MemberKind | CKind | 'namespace';
