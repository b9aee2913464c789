import type { Doc, ReferenceToken } from '../docstring/types.ts';
import { isClass, membersOf } from './members.ts';
import type { Accessor, Declaration, FunctionType, Member, Slot } from './types.ts';

/** Lists the parameters and results of a member or function type, once each. A struct field is its own slot. */
export function slotsOf(item: Member | FunctionType): Slot[] {
  switch (item.kind) {
    case 'method':
    case 'function':
      return item.returns ? [...item.params, item.returns] : item.params;
    case 'property': {
      const first = item.get ? accessorSlots(item.get) : [];
      // Compare places, because in a model that was read from JSON each accessor has its own copy of a shared list.
      const placeKey = ({ place }: Slot): number => place.line * 2 ** 24 + place.column;
      const seen = new Set(first.map(placeKey));
      return item.set ? first.concat(accessorSlots(item.set).filter((slot) => !seen.has(placeKey(slot)))) : first;
    }
    case 'field':
      return 'type' in item ? [item] : [];
    case 'event':
    case 'part':
      return [];
  }
}

function accessorSlots({ keys, values, returns }: Accessor): Slot[] {
  return (keys as Slot[]).concat(values, returns ?? []);
}

/** Lists each doc that is written in a declaration, once. Docs that overrides inherit are left out. */
export function docsOf(declaration: Declaration): Doc[] {
  const holders: ({ doc?: Doc; docFrom?: string } | undefined)[] = [declaration];
  if (declaration.kind === 'function') holders.push(...slotsOf(declaration));
  for (const member of membersOf(declaration)) {
    holders.push(member);
    if (member.kind === 'property') holders.push(member.get, member.set);
    if (member.kind !== 'field') for (const slot of slotsOf(member)) holders.push(slot);
  }
  for (const override of isClass(declaration) ? declaration.overrides : []) {
    holders.push(override, override.get, override.set);
  }
  return holders.map((holder) => (holder?.docFrom ? undefined : holder?.doc)).filter((doc) => doc !== undefined);
}

const knownReferences = new WeakMap<Declaration, ReferenceToken[]>();

/** Lists the references in the docs that are written in a declaration. */
export function referencesOf(declaration: Declaration): readonly ReferenceToken[] {
  let references = knownReferences.get(declaration);
  if (references) return references;
  knownReferences.set(declaration, (references = []));
  for (const { text, blocks } of docsOf(declaration)) {
    for (const { tokens } of text.includes('@') ? blocks : []) {
      for (const token of tokens) if (token.kind === 'reference') references.push(token);
    }
  }
  return references;
}
