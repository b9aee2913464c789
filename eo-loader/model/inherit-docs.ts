import type { Doc } from '../docstring/types.ts';
import type { Api } from './api.ts';
import { reach, visitInOrder } from './graph.ts';
import { isClass } from './members.ts';
import type { Class, Method, Override, Property } from './types.ts';

type Original = Method | Property;

interface Sourced {
  doc: Doc;
  from: Class;
}

/** A member's three separate docs, as one class sees them. */
type DocSlots = Record<'common' | 'get' | 'set', Sourced | undefined>;

/** The docs of one member in the class that declares it, and in each class so far that overrides it. */
interface Overriders {
  declared: DocSlots;
  byClass: Map<Class, DocSlots>;
  /** Until an override has a doc of its own, every class sees the declared ones. */
  haveOwnDocs: boolean;
}

/** Fills each override's empty docs from the first ancestor, depth first, that declares or overrides the member. */
export function inheritDocs(api: Api): void {
  const overriders = new Map<Original, Overriders>();
  const done = new Set<Class>();
  const basesOf = (of: Class): readonly Class[] => api.bases(of);

  const nearestSlots = (of: Class, known: Overriders['byClass']): DocSlots | undefined => {
    // A depth-first search starts up the chain of first bases, where it usually ends too.
    for (let base = basesOf(of)[0]; base; base = basesOf(base)[0]) if (known.has(base)) return known.get(base);
    const nearest = reach(of, basesOf, (ancestor) => known.has(ancestor)).at(-1);
    return nearest && known.get(nearest);
  };

  const inherit = (override: Override, of: Class): void => {
    const declaring = api.getClass(override.owner);
    const original = api.getMember(override.owner, override.kind, override.name) as Original | undefined;
    if (!declaring || !original) return;
    let known = overriders.get(original);
    if (!known) {
      const declared = slotsOf(original, declaring);
      known = { declared, byClass: new Map<Class, DocSlots>().set(declaring, declared), haveOwnDocs: false };
      overriders.set(original, known);
    }
    // A mixin overrides members of the classes that it requires, which are no ancestors.
    const above = (known.haveOwnDocs && nearestSlots(of, known.byClass)) || known.declared;
    const hasOwnDoc = Boolean(override.doc ?? override.get?.doc ?? override.set?.doc);
    const merged = hasOwnDoc ? slotsOf(override, of, above) : above;
    known.haveOwnDocs ||= hasOwnDoc;
    known.byClass.set(of, merged);
    fill(override, merged.common, of);
    fill(override.get, merged.get, of);
    fill(override.set, merged.set, of);
  };

  const visit = (of: Class): void => {
    for (const override of of.overrides) inherit(override, of);
    done.add(of);
  };
  for (const of of api.model.declarations.filter(isClass)) visitInOrder(of, done, basesOf, visit);
}

function slotsOf(
  item: { doc?: Doc; get?: { doc?: Doc }; set?: { doc?: Doc } },
  from: Class,
  above?: DocSlots,
): DocSlots {
  return {
    common: item.doc ? { doc: item.doc, from } : above?.common,
    get: item.get?.doc ? { doc: item.get.doc, from } : above?.get,
    set: item.set?.doc ? { doc: item.set.doc, from } : above?.set,
  };
}

function fill(slot: Pick<Override, 'doc' | 'docFrom'> | undefined, found: Sourced | undefined, of: Class): void {
  if (!slot || !found || found.from === of) return;
  slot.doc = found.doc;
  slot.docFrom = found.from.name;
}
