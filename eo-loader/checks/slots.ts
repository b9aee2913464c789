import { membersOf } from '../model/members.ts';
import type {
  Accessor,
  AccessorKind,
  Declaration,
  FunctionType,
  Member,
  Method,
  Parameter,
  Property,
  Return,
  StructField,
} from '../model/types.ts';

/** A slot, with its role and the member that it belongs to. `member` is absent in a function type. */
export type SlotUse = { member?: Member; accessor?: AccessorKind } & (
  | { role: 'parameter' | 'key' | 'value'; slot: Parameter }
  | { role: 'return'; slot: Return }
  | { role: 'field'; slot: StructField }
);

/** Lists each slot of a declaration once, even if both accessors of a property share it. */
export function slotUsesOf(declaration: Declaration): SlotUse[] {
  const uses: SlotUse[] = [];
  if (declaration.kind === 'function') addSignature(uses, declaration);
  for (const member of membersOf(declaration)) {
    if (member.kind === 'method') addSignature(uses, member, member);
    else if (member.kind === 'property') {
      addAccessor(uses, member, 'get');
      addAccessor(uses, member, 'set', member.get);
    } else if (member.kind === 'field' && 'type' in member) uses.push({ role: 'field', slot: member, member });
  }
  return uses;
}

function addSignature(uses: SlotUse[], { params, returns }: Method | FunctionType, member?: Member): void {
  for (const slot of params) uses.push({ role: 'parameter', slot, member });
  if (returns) uses.push({ role: 'return', slot: returns, member });
}

/** Adds the slots of one accessor, without the lists that it shares with the `earlier` one. */
function addAccessor(uses: SlotUse[], member: Property, accessor: AccessorKind, earlier?: Accessor): void {
  const own = member[accessor];
  if (!own) return;
  if (own.keys !== earlier?.keys) for (const slot of own.keys) uses.push({ role: 'key', slot, member });
  if (own.values !== earlier?.values) for (const slot of own.values) uses.push({ role: 'value', slot, member });
  if (own.returns) uses.push({ role: 'return', slot: own.returns, member, accessor });
}
