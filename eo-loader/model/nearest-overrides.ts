/** Finds the overrides that a class inherits, which decide what an inherited member does in that class. */
import type { Doc } from '../docstring/types.ts';
import type { Api } from './api.ts';
import { visitInOrder } from './graph.ts';
import type { AccessorOverride, Class, Member } from './types.ts';

/** The text that one class wrote for its override. */
export interface OverrideDoc {
  doc: Doc;
  from: Class;
}

/** What the ancestors of a class say about one inherited method or property that they override. */
export interface NearestOverride {
  /** The nearest ancestor that overrides the method, or at least one accessor of the property. */
  implementedBy: Class;
  /** The nearest override's own doc. Absent if no override has one, so that the member's own doc applies. */
  doc?: OverrideDoc;
  /** The same for the docs of the getter and of the setter. */
  get?: OverrideDoc;
  set?: OverrideDoc;
}

/** See `Api.nearestOverrides`. */
export function findNearestOverrides(api: Api, of: Class): Map<Member, NearestOverride> {
  const found = new Map<Member, NearestOverride>();
  for (const ancestor of resolutionOrder(api, of).slice(1)) {
    for (const override of ancestor.overrides) {
      const member = api.getMember(override.owner, override.kind, override.name);
      if (!member) continue;
      const nearest = found.get(member) ?? { implementedBy: ancestor };
      nearest.doc ??= ownDoc(override, ancestor);
      nearest.get ??= ownDoc(override.get, ancestor);
      nearest.set ??= ownDoc(override.set, ancestor);
      found.set(member, nearest);
    }
  }
  return found;
}

/**
 * Lists classes in the order in which Eo searches them for a function's body: the class, its mixins, then its parent.
 * A class that is inherited along several paths comes after all the classes that inherit it.
 */
function resolutionOrder(api: Api, of: Class): Class[] {
  const basesLastFirst = (cls: Class): Class[] => {
    const bases = api.bases(cls).filter(({ kind }) => kind !== 'interface');
    const isParent = ({ name }: Class): boolean => name === cls.parent?.name;
    return [...bases.filter(isParent), ...bases.filter((base) => !isParent(base)).toReversed()];
  };
  const visited = new Set<Class>();
  visitInOrder(of, visited, basesLastFirst, (cls) => visited.add(cls));
  return [...visited].toReversed();
}

function ownDoc(override: AccessorOverride | undefined, from: Class): OverrideDoc | undefined {
  return override?.doc?.blocks.length && !override.docFrom ? { doc: override.doc, from } : undefined;
}
