/** Which inherited functions have no body in a class. It follows libeolian, whose verdict decides a build. */
import type { Api } from './api.ts';
import { Numbering, union, without, type Bits } from './bits.ts';
import { derive } from './derive.ts';
import { ACCESSOR_KINDS, accessorsOf, isClass } from './members.ts';
import { baseUsesOf, classesNamed } from './relatives.ts';
import type { AccessorKind, Callable, Class, Method, Property } from './types.ts';

/** A method, or some accessors of a property. */
export interface Fn {
  owner: Class;
  member: Method | Property;
  /** Empty for a method. */
  accessors: AccessorKind[];
}

export interface ImplementationStatus {
  unimplemented: Fn[];
  /** Left to the objects that the class composites. */
  composed: Fn[];
}

/** One C function that may lack a body. */
interface Duty {
  owner: Class;
  member: Method | Property;
  accessor?: AccessorKind;
  callable: Callable;
}

/** Sets of duties. */
interface Ledger {
  own: Bits;
  /** Declared here or by any ancestor. */
  declared: Bits;
  /** Given a body here or by any ancestor. */
  offered: Bits;
  /** Those of the bodies that reach this class: none comes through an interface. */
  bodies: Bits;
  composed: Bits;
  /** What subclasses may leave to composition: a composited interface, but not its ancestors. */
  composedBelow: Bits;
  /** An ancestor that could hold bodies is unknown. */
  isUncertain: boolean;
}

/** Beta functions count too. An interface lacks nothing, and neither does a class with an unknown ancestor. */
export function implementationStatus(api: Api, cls: Class): ImplementationStatus {
  // A site without beta API does not show the beta mixins that give stable functions a body.
  const { unimplemented, composed } = implementationsOf(api.whole);
  const whole = api.whole.getClass(cls.name) ?? cls;
  const shown = (functions: Iterable<Fn>): Fn[] =>
    [...functions].flatMap((each) => {
      const owner = api.getClass(each.owner.name);
      return owner && (api === api.whole || !each.member.beta) ? { ...each, owner } : [];
    });
  return { unimplemented: shown(unimplemented(whole)), composed: shown(composed(whole)) };
}

/** Whether it is one accessor of a property that has two. */
export function isHalfProperty({ member, accessors }: Fn): boolean {
  return member.kind === 'property' && accessors.length < accessorsOf(member).length;
}

/** In full. Half a property is named by its accessor. */
export function nameOfFunction(fn: Fn): string {
  return [fn.owner.name, fn.member.name, ...(isHalfProperty(fn) ? fn.accessors : [])].join('.');
}

/** The same as `ImplementationStatus`, one function at a time, for a caller that may not want them all. */
export type Implementations = Record<keyof ImplementationStatus, (cls: Class) => Iterable<Fn>>;

const known = new WeakMap<Api, Implementations>();

export function implementationsOf(api: Api): Implementations {
  let found = known.get(api);
  if (!found) known.set(api, (found = trackImplementations(api)));
  return found;
}

function trackImplementations(api: Api): Implementations {
  const numbering = new Numbering<Duty>();
  const classes = api.model.declarations.filter(isClass);
  const dutiesByClass = new Map(classes.map((cls) => [cls, dutiesOf(cls)]));
  const duties = new Map(
    [...dutiesByClass.values()].flat().map((duty) => [dutyKey(duty.owner.name, duty.member.name, duty.accessor), duty]),
  );
  const compositesOf = (cls: Class): Class[] => classesNamed(api, cls.composites);

  const ledgerOf = derive<Class, Ledger>(
    (cls) => [...api.bases(cls), ...compositesOf(cls)],
    (cls, valueOf) => {
      const gather = (sources: readonly Class[], key: Exclude<keyof Ledger, 'isUncertain'>): Bits =>
        union(sources.flatMap((each) => valueOf(each)?.[key] ?? []));
      const ownDuties = dutiesByClass.get(cls) ?? [];
      const own = numbering.bitsOf(ownDuties);
      const written = numbering.bitsOf([
        ...ownDuties.filter(({ callable }) => !callable.pureVirtual),
        ...(cls.kind === 'interface' ? [] : overriddenBy(cls)).flatMap((key) => duties.get(key) ?? []),
      ]);
      const bases = api.bases(cls);
      const providers = bases.filter(({ kind }) => kind !== 'interface');
      const composedHere = gather(compositesOf(cls), 'declared');
      const composedAbove = gather(bases, 'composedBelow');
      const hasUnknownBase = bases.length < baseUsesOf(cls).length;
      return {
        own,
        declared: union([own, gather(bases, 'declared')]),
        offered: union([written, gather(bases, 'offered')]),
        bodies: union([written, gather(providers, 'offered')]),
        composed: union([composedHere, composedAbove]),
        composedBelow: union([gather(compositesOf(cls), 'own'), without(composedAbove, composedHere)]),
        isUncertain: hasUnknownBase || providers.some((base) => valueOf(base)?.isUncertain ?? true),
      };
    },
  );
  // Duties are numbered on the way, and their order must not depend on which class is asked for first.
  for (const cls of classes) ledgerOf(cls);

  const list = (cls: Class, pick: (bodiless: Bits, ledger: Ledger) => Bits | undefined): Iterable<Fn> => {
    if (cls.kind === 'interface') return [];
    const ledger = ledgerOf(cls);
    const picked = pick(without(without(ledger.declared, ledger.bodies), ledger.own), ledger);
    return picked ? byMember(numbering.itemsIn(picked)) : [];
  };
  return {
    unimplemented: (cls) =>
      list(cls, (bodiless, { composed, isUncertain }) => (isUncertain ? undefined : without(bodiless, composed))),
    composed: (cls) => list(cls, (bodiless, { composed }) => without(bodiless, without(bodiless, composed))),
  };
}

/** A mixin's own bodies count, as they are lost on the way through an interface. */
function dutiesOf(owner: Class): Duty[] {
  return owner.members
    .flatMap((member): Duty[] => {
      if (member.kind === 'method') return [{ owner, member, callable: member }];
      if (member.kind !== 'property') return [];
      return accessorsOf(member).map(([accessor, callable]) => ({ owner, member, accessor, callable }));
    })
    .filter(({ callable }) => owner.kind === 'mixin' || (callable.pureVirtual && owner.kind !== 'class'));
}

/** The keys of the C functions that a class's overrides give a body. */
export function overriddenBy(cls: Class): string[] {
  return cls.overrides.flatMap(({ kind, owner, name, ...accessors }) =>
    kind === 'method'
      ? dutyKey(owner, name)
      : ACCESSOR_KINDS.filter((each) => accessors[each]).map((each) => dutyKey(owner, name, each)),
  );
}

export function dutyKey(owner: string, name: string, accessor?: AccessorKind): string {
  return `${owner} ${name} ${accessor ?? ''}`;
}

/** A property's accessors are numbered one after the other. */
function* byMember(duties: Iterable<Duty>): Generator<Fn> {
  let current: Fn | undefined;
  for (const { owner, member, accessor } of duties) {
    if (current?.member !== member) {
      if (current) yield current;
      current = { owner, member, accessors: [] };
    }
    if (accessor) current.accessors.push(accessor);
  }
  if (current) yield current;
}
