import type { Doc, ReferenceToken } from '../docstring/types.ts';
import { isClass, membersOf } from './members.ts';
import type { Declaration, FunctionType, Member, Slot } from './types.ts';

/** Lists the parameters and results of a member or function type, once each. A struct field is its own slot. */
export function slotsOf(item: Member | FunctionType): Slot[] {
  switch (item.kind) {
    case 'method':
    case 'function':
      return item.returns ? [...item.params, item.returns] : item.params;
    case 'property': {
      const { get, set } = item;
      const first = get ? slotsOfAccessor(get.keys, get.values, get.returns) : [];
      if (!set) return first;
      return first.concat(
        slotsOfAccessor(unshared(set.keys, get?.keys), unshared(set.values, get?.values), set.returns),
      );
    }
    case 'field':
      return 'type' in item ? [item] : [];
    case 'event':
    case 'part':
      return [];
  }
}

function slotsOfAccessor(keys: Slot[], values: Slot[], returns: Slot | undefined): Slot[] {
  return keys.concat(values, returns ?? []);
}

/**
 * Returns a setter's keys or values, or none if they are the getter's too. It compares places, because in a model that
 * was read from JSON each accessor has its own copy of a shared list.
 */
function unshared(ofSetter: Slot[], ofGetter: Slot[] | undefined): Slot[] {
  const a = ofSetter[0]?.place;
  const b = ofGetter?.[0]?.place;
  return a?.line === b?.line && a?.column === b?.column ? [] : ofSetter;
}

/** Lists each doc that is written in a declaration, once. Docs that overrides inherit are left out. */
export function docsOf(declaration: Declaration): Doc[] {
  const docs: Doc[] = [];
  const add = (holder: { doc?: Doc; docFrom?: string } | undefined): void => {
    if (holder?.doc && !holder.docFrom) docs.push(holder.doc);
  };
  add(declaration);
  if (declaration.kind === 'function') slotsOf(declaration).forEach(add);
  for (const member of membersOf(declaration)) {
    add(member);
    if (member.kind === 'property') [member.get, member.set].forEach(add);
    if (member.kind !== 'field') slotsOf(member).forEach(add);
  }
  for (const override of isClass(declaration) ? declaration.overrides : []) {
    [override, override.get, override.set].forEach(add);
  }
  return docs;
}

const knownReferences = new WeakMap<Declaration, ReferenceToken[]>();

/** Lists the references in the docs that are written in a declaration. */
export function referencesOf(declaration: Declaration): readonly ReferenceToken[] {
  let references = knownReferences.get(declaration);
  if (references) return references;
  knownReferences.set(declaration, (references = []));
  for (const doc of docsOf(declaration)) {
    if (!doc.text.includes('@')) continue;
    for (const { tokens } of doc.blocks) {
      for (const token of tokens) if (token.kind === 'reference') references.push(token);
    }
  }
  return references;
}
