/** Compares two versions of a declaration, but not their members. */
import { isClass } from '../model/members.ts';
import type { Class, Constant, Declaration, DeclarationKind, FunctionType, Struct } from '../model/types.ts';
import { cNameOf } from './c-names.ts';
import { compareDocs } from './docs.ts';
import { breaks, code, compareBeta, compareFlag, keeps, mapPair } from './findings.ts';
import type { Apis, Finding, Pair } from './findings.ts';
import { compareHierarchy } from './hierarchy.ts';
import { compareParameters, compareResults } from './parameters.ts';
import { compareSlots } from './slots.ts';
import type { Reason } from './types.ts';
import { resultOf } from './values.ts';

const KIND_NAMES: Record<DeclarationKind, string> = {
  class: 'a regular class',
  abstract: 'an abstract class',
  mixin: 'a mixin',
  interface: 'an interface',
  struct: 'a struct',
  enum: 'an enum',
  alias: 'an alias',
  function: 'a function type',
  constant: 'a constant',
  error: 'an error',
};

/** Whether both versions are of the same kind, or are both classes, so that their contents can be compared. */
export function areComparable({ before, after }: Pair<Declaration>): boolean {
  return before.kind === after.kind || (isClass(before) && isClass(after));
}

export function compareDeclarations(apis: Apis, declarations: Pair<Declaration>): Finding[] {
  const { before, after } = declarations;
  const cNames = mapPair(declarations, (declaration) => code(cNameOf(declaration)));
  return [
    ...compareKinds(before.kind, after.kind),
    ...compareBeta(
      mapPair(declarations, ({ beta }) => beta === true),
      // Eolian generates nothing for an alias of `__undefined_type`.
      after.extern ?? (after.kind === 'alias' && after.cType === undefined),
    ),
    ...(cNames.before === cNames.after ? [] : [breaks(`The C name changes from ${cNames.before} to ${cNames.after}.`)]),
    ...compareFlag(
      before.extern,
      after.extern,
      keeps('It is now defined by hand in C (`@extern`).'),
      keeps('It is now generated, not defined by hand in C.'),
    ),
    ...(areComparable(declarations) ? compareContents(apis, declarations) : []),
    ...compareDocs('description', before, after),
  ];
}

function compareKinds(before: DeclarationKind, after: DeclarationKind): Reason[] {
  if (before === after) return [];
  const change = `It was ${KIND_NAMES[before]} and is now ${KIND_NAMES[after]}`;
  if (before === 'abstract' && after === 'class') return [keeps(`${change}.`)];
  return [
    breaks(before === 'class' && after === 'abstract' ? `${change}, of which no object can be made.` : `${change}.`),
  ];
}

function compareContents(apis: Apis, declarations: Pair<Declaration>): Finding[] {
  const { after } = declarations;
  switch (after.kind) {
    case 'class':
    case 'abstract':
    case 'mixin':
    case 'interface':
      return compareHierarchy(apis, declarations as Pair<Class>);
    case 'struct':
      return compareStructs(declarations as Pair<Struct>);
    case 'enum':
      return [];
    case 'alias':
      return compareSlots(apis, declarations as Pair<typeof after>, 'the alias', 'both');
    case 'function':
      return compareFunctionTypes(apis, declarations as Pair<FunctionType>);
    case 'constant':
      return compareConstants(apis, declarations as Pair<Constant>);
    case 'error': {
      const messages = mapPair(declarations as Pair<typeof after>, ({ message }) => code(JSON.stringify(message)));
      return messages.before === messages.after
        ? []
        : [keeps(`The message changes from ${messages.before} to ${messages.after}.`)];
    }
  }
}

function compareStructs(structs: Pair<Struct>): Reason[] {
  const { before, after } = structs;
  const names = mapPair(structs, ({ members }) => new Set(members.map(({ name }) => name)));
  const order = mapPair(names, (own) =>
    [...own].filter((name) => names.before.has(name) && names.after.has(name)).join(),
  );
  return [
    ...compareFlag(before.opaque, after.opaque, breaks('It is now opaque.'), keeps('It is no longer opaque.')),
    ...(order.before === order.after ? [] : [breaks('The order of the fields changes, and with it the layout.')]),
    ...compareFreeFunctions(before.free, after.free),
  ];
}

function compareFreeFunctions(before: string | undefined, after: string | undefined): Reason[] {
  if (before === after) return [];
  if (before === undefined) return [keeps(`It is now released with ${code(after ?? '')}.`)];
  const instead = after === undefined ? '' : `, but with ${code(after)}`;
  return [breaks(`It is no longer released with ${code(before)}${instead}.`)];
}

/** Users both write and call functions of this type, so adding or removing `const` is incompatible. */
function compareFunctionTypes(apis: Apis, { before, after }: Pair<FunctionType>): Finding[] {
  return [
    ...compareParameters(apis, { before: before.params, after: after.params }, 'parameter', 'both'),
    ...compareResults(apis, { before: before.returns, after: after.returns }, 'both'),
  ];
}

function compareConstants(apis: Apis, constants: Pair<Constant>): Reason[] {
  const { before, after } = mapPair(constants, ({ value }) => {
    const result = resultOf(value);
    return result === undefined ? 'none' : code(result);
  });
  return [
    ...compareSlots(apis, constants, 'the constant', 'result'),
    ...(before === after ? [] : [breaks(`The value changes from ${before} to ${after}.`)]),
  ];
}
