import { accessorsOf, membersOf } from '../model/members.ts';
import type { AccessorKind, Declaration, Member, Parameter, Return, StructField } from '../model/types.ts';

/** A slot, with its role and the member that it belongs to. `member` is absent in a function type. */
export type SlotUse = { member?: Member; accessor?: AccessorKind } & (
  | { role: 'parameter' | 'key' | 'value'; slot: Parameter }
  | { role: 'return'; slot: Return }
  | { role: 'field'; slot: StructField }
);

/** Lists each slot of a declaration once, even if both accessors of a property share it. */
export function slotUsesOf(declaration: Declaration): SlotUse[] {
  return declaration.kind === 'function' ? ofSignature(declaration) : membersOf(declaration).flatMap(slotUsesOfMember);
}

function slotUsesOfMember(member: Member): SlotUse[] {
  switch (member.kind) {
    case 'method':
      return ofSignature(member, member);
    case 'property': {
      const uses = accessorsOf(member).flatMap(([accessor, { keys, values, returns }]): SlotUse[] => [
        ...keys.map((slot) => ({ role: 'key' as const, slot, member })),
        ...values.map((slot) => ({ role: 'value' as const, slot, member })),
        ...(returns ? [{ role: 'return' as const, slot: returns, member, accessor }] : []),
      ]);
      return [...new Map(uses.map((use) => [use.slot, use])).values()];
    }
    case 'field':
      return 'type' in member ? [{ role: 'field', slot: member, member }] : [];
    case 'event':
    case 'part':
      return [];
  }
}

function ofSignature({ params, returns }: { params: Parameter[]; returns?: Return }, member?: Member): SlotUse[] {
  const uses: SlotUse[] = params.map((slot) => ({ role: 'parameter', slot, member }));
  return returns ? [...uses, { role: 'return', slot: returns, member }] : uses;
}
