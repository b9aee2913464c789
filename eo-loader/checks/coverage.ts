import type { Api } from '../model/api.ts';
import { leadDoc, visibleMembers } from '../model/members.ts';
import type { Declaration, DeclarationKind, MemberKind } from '../model/types.ts';
import { compareText } from '../source/diagnostic.ts';
import type { Place } from '../source/source-file.ts';
import { slotUsesOf, type SlotUse } from './slots.ts';

export type CoverageKind = DeclarationKind | MemberKind | 'parameter' | 'return';

/** Something that can have documentation. */
export interface CoverageItem {
  /** `Lamp`, `Lamp.dim`, `Lamp.dim(level)` for a parameter, `Lamp.dim()` or `Lamp.colour.set()` for a result. */
  name: string;
  kind: CoverageKind;
  place: Place;
}

export interface Tally {
  documented: number;
  total: number;
}

export interface Coverage extends Tally {
  /**
   * The counts for each kind that occurs: first the kinds of declaration, then those of members, parameters and
   * results.
   */
  kinds: (Tally & { name: CoverageKind })[];
  /** The counts for each namespace, sorted by name. They leave out nested namespaces. The top one is called ''. */
  namespaces: (Tally & { name: string })[];
  /** The items without documentation, sorted by the name of their declaration. */
  missing: CoverageItem[];
}

// prettier-ignore
const KINDS: readonly CoverageKind[] = [
  'class', 'abstract', 'mixin', 'interface', 'struct', 'enum', 'alias', 'function', 'constant', 'error',
  'method', 'property', 'event', 'part', 'field', 'parameter', 'return',
];

/** Measures how much of the API has a doc with text in it. Overrides inherit their docs, so they do not count. */
export function coverage(api: Api): Coverage {
  const all: Tally = { documented: 0, total: 0 };
  const kinds = new Map<CoverageKind, Tally>();
  const namespaces = new Map<string, Tally>();
  const missing: CoverageItem[] = [];
  for (const declaration of api.declarations) {
    const namespace = declaration.name.slice(0, Math.max(0, declaration.name.lastIndexOf('.')));
    for (const { isDocumented, ...item } of itemsOf(declaration)) {
      for (const tally of [all, tallyIn(kinds, item.kind), tallyIn(namespaces, namespace)]) {
        tally.total++;
        if (isDocumented) tally.documented++;
      }
      if (!isDocumented) missing.push(item);
    }
  }
  return {
    ...all,
    kinds: KINDS.filter((name) => kinds.has(name)).map((name) => ({ name, ...tallyIn(kinds, name) })),
    namespaces: [...namespaces.keys()].toSorted(compareText).map((name) => ({ name, ...tallyIn(namespaces, name) })),
    missing,
  };
}

function tallyIn<Key>(tallies: Map<Key, Tally>, key: Key): Tally {
  let tally = tallies.get(key);
  if (!tally) tallies.set(key, (tally = { documented: 0, total: 0 }));
  return tally;
}

function itemsOf(declaration: Declaration): (CoverageItem & { isDocumented: boolean })[] {
  const named = [declaration, ...visibleMembers(declaration)].map((item) => ({
    name: item === declaration ? item.name : `${declaration.name}.${item.name}`,
    kind: item.kind,
    place: item.place,
    isDocumented: leadDoc(item) !== undefined,
  }));
  const slots = slotUsesOf(declaration)
    .filter(needsDoc)
    .map((use) => ({
      name: nameOfSlot(declaration, use),
      kind: use.role === 'return' ? ('return' as const) : ('parameter' as const),
      place: use.slot.place,
      isDocumented: leadDoc(use.slot) !== undefined,
    }));
  return [...named, ...slots];
}

/** A field counts as a member, and a getter's `return: void` only changes how its value is passed. */
function needsDoc({ role, slot: { type } }: SlotUse): boolean {
  return role !== 'field' && !(role === 'return' && type.kind === 'builtin' && type.name === 'void');
}

function nameOfSlot(declaration: Declaration, use: SlotUse): string {
  const holder = [declaration.name, use.member?.name, use.accessor].filter(Boolean).join('.');
  return `${holder}(${use.role === 'return' ? '' : use.slot.name})`;
}
