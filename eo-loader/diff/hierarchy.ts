/**
 * Compares the bases and requirements of a class. A change in the bases of an ancestor is reported on that ancestor.
 */
import type { Api } from '../model/api.ts';
import { reach } from '../model/graph.ts';
import { baseUsesOf } from '../model/relatives.ts';
import type { Class, NameUse } from '../model/types.ts';
import { compareConstructors } from './constructors.ts';
import { breaks, code, codeList, keeps, mapPair, type Apis, type Pair } from './findings.ts';
import { compareRequiredMethods } from './required-methods.ts';
import type { Reason } from './types.ts';

export function compareHierarchy(apis: Apis, classes: Pair<Class>): Reason[] {
  const bases = mapPair(classes, baseNames);
  const basesChanged = bases.before.join() !== bases.after.join();
  const hasBetaBase = !classes.before.beta && bases.before.some((name) => apis.before.get(name)?.beta);
  // Listing every class's ancestors would take quadratic time on a deep hierarchy.
  const { lost, gained, kept } = basesChanged || hasBetaBase ? compareAncestors(apis, classes) : NO_DIFFERENCE;
  const isStable = (name: string): boolean => !apis.before.get(name)?.beta;
  // A beta base that turns stable asks of the class's users what a new base would.
  const binding = [...gained, ...(hasBetaBase ? promotedAncestors(apis, classes.before, kept) : [])];
  const dropped = bases.before.filter((name) => kept.has(name) && !bases.after.includes(name));
  const named = bases.after.filter((name) => kept.has(name) && !bases.before.includes(name));
  return [
    ...reasonIfAny(lost.filter(isStable), (list) => breaks(`No longer inherits ${list}.`)),
    ...reasonIfAny(
      lost.filter((name) => !isStable(name)),
      (list) => keeps(`No longer inherits the beta ${list}.`),
    ),
    ...reasonIfAny(gained, (list) => keeps(`Now inherits ${list}.`)),
    ...reasonIfAny(dropped, (list) => keeps(`No longer names ${list} directly, but inherits the same another way.`)),
    ...reasonIfAny(named, (list) => keeps(`Now names ${list} directly, which it inherited already.`)),
    ...compareMixinOrder(apis, bases),
    ...compareComposites(classes, new Set(lost)),
    ...compareRequirements(apis, classes, gained),
    ...compareRequiredMethods(apis, classes, binding),
    ...compareConstructors(apis, classes, binding),
  ];
}

/** Lists the ancestors that were beta and are now stable, except those that a stable base reports itself. */
function promotedAncestors(apis: Apis, cls: Class, kept: ReadonlySet<string>): string[] {
  const wasBeta = (name: string): boolean => apis.before.get(name)?.beta === true;
  return ancestorNames(apis.before, cls, wasBeta).filter(
    (name) => kept.has(name) && wasBeta(name) && !apis.after.get(name)?.beta,
  );
}

export function inherits(api: Api, subclass: string, ancestor: string): boolean {
  const cls = api.getClass(subclass);
  return cls !== undefined && ancestorNames(api, cls).includes(ancestor);
}

interface AncestorDifference {
  lost: string[];
  gained: string[];
  kept: ReadonlySet<string>;
}

const NO_DIFFERENCE: AncestorDifference = { lost: [], gained: [], kept: new Set() };

function compareAncestors(apis: Apis, { before, after }: Pair<Class>): AncestorDifference {
  const older = new Set(ancestorNames(apis.before, before));
  const kept = new Set(ancestorNames(apis.after, after).filter((name) => older.has(name)));
  const isNotKept = (name: string): boolean => !kept.has(name);
  const isBeta = (name: string): boolean => apis.before.get(name)?.beta === true;
  const lostHere = ancestorNames(apis.before, before, isNotKept).filter(isNotKept);
  // A change to a beta base is never breaking, so a stable class must itself report the stable API that it loses.
  const lostThroughBeta = ancestorNames(apis.before, before, (name) => isNotKept(name) || isBeta(name)).filter(
    (name) => !before.beta && isNotKept(name) && !isBeta(name),
  );
  return {
    lost: [...new Set([...lostHere, ...lostThroughBeta])],
    gained: ancestorNames(apis.after, after, isNotKept).filter(isNotKept),
    kept,
  };
}

/** Lists ancestors by name, because a base may be unknown. It searches a class's bases only if `enters` accepts it. */
function ancestorNames(api: Api, of: Class, enters: (name: string) => boolean = () => true): string[] {
  const basesOf = (name: string): string[] => {
    const cls = name === of.name || enters(name) ? api.getClass(name) : undefined;
    return cls ? baseNames(cls) : [];
  };
  return [...reach(of.name, basesOf)];
}

function baseNames(cls: Class): string[] {
  return namesOf(baseUsesOf(cls));
}

/** The order of mixins decides whose body is called first. The order of interfaces does not matter. */
function compareMixinOrder(apis: Apis, bases: Pair<string[]>): Reason[] {
  const isSharedMixin = (name: string): boolean =>
    apis.after.get(name)?.kind === 'mixin' && bases.before.includes(name) && bases.after.includes(name);
  const { before, after } = mapPair(bases, (names) => names.filter(isSharedMixin).join(', '));
  return before === after ? [] : [keeps(`The order of the mixins changes from ${code(before)} to ${code(after)}.`)];
}

function compareComposites(classes: Pair<Class>, lost: ReadonlySet<string>): Reason[] {
  const { before, after } = mapPair(classes, ({ composites }) => namesOf(composites));
  return [
    ...reasonIfAny(
      after.filter((name) => !before.includes(name)),
      (list) => keeps(`Now composites ${list}.`),
    ),
    ...reasonIfAny(
      before.filter((name) => !after.includes(name) && !lost.has(name)),
      (list) => keeps(`No longer composites ${list}.`),
    ),
  ];
}

function compareRequirements(apis: Apis, classes: Pair<Class>, gained: readonly string[]): Reason[] {
  if (classes.after.kind !== 'mixin') return [];
  const requiredBy = (api: Api, names: readonly string[]): string[] =>
    names.flatMap((name) => namesOf(api.getClass(name)?.requires ?? []));
  const own = mapPair(classes, ({ requires }) => namesOf(requires));
  const added = [...new Set([...own.after, ...requiredBy(apis.after, gained)])].filter(
    (name) => !own.before.includes(name),
  );
  const dropped = reasonIfAny(
    own.before.filter((name) => !own.after.includes(name)),
    (list) => keeps(`No longer requires ${list} itself.`),
  );
  if (added.length === 0) return dropped;
  const earlier = [...own.before, ...requiredBy(apis.before, ancestorNames(apis.before, classes.before))];
  const met = new Set(
    earlier.flatMap((name) => {
      const cls = apis.after.getClass(name);
      return [name, ...(cls ? ancestorNames(apis.after, cls) : [])];
    }),
  );
  return [
    ...reasonIfAny(
      added.filter((name) => !met.has(name)),
      (list) => breaks(`Now requires ${list} of every class that uses it.`),
    ),
    ...reasonIfAny(
      added.filter((name) => met.has(name) && own.after.includes(name)),
      (list) => keeps(`Now requires ${list}, which its users inherit already.`),
    ),
    ...dropped,
  ];
}

function namesOf(uses: readonly NameUse[]): string[] {
  return uses.map(({ name }) => name);
}

function reasonIfAny(names: readonly string[], reason: (list: string) => Reason): Reason[] {
  return names.length > 0 ? [reason(codeList(names))] : [];
}
