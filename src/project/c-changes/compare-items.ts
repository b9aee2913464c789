/** Says what changed in one C declaration, and whether a program that uses it has to change. */
import { breaks, code, keeps, mapPair, type Pair } from '../../../eo-loader/diff/findings.ts';
import type { Reason } from '../../../eo-loader/diff/types.ts';
import { cKindWord, counted } from '../../core/words.ts';
import { printCType } from '../c-syntax/print.ts';
import type { CFunctionType, CMacro, CType, CTypedName } from '../c-syntax/tree.ts';
import { relateTypes, type Relation, type TypeUsage } from './compare-types.ts';
import { isAggregate, type CModelItem } from './model.ts';
import { isOnlyTag, normalizedText, type CScope, type CValue } from './scope.ts';

const CANNOT_TELL = 'The inputs cannot tell whether that affects callers.';
const VERSION_MACRO = /(?:^|_)(?:V?MAJOR|V?MINOR|MICRO|PATCH|REVISION|VERSION)(?:_|$)/;
const STRING_OR_FLOAT = /^(?:\( )*(?:("(?:[^"\\]|\\.)*")|((?:- )?\d*\.?\d+(?:e[-+]?\d+)?)[fl]?)(?: \))*$/i;

export function compareItems(scopes: Pair<CScope>, items: Pair<CModelItem>): Reason[] {
  const reasons = compareDefinitions(scopes, items);
  const { before, after } = items;
  if (reasons.length > 0 || isAggregate(before) || before.declaration === after.declaration) return reasons;
  const isRespelled = normalizedText(before.declaration) !== normalizedText(after.declaration);
  return isRespelled ? [keeps('It is spelled differently, and is the same to C.')] : [];
}

function compareDefinitions(scopes: Pair<CScope>, items: Pair<CModelItem>): Reason[] {
  const { before, after } = mapPair(items, ({ tree }) => tree);
  if (isAggregate(items.before) || isAggregate(items.after)) return compareAggregates(scopes, items);
  if (before.kind === 'unparsed' || after.kind === 'unparsed') {
    const isSame = normalizedText(items.before.declaration) === normalizedText(items.after.declaration);
    return isSame ? [] : [keeps(`The declaration changes, and eodoc cannot parse it. ${CANNOT_TELL}`)];
  }
  const isTypedef = mapPair(items, ({ kind }) => kind === 'c-typedef' || kind === 'c-callback');
  if (items.before.kind !== items.after.kind && !(isTypedef.before && isTypedef.after))
    return compareKinds(scopes, items);
  if (before.kind === 'macro' && after.kind === 'macro' && (before.parameters ?? after.parameters)) {
    return compareMacros({ before, after });
  }
  if (before.kind !== 'typed' || after.kind !== 'typed') return compareValues(scopes, items);
  if (items.before.kind === 'c-function' && before.type.kind === 'function' && after.type.kind === 'function') {
    return [
      ...compareFunctions(scopes, { before: before.type, after: after.type }),
      ...compareLinkage({ before, after }),
    ];
  }
  const types = { before: before.type, after: after.type };
  // A program cannot see what an opaque type is made of.
  const isOpaque =
    isTypedef.before && isOpaqueType(scopes.before, before.type) && isOpaqueType(scopes.after, after.type);
  const relation = relateTypes(scopes, types, 'stored');
  return [
    ...describeType('The type', types, isOpaque && relation === 'different' ? 'unknown' : relation),
    ...compareWidths(scopes, { before, after }),
    ...compareValues(scopes, items),
  ];
}

function isOpaqueType(scope: CScope, type: CType): boolean {
  if (type.kind === 'pointer') return isOpaqueType(scope, type.to);
  return type.kind === 'named' && type.keyword === 'struct' && !scope.find(type.name, true);
}

function describeKinds({ before, after }: Pair<CModelItem>): string {
  const [was, is] = [before, after].map(
    ({ kind }) => `${cKindWord(kind).startsWith('e') ? 'an' : 'a'} ${cKindWord(kind)}`,
  );
  return `It was ${was} and is now ${is}.`;
}

/** The members are compared apart from this. */
function compareAggregates(scopes: Pair<CScope>, items: Pair<CModelItem>): Reason[] {
  const { before, after } = items;
  if (before.kind !== after.kind) {
    const typeOf = ({ tree }: CModelItem): CType | undefined => (tree.kind === 'typed' ? tree.type : undefined);
    const [older, newer] = [typeOf(before), typeOf(after)];
    if (older?.kind === 'named' && isOpaqueType(scopes.before, older)) return [keeps('It is no longer opaque.')];
    if (newer?.kind === 'named' && isOpaqueType(scopes.after, newer)) return [breaks('It is now opaque.')];
    const mayBeAlike = [before, after].some(({ kind }) => kind === 'c-typedef');
    return [mayBeAlike ? keeps(`${describeKinds(items)} ${CANNOT_TELL}`) : breaks(describeKinds(items))];
  }
  const hasTypedef = ({ tree }: CModelItem): boolean => tree.kind !== 'tag' || tree.spelling === 'typedef';
  const losesTypedef = hasTypedef(before) && (isOnlyTag(after) || !scopes.after.declares(before.name));
  const tag = before.tree.kind === 'tag' && !isOnlyTag(before) ? undefined : before.tag;
  const losesTag = tag !== undefined && !tag.startsWith('_') && tag !== after.tag;
  return [
    ...(losesTypedef ? [breaks(`The typedef ${code(before.name)} is gone.`)] : []),
    ...(losesTag ? [breaks(`The tag ${code(`${cKindWord(before.kind)} ${tag}`)} is gone.`)] : []),
    ...(isOnlyTag(before) && hasTypedef(after) ? [keeps(`It gets the typedef ${code(after.name)}.`)] : []),
  ];
}

function compareKinds(scopes: Pair<CScope>, items: Pair<CModelItem>): Reason[] {
  const change = describeKinds(items);
  const values = { before: scopes.before.valueOf(items.before), after: scopes.after.valueOf(items.after) };
  if (typeof values.before === 'bigint' && typeof values.after === 'bigint') {
    return [keeps(change), ...compareValues(scopes, items)];
  }
  const counts = mapPair(items, ({ tree }) => {
    if (tree.kind === 'macro')
      return tree.parameters?.some((name) => name.endsWith('...')) ? undefined : tree.parameters?.length;
    const isFixed = tree.kind === 'typed' && tree.type.kind === 'function' && !tree.type.variadic;
    return isFixed && tree.type.kind === 'function' ? tree.type.parameters.length : undefined;
  });
  if (counts.before !== undefined && counts.after !== undefined && counts.before !== counts.after) {
    return [breaks(`${change} ${describeCounts(counts.before, counts.after)}`)];
  }
  // A macro can stand for anything.
  const hasMacro = items.before.kind === 'c-macro' || items.after.kind === 'c-macro';
  return [hasMacro ? keeps(`${change} ${CANNOT_TELL}`) : breaks(change)];
}

function describeCounts(before: number, after: number): string {
  return `It takes ${counted(after, 'parameter')}, where it took ${before}.`;
}

function compareFunctions(scopes: Pair<CScope>, { before, after }: Pair<CFunctionType>): Reason[] {
  const compare = (subject: string, types: Pair<CType>, usage: TypeUsage): Reason[] =>
    describeType(subject, types, relateTypes(scopes, types, usage));
  const results = { before: before.returns, after: after.returns };
  const gainsResult = printCType(results.before) === 'void' && printCType(results.after) !== 'void';
  const reasons = gainsResult
    ? [keeps(`It now returns ${code(printCType(results.after))}, which callers may ignore.`)]
    : compare('The type of the result', results, 'returned');
  if (before.variadic && !after.variadic) reasons.push(breaks('It no longer takes further arguments (`...`).'));
  if (after.variadic && !before.variadic)
    reasons.push(keeps(`It now takes further arguments (\`...\`). ${CANNOT_TELL}`));
  if (before.parameters.length !== after.parameters.length) {
    if (before.unspecified || after.unspecified)
      return [...reasons, keeps(`One side lists no parameters. ${CANNOT_TELL}`)];
    return [...reasons, breaks(describeCounts(before.parameters.length, after.parameters.length))];
  }
  for (const [index, older] of before.parameters.entries()) {
    const newer = after.parameters[index] ?? older;
    const subject = `parameter ${older.name ? code(older.name) : index + 1}`;
    reasons.push(...compare(`The type of ${subject}`, { before: older.type, after: newer.type }, 'passed'));
    if (older.name && newer.name && older.name !== newer.name) {
      reasons.push(keeps(`The ${subject} is now called ${code(newer.name)}.`));
    }
  }
  return reasons;
}

function compareLinkage(functions: Pair<CTypedName>): Reason[] {
  const { before, after } = mapPair(functions, ({ storage }) => storage?.includes('static') === true);
  if (before === after) return [];
  return [
    keeps(after ? 'The header now defines it, so programs must be compiled again.' : 'The library now defines it.'),
  ];
}

function describeType(subject: string, types: Pair<CType>, relation: Relation): Reason[] {
  if (relation === 'same') return [];
  const { before, after } = mapPair(types, (type) => code(printCType(type)));
  const change =
    before === after
      ? `${subject}, ${after}, is defined differently.`
      : `${subject} changes from ${before} to ${after}.`;
  if (relation === 'different') return [breaks(change)];
  return [keeps(relation === 'unknown' ? `${change} ${CANNOT_TELL}` : change)];
}

function compareWidths(scopes: Pair<CScope>, { before, after }: Pair<CTypedName>): Reason[] {
  const widthOf = (scope: CScope, { bitWidth }: CTypedName): CValue => (bitWidth ? scope.evaluate(bitWidth) : 'none');
  const [older, newer] = [widthOf(scopes.before, before), widthOf(scopes.after, after)];
  return older === newer ? [] : [breaks(`The width in bits changes from ${code(`${older}`)} to ${code(`${newer}`)}.`)];
}

function compareMacros(macros: Pair<CMacro>): Reason[] {
  const { before, after } = macros;
  if (!before.parameters || !after.parameters) {
    const change = after.parameters ? 'It now takes parameters.' : 'It no longer has a list of parameters.';
    // A macro without parameters may be another name for a function.
    const mayBeAlias = /^[A-Za-z_]\w*$/.test((before.parameters ? after : before).body);
    return [mayBeAlias ? keeps(`${change} ${CANNOT_TELL}`) : breaks(change)];
  }
  const fixed = mapPair(macros, ({ parameters = [] }) => parameters.filter((name) => !name.endsWith('...')).length);
  const isOpen = { before: fixed.before < before.parameters.length, after: fixed.after < after.parameters.length };
  if (isOpen.after ? fixed.after > fixed.before : isOpen.before || fixed.before !== fixed.after) {
    return [breaks('It takes another number of arguments.')];
  }
  const bodies = mapPair(macros, ({ parameters = [], body }) =>
    normalizedText(body).replace(/\w+/g, (word) => (parameters.includes(word) ? `$${parameters.indexOf(word)}` : word)),
  );
  return bodies.before === bodies.after ? [] : [keeps(`The definition changes. ${CANNOT_TELL}`)];
}

function compareValues(scopes: Pair<CScope>, items: Pair<CModelItem>): Reason[] {
  const values = { before: scopes.before.valueOf(items.before), after: scopes.after.valueOf(items.after) };
  if (values.before === values.after) return [];
  const { before, after } = mapPair(values, (value) =>
    typeof value === 'string' ? literalIn(value) : value?.toString(),
  );
  if (before === undefined || after === undefined) return [keeps(`The definition changes. ${CANNOT_TELL}`)];
  if (before === after) return [];
  const change = `The value changes from ${code(before)} to ${code(after)}.`;
  // A macro that names the library's version is meant to change.
  return [items.after.kind === 'c-macro' && VERSION_MACRO.test(items.after.name) ? keeps(change) : breaks(change)];
}

/** The string or the number that an expression is, if it is no more than that. */
function literalIn(expression: string): string | undefined {
  const [, text, number] = STRING_OR_FLOAT.exec(expression) ?? [];
  return text ?? (number && String(Number(number.replace(' ', ''))));
}
