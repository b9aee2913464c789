import { membersOf } from '../model/members.ts';
import type { Declaration, Member, Type } from '../model/types.ts';
import type { SlotUse } from './slots.ts';

/** One occurrence of a type. It is either a whole type, or a part of a container or pointer type. */
export interface TypeUse {
  type: Type;
  /** What the type is the type of. The target of a pointer has the same role as the pointer. */
  role: SlotUse['role'] | 'event' | 'alias' | 'constant' | 'argument';
  member?: Member;
  /** The slot that has this type, or a pointer to this type. Absent for the items of a container. */
  slot?: SlotUse;
  /** The container or pointer type that directly contains this type. */
  within?: Type;
  /** True if neither the member nor the declaration is beta. */
  isStable: boolean;
}

export function typeUsesOf(declaration: Declaration, slots: readonly SlotUse[]): TypeUse[] {
  const uses: TypeUse[] = [];
  const add = (type: Type, role: TypeUse['role'], member?: Member, slot?: SlotUse, within?: Type): void => {
    uses.push({ type, role, member, slot, within, isStable: !declaration.beta && !member?.beta });
    if (type.kind === 'pointer') add(type.target, role, member, slot, type);
    if (type.kind !== 'builtin') return;
    for (const argument of type.arguments ?? []) add(argument, 'argument', member, undefined, type);
  };
  if (declaration.kind === 'alias' || declaration.kind === 'constant') add(declaration.type, declaration.kind);
  for (const use of slots) add(use.slot.type, use.role, use.member, use);
  for (const member of membersOf(declaration)) {
    if (member.kind === 'event' && member.type) add(member.type, 'event', member);
  }
  return uses;
}
