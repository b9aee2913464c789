/** Functions that those who extend a class must write, for a cause other than a new or changed member. */
import type { Api } from '../model/api.ts';
import { dutyKey, implementationsOf, overriddenBy, type Fn } from '../model/implementation.ts';
import { accessorsOf, callablesOf } from '../model/members.ts';
import type { AccessorKind, Callable, Class } from '../model/types.ts';
import { breaks, codeList, mapPair, type Apis, type Pair } from './findings.ts';
import type { Reason } from './types.ts';

/** `gained` are the ancestors that the class's own lists bring in. */
export function compareDuties(apis: Apis, classes: Pair<Class>, gained: readonly string[]): Reason[] {
  // A regular class must write all that it inherits itself; `check` says so if it does not.
  if (classes.after.kind === 'class') return [];
  const written = mapPair(classes, (cls) => new Set(overriddenBy(cls)));
  const unwritten = new Set([...written.before].filter((key) => !written.after.has(key)));
  const composited = mapPair(classes, ({ composites }) => new Set(composites.map(({ name }) => name)));
  const uncomposited = [...composited.before].flatMap((name) => {
    const cls = composited.after.has(name) ? undefined : apis.after.getClass(name);
    return cls ? [cls, ...apis.after.ancestors(cls)].map((each) => each.name) : [];
  });
  const owners = new Set([...gained, ...uncomposited]);
  if (owners.size === 0 && unwritten.size === 0) return [];

  const earlier = dutiesOf(apis.before, classes.before);
  const ownPure = classes.before.members.flatMap(callablesOf).filter(({ pureVirtual }) => pureVirtual);
  // A function that moves to another class under the same C name is written already.
  const known = new Set([
    ...earlier.flatMap(({ key, callable }) => [key, callable.cName]),
    ...ownPure.map(({ cName }) => cName),
  ]);
  const due = dutiesOf(apis.after, classes.after)
    .filter(({ key, owner }) => owners.has(owner) || unwritten.has(key))
    .filter(({ key, callable }) => !known.has(key) && !known.has(callable.cName));
  const who = classes.after.kind === 'abstract' ? 'Subclasses' : 'Implementors';
  return due.length > 0
    ? [breaks(`${who} must now write ${codeList(due.map(({ callable }) => callable.cName))}.`)]
    : [];
}

interface Duty {
  key: string;
  owner: string;
  callable: Callable;
}

/** The inherited stable functions without a body. EFL's tools let a class leave beta ones unwritten. */
function dutiesOf(api: Api, cls: Class): Duty[] {
  const functions =
    cls.kind === 'interface' ? pureFunctionsAbove(api, cls) : [...implementationsOf(api).unimplemented(cls)];
  return functions
    .filter(({ owner, member }) => !owner.beta && !member.beta)
    .flatMap(({ owner, member, accessors }) => {
      const duty = (callable: Callable, accessor?: AccessorKind): Duty => ({
        key: dutyKey(owner.name, member.name, accessor),
        owner: owner.name,
        callable,
      });
      if (member.kind === 'method') return [duty(member)];
      return accessorsOf(member).flatMap(([kind, accessor]) =>
        accessors.includes(kind) ? [duty(accessor, kind)] : [],
      );
    });
}

function pureFunctionsAbove(api: Api, cls: Class): Fn[] {
  return api.ancestors(cls).flatMap((owner) =>
    owner.members.flatMap((member): Fn[] => {
      if (member.kind === 'method') return member.pureVirtual ? [{ owner, member, accessors: [] }] : [];
      if (member.kind !== 'property') return [];
      const pure = accessorsOf(member).filter(([, { pureVirtual }]) => pureVirtual);
      return [{ owner, member, accessors: pure.map(([kind]) => kind) }];
    }),
  );
}
