/** Finds the inherited functions that have no body in a class, by the same rules as libeolian. */
import type { Api } from './api.ts';
import { Numbering, union, without, type Bits } from './bits.ts';
import { derive } from './derive.ts';
import { visitInOrder } from './graph.ts';
import { ACCESSOR_KINDS, accessorsOf, isClass } from './members.ts';
import { baseUsesOf, classesNamed } from './relatives.ts';
import type { AccessorKind, Callable, Class, Method, Override, Property } from './types.ts';

/** A method, or some accessors of a property. */
export interface Fn {
  owner: Class;
  member: Method | Property;
  /** Empty for a method. */
  accessors: AccessorKind[];
}

export interface ImplementationStatus {
  unimplemented: Fn[];
  /** The functions that have no body because the objects that the class composites provide them. */
  composed: Fn[];
}

/** A C function that some class in the hierarchy must give a body. */
interface RequiredFunction {
  owner: Class;
  member: Method | Property;
  accessor?: AccessorKind;
  callable: Callable;
}

/** What is known about the required functions of one class. Each set holds numbers of `RequiredFunction`s. */
interface FunctionSets {
  own: Bits;
  /** The functions that the class or any ancestor declares. */
  declared: Bits;
  /** The functions that the class or any ancestor gives a body. */
  implementedAnywhere: Bits;
  /** The functions that have a body in this class. A body is not inherited through an interface. */
  bodies: Bits;
  composed: Bits;
  /**
   * The functions that subclasses may leave to composition: those of a composited interface, but not of its ancestors.
   */
  composedForSubclasses: Bits;
  /** True if an ancestor that could provide bodies is unknown. */
  isUncertain: boolean;
}

/**
 * Lists the functions that have no body in a class, including beta ones. Nothing is listed as unimplemented for an
 * interface, or for a class with an unknown ancestor.
 */
export function implementationStatus(api: Api, cls: Class): ImplementationStatus {
  // This uses the full API, because a beta mixin that the site hides can still give a stable function its body.
  const { unimplemented, composed } = implementationsOf(api.whole);
  const whole = api.whole.getClass(cls.name) ?? cls;
  const shown = (functions: Iterable<Fn>): Fn[] =>
    [...functions].flatMap((each) => {
      const owner = api.getClass(each.owner.name);
      return owner && (api === api.whole || !each.member.beta) ? { ...each, owner } : [];
    });
  return { unimplemented: shown(unimplemented(whole)), composed: shown(composed(whole)) };
}

/** Whether this is only one of the two accessors of a property. */
export function isHalfProperty({ member, accessors }: Fn): boolean {
  return member.kind === 'property' && accessors.length < accessorsOf(member).length;
}

/** Returns the full name of a function. For one of two accessors, the name ends in `.get` or `.set`. */
export function nameOfFunction(fn: Fn): string {
  return [fn.owner.name, fn.member.name, ...(isHalfProperty(fn) ? fn.accessors : [])].join('.');
}

/** Like `ImplementationStatus`, but lazy, for a caller that may not need all the functions. */
export type Implementations = Record<keyof ImplementationStatus, (cls: Class) => Iterable<Fn>>;

const known = new WeakMap<Api, Implementations>();

export function implementationsOf(api: Api): Implementations {
  let found = known.get(api);
  if (!found) known.set(api, (found = findImplementations(api)));
  return found;
}

function findImplementations(api: Api): Implementations {
  const numbering = new Numbering<RequiredFunction>();
  const compositesOf = (cls: Class): Class[] => classesNamed(api, cls.composites);
  const inputsOf = (cls: Class): readonly Class[] =>
    cls.composites.length > 0 ? [...api.bases(cls), ...compositesOf(cls)] : api.bases(cls);
  const requiredByClass = new Map<Class, RequiredFunction[]>();
  const byCallable = new Map<Callable | undefined, RequiredFunction>();
  // Functions get their numbers here. Their order must not depend on which class a caller asks about first.
  const numberFunctions = (cls: Class): void => {
    const required = requiredFunctionsOf(cls);
    requiredByClass.set(cls, required);
    for (const each of required) {
      byCallable.set(each.callable, each);
      numbering.numberOf(each);
    }
  };
  for (const cls of api.model.declarations.filter(isClass))
    visitInOrder(cls, requiredByClass, inputsOf, numberFunctions);

  const overriddenIn = ({ kind, owner, name, get, set }: Override): RequiredFunction[] => {
    const member = api.getMember(owner, kind, name) as Method | Property | undefined;
    const callables = member?.kind === 'property' ? [get && member.get, set && member.set] : [member];
    return callables.flatMap((callable) => byCallable.get(callable) ?? []);
  };

  const setsOf = derive<Class, FunctionSets>(inputsOf, (cls, valueOf) => {
    const gather = (sources: readonly Class[], key: Exclude<keyof FunctionSets, 'isUncertain'>): Bits =>
      union(sources.flatMap((each) => valueOf(each)?.[key] ?? []));
    const ownRequired = requiredByClass.get(cls) ?? [];
    const own = numbering.bitsOf(ownRequired);
    const written = numbering.bitsOf([
      ...ownRequired.filter(({ callable }) => !callable.pureVirtual),
      ...(cls.kind === 'interface' ? [] : cls.overrides.flatMap(overriddenIn)),
    ]);
    const bases = api.bases(cls);
    const providers = bases.filter(({ kind }) => kind !== 'interface');
    const composedHere = gather(compositesOf(cls), 'declared');
    const composedByAncestors = gather(bases, 'composedForSubclasses');
    const hasUnknownBase = bases.length < baseUsesOf(cls).length;
    return {
      own,
      declared: union([own, gather(bases, 'declared')]),
      implementedAnywhere: union([written, gather(bases, 'implementedAnywhere')]),
      bodies: union([written, gather(providers, 'implementedAnywhere')]),
      composed: union([composedHere, composedByAncestors]),
      composedForSubclasses: union([gather(compositesOf(cls), 'own'), without(composedByAncestors, composedHere)]),
      isUncertain: hasUnknownBase || providers.some((base) => valueOf(base)?.isUncertain ?? true),
    };
  });

  const list = (cls: Class, pick: (withoutBody: Bits, sets: FunctionSets) => Bits | undefined): Iterable<Fn> => {
    if (cls.kind === 'interface') return [];
    const sets = setsOf(cls);
    const picked = pick(without(without(sets.declared, sets.bodies), sets.own), sets);
    return picked ? byMember(numbering.itemsIn(picked)) : [];
  };
  return {
    unimplemented: (cls) =>
      list(cls, (withoutBody, { composed, isUncertain }) => (isUncertain ? undefined : without(withoutBody, composed))),
    composed: (cls) => list(cls, (withoutBody, { composed }) => without(withoutBody, without(withoutBody, composed))),
  };
}

/**
 * Lists the pure virtual functions of a class. For a mixin it lists all functions, because a class that inherits the
 * mixin through an interface does not get their bodies.
 */
function requiredFunctionsOf(owner: Class): RequiredFunction[] {
  const required: RequiredFunction[] = [];
  const add = (member: Method | Property, callable: Callable | undefined, accessor?: AccessorKind): void => {
    if (callable && (owner.kind === 'mixin' || callable.pureVirtual))
      required.push({ owner, member, accessor, callable });
  };
  for (const member of owner.kind === 'class' ? [] : owner.members) {
    if (member.kind === 'method') add(member, member);
    if (member.kind === 'property') for (const accessor of ACCESSOR_KINDS) add(member, member[accessor], accessor);
  }
  return required;
}

/** Lists the keys of the C functions that a class overrides. */
export function overriddenBy(cls: Class): string[] {
  return cls.overrides.flatMap(({ kind, owner, name, ...accessors }) =>
    kind === 'method'
      ? functionKey(owner, name)
      : ACCESSOR_KINDS.filter((each) => accessors[each]).map((each) => functionKey(owner, name, each)),
  );
}

export function functionKey(owner: string, name: string, accessor?: AccessorKind): string {
  return `${owner} ${name} ${accessor ?? ''}`;
}

/** Joins the accessors of each property into one entry. They are always next to each other in the input. */
function* byMember(functions: Iterable<RequiredFunction>): Generator<Fn> {
  let current: Fn | undefined;
  for (const { owner, member, accessor } of functions) {
    if (current?.member !== member) {
      if (current) yield current;
      current = { owner, member, accessors: [] };
    }
    if (accessor) current.accessors.push(accessor);
  }
  if (current) yield current;
}
