/** Finds the inherited functions that subclasses must now implement because the class's bases or overrides changed. */
import type { Api } from '../model/api.ts';
import { functionKey, implementationsOf, overriddenBy, type Fn } from '../model/implementation.ts';
import { accessorsOf, callablesOf } from '../model/members.ts';
import type { AccessorKind, Callable, Class } from '../model/types.ts';
import { breaks, codeList, mapPair, type Apis, type Pair } from './findings.ts';
import type { Reason } from './types.ts';

/** `gained` lists the ancestors that are new through a change of the class's own bases, or are no longer beta. */
export function compareRequiredMethods(apis: Apis, classes: Pair<Class>, gained: readonly string[]): Reason[] {
  // A regular class must implement everything that it inherits, which `check` verifies.
  if (classes.after.kind === 'class') return [];
  const implemented = mapPair(classes, (cls) => new Set(overriddenBy(cls)));
  const noLongerImplemented = new Set([...implemented.before].filter((key) => !implemented.after.has(key)));
  const composited = mapPair(classes, ({ composites }) => new Set(composites.map(({ name }) => name)));
  const uncomposited = [...composited.before].flatMap((name) => {
    const cls = composited.after.has(name) ? undefined : apis.after.getClass(name);
    return cls ? [cls, ...apis.after.ancestors(cls)].map((each) => each.name) : [];
  });
  const owners = new Set([...gained, ...uncomposited]);
  if (owners.size === 0 && noLongerImplemented.size === 0) return [];

  const earlier = requiredMethodsOf(apis.before, classes.before);
  const ownPure = classes.before.members.flatMap(callablesOf).filter(({ pureVirtual }) => pureVirtual);
  // If a function moves to another class and keeps its C name, subclasses have implemented it already.
  const known = new Set([
    ...earlier.flatMap(({ key, callable }) => [key, callable.cName]),
    ...ownPure.map(({ cName }) => cName),
  ]);
  const added = requiredMethodsOf(apis.after, classes.after)
    .filter(({ key, owner }) => owners.has(owner) || noLongerImplemented.has(key))
    .filter(({ key, callable }) => !known.has(key) && !known.has(callable.cName));
  const who = classes.after.kind === 'abstract' ? 'Subclasses' : 'Implementors';
  return added.length > 0
    ? [breaks(`${who} must now write ${codeList(added.map(({ callable }) => callable.cName))}.`)]
    : [];
}

interface RequiredMethod {
  key: string;
  owner: string;
  callable: Callable;
}

/** Lists the inherited stable functions without a body. EFL's tools let a class leave beta ones unimplemented. */
function requiredMethodsOf(api: Api, cls: Class): RequiredMethod[] {
  const functions =
    cls.kind === 'interface' ? inheritedPureVirtuals(api, cls) : [...implementationsOf(api).unimplemented(cls)];
  return functions
    .filter(({ owner, member }) => !owner.beta && !member.beta)
    .flatMap(({ owner, member, accessors }) => {
      const required = (callable: Callable, accessor?: AccessorKind): RequiredMethod => ({
        key: functionKey(owner.name, member.name, accessor),
        owner: owner.name,
        callable,
      });
      if (member.kind === 'method') return [required(member)];
      return accessorsOf(member).flatMap(([kind, accessor]) =>
        accessors.includes(kind) ? [required(accessor, kind)] : [],
      );
    });
}

function inheritedPureVirtuals(api: Api, cls: Class): Fn[] {
  return api.ancestors(cls).flatMap((owner) =>
    owner.members.flatMap((member): Fn[] => {
      if (member.kind === 'method') return member.pureVirtual ? [{ owner, member, accessors: [] }] : [];
      if (member.kind !== 'property') return [];
      const pure = accessorsOf(member).filter(([, { pureVirtual }]) => pureVirtual);
      return [{ owner, member, accessors: pure.map(([kind]) => kind) }];
    }),
  );
}
