/** Tells whether two C types are the same to a caller, however each is spelled. */
import { mapPair, type Pair } from '../../../eo-loader/diff/findings.ts';
import { parseCDeclaration } from '../c-syntax/parse.ts';
import type { CFunctionType, CNamedType, CType } from '../c-syntax/tree.ts';
import { isAggregate } from './model.ts';
import type { CScope } from './scope.ts';

/** From the best to the worst. `unknown` means that the inputs cannot tell. */
const RELATIONS = ['same', 'compatible', 'unknown', 'different'] as const;
export type Relation = (typeof RELATIONS)[number];

/** How a program meets a type. A callback's parameters and result are `copied`, since it both writes and calls one. */
export type TypeUsage = 'passed' | 'returned' | 'copied' | 'stored';
type QualifierRule = 'ignored' | 'may gain' | 'may lose' | 'exact';

/** Typedefs that refer to one another are followed this far. */
const DEEPEST = 100;
const BUILT_IN_WORD = /^(?:void|char|short|int|long|float|double|signed|unsigned|_Bool|bool|_Complex)$/;

/** What each typedef of the standard library is on common platforms. */
const STANDARD_TYPES: [names: RegExp, types: string[]][] = [
  [/^int8_t$/, ['char signed']],
  [/^uint8_t$/, ['char unsigned']],
  [/^int16_t$/, ['short']],
  [/^uint16_t$/, ['short unsigned']],
  [/^int32_t$/, ['int']],
  [/^uint32_t$/, ['unsigned']],
  [/^int64_t$/, ['long', 'long long']],
  [/^uint64_t$/, ['long unsigned', 'long long unsigned']],
  [/^(?:size|uintptr)_t$/, ['unsigned', 'long unsigned', 'long long unsigned']],
  [/^(?:ssize|intptr|ptrdiff|off|time)_t$/, ['int', 'long', 'long long']],
];

function worstOf(...relations: Relation[]): Relation {
  return RELATIONS.findLast((relation) => relations.includes(relation)) ?? 'same';
}

export function relateTypes(scopes: Pair<CScope>, types: Pair<CType>, usage: TypeUsage, depth = 0): Relation {
  if (usage === 'stored') return relate(scopes, types, ['may lose'], depth);
  const target = usage === 'passed' ? 'may gain' : usage === 'returned' ? 'may lose' : 'exact';
  return relate(scopes, types, ['ignored', target], depth);
}

/** `rules` are for the type's own qualifiers, then for those of what it points to. Deeper ones must stay as they are. */
function relate(scopes: Pair<CScope>, types: Pair<CType>, rules: QualifierRule[], depth: number): Relation {
  const [rule = 'exact', ...inner] = rules;
  if (depth > DEEPEST) return 'unknown';
  if (isSameName(scopes, types)) return relateQualifiers(types, rule);
  const resolved = { before: resolve(scopes.before, types.before), after: resolve(scopes.after, types.after) };
  const plain = rule === 'ignored' ? mapPair(resolved, asParameter) : resolved;
  return worstOf(relateQualifiers(plain, rule), relateShapes(scopes, plain, inner, depth + 1));
}

/** A change to a documented typedef is reported on that typedef, and not on all that uses it. */
function isSameName(scopes: Pair<CScope>, { before, after }: Pair<CType>): boolean {
  if (before.kind !== 'named' || after.kind !== 'named') return false;
  const isInternal = (scope: CScope): boolean => (scope.find(before.name) ?? { url: '' }).url === undefined;
  return before.name === after.name && before.keyword === after.keyword && !isInternal(scopes.before);
}

function relateShapes(scopes: Pair<CScope>, types: Pair<CType>, rules: QualifierRule[], depth: number): Relation {
  const { before, after } = types;
  if (before.kind === 'pointer' && after.kind === 'pointer') {
    const targets = { before: resolve(scopes.before, before.to), after: resolve(scopes.after, after.to) };
    const relation = relate(scopes, { before: before.to, after: after.to }, rules, depth);
    // C converts any pointer to an object to `void *` and back.
    const loose = rules[0] === 'may gain' ? targets.after : rules[0] === 'may lose' ? targets.before : undefined;
    if (relation === 'same' || loose?.kind !== 'named' || loose.name !== 'void') return relation;
    return worstOf(rules[0] === 'may gain' ? 'compatible' : 'unknown', relateQualifiers(targets, rules[0] ?? 'exact'));
  }
  if (before.kind === 'array' && after.kind === 'array') {
    const sizes = { before: scopes.before.evaluate(before.size), after: scopes.after.evaluate(after.size) };
    const areNumbers = typeof sizes.before === 'bigint' && typeof sizes.after === 'bigint';
    const ofSize = sizes.before === sizes.after ? 'same' : areNumbers ? 'different' : 'unknown';
    return worstOf(ofSize, relate(scopes, { before: before.of, after: after.of }, [], depth));
  }
  if (before.kind === 'function' && after.kind === 'function') return relateCallbacks(scopes, { before, after }, depth);
  if (before.kind === 'named' && after.kind === 'named') return relateNames(scopes, { before, after });
  return isForeign(scopes.before, before) || isForeign(scopes.after, after) ? 'unknown' : 'different';
}

function relateCallbacks(scopes: Pair<CScope>, { before, after }: Pair<CFunctionType>, depth: number): Relation {
  const ofResult = relateTypes(scopes, { before: before.returns, after: after.returns }, 'copied', depth);
  if (before.parameters.length !== after.parameters.length || before.variadic !== after.variadic) {
    return worstOf(ofResult, before.unspecified || after.unspecified ? 'unknown' : 'different');
  }
  const ofParameters = before.parameters.map(({ type }, index) =>
    relateTypes(scopes, { before: type, after: after.parameters[index]?.type ?? type }, 'copied', depth),
  );
  return worstOf(ofResult, ...ofParameters);
}

function relateNames(scopes: Pair<CScope>, types: Pair<CNamedType>): Relation {
  const { before, after } = types;
  if (before.name === after.name && before.keyword === after.keyword) return 'same';
  const [older, newer] = [builtInsFor(before), builtInsFor(after)];
  if (older && newer) {
    if (!older.some((type) => newer.includes(type))) return 'different';
    return older.length + newer.length === 2 ? 'same' : 'unknown';
  }
  const was = scopes.before.find(before.name, before.keyword !== undefined);
  const is = scopes.after.find(after.name, after.keyword !== undefined);
  if (was && is && scopes.after.counterpartOf(was) === is) return 'same';
  // C converts between enums and integers, but the values may mean something else now.
  const wasInteger = before.keyword === 'enum' || was?.kind === 'c-enum' || older;
  if (wasInteger && (after.keyword === 'enum' || is?.kind === 'c-enum' || newer)) return 'unknown';
  return isForeign(scopes.before, before) || isForeign(scopes.after, after) ? 'unknown' : 'different';
}

function relateQualifiers(types: Pair<CType>, rule: QualifierRule): Relation {
  const { before, after } = mapPair(types, (type) => new Set(qualifiersOf(type)));
  const changed = [...before, ...after].filter((word) => before.has(word) !== after.has(word));
  if (rule === 'ignored' || changed.length === 0) return 'same';
  if (changed.some((word) => word !== 'const' && word !== 'volatile')) return 'unknown';
  const allowed = rule === 'may gain' ? after : rule === 'may lose' ? before : undefined;
  return changed.every((word) => allowed?.has(word)) ? 'compatible' : 'different';
}

/** `restrict` is only a promise to the compiler. */
function qualifiersOf(type: CType): string[] {
  const words = 'qualifiers' in type ? (type.qualifiers ?? []) : [];
  return words.filter((word) => !/restrict/i.test(word));
}

/** Replaces a typedef, or a macro that stands for a type, by its definition. */
function resolve(scope: CScope, start: CType): CType {
  let type = start;
  for (let depth = 0; depth < DEEPEST && type.kind === 'named' && !type.keyword; depth++) {
    const item = scope.find(type.name);
    const isMacro = item?.tree.kind === 'macro' && !item.tree.parameters && item.tree.body !== type.name;
    const tree =
      item?.tree.kind === 'macro' && isMacro ? parseCDeclaration(`typedef ${item.tree.body} x;`, 'x') : item?.tree;
    if (!item || isAggregate(item) || tree?.kind !== 'typed' || !tree.storage?.includes('typedef')) break;
    type = withQualifiers(tree.type, qualifiersOf(type));
  }
  return type;
}

function withQualifiers(type: CType, added: readonly string[]): CType {
  if (type.kind === 'array') return { ...type, of: withQualifiers(type.of, added) };
  return type.kind === 'function' ? type : { ...type, qualifiers: [...qualifiersOf(type), ...added] };
}

/** A parameter that is declared as an array or a function is a pointer. */
function asParameter(type: CType): CType {
  if (type.kind === 'array') return { kind: 'pointer', to: type.of };
  return type.kind === 'function' ? { kind: 'pointer', to: type } : type;
}

/** Whether a type is a name from outside the inputs, which could stand for anything. */
function isForeign(scope: CScope, type: CType): boolean {
  if (type.kind !== 'named' || type.keyword || builtInsFor(type)) return false;
  const item = scope.find(type.name);
  return !item || !isAggregate(item);
}

/** The types of C itself that a name may stand for, each as its sorted words without those that C implies. */
function builtInsFor({ keyword, name }: CNamedType): string[] | undefined {
  const words = name.replace('_Bool', 'bool').split(' ');
  if (keyword) return undefined;
  if (!words.every((word) => BUILT_IN_WORD.test(word))) return STANDARD_TYPES.find(([names]) => names.test(name))?.[1];
  const needed = words.filter((word) => word !== 'int' && (word !== 'signed' || words.includes('char')));
  return [needed.toSorted().join(' ') || 'int'];
}
