/** Compares two versions of a method or property. */
import { ACCESSOR_KINDS, callablesOf } from '../model/members.ts';
import type { Accessor, AccessorKind, Callable, Method, Property, Scope } from '../model/types.ts';
import { compareDocs } from './docs.ts';
import { breaks, compareFlag, isReason, keeps, mapPair, type Apis, type Finding, type Pair } from './findings.ts';
import { compareParameters, compareResults } from './parameters.ts';
import type { Reason } from './types.ts';

export interface FunctionContext {
  apis: Apis;
  /** False if a change of `@pure_virtual` is explained by another entry, or has no effect on subclasses. */
  comparesBodies: boolean;
}

export const ACCESSOR_NAMES = { get: 'getter', set: 'setter' } as const;
const SCOPES: readonly Scope[] = ['private', 'protected', 'public'];

export function compareScopes({ before, after }: Pair<Scope>): Reason[] {
  if (before === after) return [];
  const narrows = SCOPES.indexOf(after) < SCOPES.indexOf(before);
  const text = `The scope ${narrows ? 'narrows' : 'widens'} from ${before} to ${after}.`;
  return [narrows ? breaks(text) : keeps(text)];
}

export function compareMethods(context: FunctionContext, methods: Pair<Method>): Finding[] {
  const { before, after } = methods;
  return [
    ...compareStatic(methods),
    ...compareFlag(
      before.const,
      after.const,
      keeps('Now takes a const object.'),
      after.static ? keeps('No longer `@const`.') : breaks('No longer takes a const object.'),
    ),
    ...compareParameters(context.apis, { before: before.params, after: after.params }, 'parameter', 'input'),
    ...compareCallables(context, methods),
  ];
}

export function compareProperties(context: FunctionContext, properties: Pair<Property>): Finding[] {
  const found = ACCESSOR_KINDS.map((kind) => {
    const { before, after } = mapPair(properties, (property) => property[kind]);
    return before && after ? compareAccessors(context, kind, { before, after }) : [];
  });
  const hasOneAccessor = ACCESSOR_KINDS.some((kind) => !properties.before[kind] && !properties.after[kind]);
  return [
    ...compareStatic(properties),
    ...ACCESSOR_KINDS.flatMap((kind) => comparePresence(kind, properties.before[kind], properties.after[kind])),
    ...ACCESSOR_KINDS.flatMap((kind) => {
      const { before, after } = mapPair(properties, (property) => property[kind]);
      return before && after ? compareDocs(ACCESSOR_NAMES[kind], before, after) : [];
    }),
    ...(hasOneAccessor ? found.flat() : mergeAccessors(found[0] ?? [], found[1] ?? [])),
  ];
}

function compareStatic({ before, after }: Pair<Method | Property>): Reason[] {
  if (before.static && after.static) {
    // Up to EFL 1.21, a static function still took an object.
    const takesObject = (member: Method | Property): boolean =>
      callablesOf(member).some(({ cParameters }) => cParameters[0] === 'const Eo *obj' || cParameters[0] === 'Eo *obj');
    return compareFlag(
      takesObject(before),
      takesObject(after),
      breaks('In C, it now takes an object.'),
      breaks('In C, it no longer takes an object.'),
    );
  }
  const gained = breaks('It is now static, and takes no object.');
  return compareFlag(before.static, after.static, gained, breaks('It is no longer static, and takes an object.'));
}

function comparePresence(kind: AccessorKind, before: Accessor | undefined, after: Accessor | undefined): Reason[] {
  const name = ACCESSOR_NAMES[kind];
  const gained = after?.pureVirtual
    ? breaks(`Gains a ${name}, which implementors must write.`)
    : keeps(`Gains a ${name}.`);
  return compareFlag(before, after, gained, breaks(`Loses its ${name}.`));
}

function compareAccessors(context: FunctionContext, kind: AccessorKind, accessors: Pair<Accessor>): Finding[] {
  const { before, after } = accessors;
  if (before.returnsValue !== after.returnsValue && [before, after].some(isBareResult)) {
    const sameInC = keeps(
      `The result is now declared as ${after.returnsValue ? 'a value' : '`return`'}, which is the same to C.`,
    );
    return [sameInC, ...compareAccessors(context, kind, mapPair(accessors, withValueAsResult))];
  }
  const valueFlow = kind === 'set' ? 'input' : after.returnsValue ? 'result' : 'output';
  const hasOneValue = before.values.length === 1 && after.values.length === 1;
  const passingChange = compareFlag(
    before.returnsValue,
    after.returnsValue,
    breaks('The value is now returned, not stored through a pointer.'),
    breaks('The value is now stored through a pointer, not returned.'),
  );
  return [
    ...compareParameters(context.apis, { before: before.keys, after: after.keys }, 'key', 'input'),
    ...compareParameters(context.apis, { before: before.values, after: after.values }, 'value', valueFlow),
    ...(hasOneValue ? passingChange : []),
    ...compareCallables(context, accessors),
  ];
}

function isBareResult({ values, returns }: Accessor): boolean {
  return values.length === 0 && returns !== undefined;
}

/** A getter's only value is its result in C. */
function withValueAsResult(getter: Accessor): Accessor {
  return getter.returnsValue ? { ...getter, returnsValue: undefined, values: [], returns: getter.values[0] } : getter;
}

function compareCallables({ apis, comparesBodies }: FunctionContext, callables: Pair<Callable>): Finding[] {
  const { before, after } = callables;
  const bodies = compareFlag(
    before.pureVirtual,
    after.pureVirtual,
    breaks('It is now pure virtual, so subclasses must write it.'),
    keeps('It is no longer pure virtual.'),
  );
  return [
    ...compareResults(apis, { before: before.returns, after: after.returns }, 'result'),
    ...compareScopes({ before: before.scope, after: after.scope }),
    ...(comparesBodies ? bodies : []),
  ];
}

/** A finding about both accessors is reported once. Any other finding names its accessor. */
function mergeAccessors(getter: Finding[], setter: Finding[]): Finding[] {
  const keyOf = (finding: Finding): string => JSON.stringify(finding);
  const inGetter = new Set(getter.map(keyOf));
  const inSetter = new Set(setter.map(keyOf));
  const within = (name: string, finding: Finding): Finding =>
    isReason(finding)
      ? { ...finding, text: `In the ${name}: ${finding.text.charAt(0).toLowerCase()}${finding.text.slice(1)}` }
      : { ...finding, of: `${finding.of} of the ${name}` };
  return [
    ...getter.map((finding) => (inSetter.has(keyOf(finding)) ? finding : within('getter', finding))),
    ...setter.filter((finding) => !inGetter.has(keyOf(finding))).map((finding) => within('setter', finding)),
  ];
}
