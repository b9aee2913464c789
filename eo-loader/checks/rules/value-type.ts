import type { Api } from '../../model/api.ts';
import { derive } from '../../model/derive.ts';
import type { Type, Value, ValueKind } from '../../model/types.ts';
import { ERA } from '../era.ts';
import type { Finding, Rule } from '../rule.ts';
import { nameOf, memoizeTraits, type Traits } from '../type-traits.ts';

type Family = 'signed' | 'unsigned' | 'float' | 'bool' | 'char' | 'string' | 'null';

const FAMILIES: Record<ValueKind, Family> = {
  int: 'signed',
  long: 'signed',
  llong: 'signed',
  uint: 'unsigned',
  ulong: 'unsigned',
  ullong: 'unsigned',
  float: 'float',
  double: 'float',
  bool: 'bool',
  char: 'char',
  string: 'string',
  null: 'null',
};

const DESCRIPTIONS: Record<Family, string> = {
  signed: 'a signed integer',
  unsigned: 'an unsigned integer',
  float: 'a floating-point number',
  bool: 'a Boolean',
  char: 'a character',
  string: 'a string',
  null: 'null',
};

const EXAMPLES: Record<Family, string> = {
  signed: 'an integer such as 1',
  unsigned: "an integer with the suffix 'u', such as 1u",
  float: 'a number with a point, such as 1.0',
  bool: 'true or false',
  char: "a character such as 'a'",
  string: 'a string',
  null: 'null',
};

const SIGNED = /^(?:byte|short|int\d*|l?long|ssize|intptr|ptrdiff)$/;
const UNSIGNED = /^(?:u(?:byte|short|int\d*|l?long|intptr)|size|time)$/;
const LONE_NAME = /^\(*([A-Za-z_][\w.]*)\)*$/;

export const valueType: Rule = {
  code: 'value-type',
  since: ERA.v1_23,
  start({ api }) {
    const traitsOf = memoizeTraits(api);
    const familiesOf = memoizeFamilies(api, traitsOf);

    function* check(value: Value | undefined, type: Type | 'enum', byRef?: boolean): Generator<Finding> {
      if (!value?.kind) return;
      const traits = type === 'enum' ? { category: type, isPointer: false } : traitsOf(type);
      if (!traits) return;
      const wanted = acceptedBy(traits.category, traits.isPointer || Boolean(byRef));
      if (wanted.includes(FAMILIES[value.kind]) || familiesOf(value).some((family) => wanted.includes(family))) return;
      const target = type === 'enum' ? 'an enum field' : `'${nameOf(type)}${byRef ? ' @by_ref' : ''}'`;
      yield {
        place: value.place,
        length: value.text?.length,
        message: `This value is ${DESCRIPTIONS[FAMILIES[value.kind]]}, which does not fit ${target}`,
        hint: wanted[0] ? `Write ${EXAMPLES[wanted[0]]}.` : 'No value can be written for this type.',
      };
    }

    return function* ({ declaration, slots }) {
      if (declaration.kind === 'constant') yield* check(declaration.value, declaration.type);
      if (declaration.kind === 'enum') {
        for (const { value } of declaration.members) if (value.integer === undefined) yield* check(value, 'enum');
      }
      for (const { role, slot } of slots)
        if (role !== 'field' && slot.default) yield* check(slot.default, slot.type, slot.byRef);
    };
  },
};

function acceptedBy(category: string, isPointer: boolean): Family[] {
  if (isPointer) return ['null', 'string'];
  if (category === 'enum') return ['signed', 'unsigned'];
  if (category === 'float' || category === 'double') return ['float'];
  if (category === 'bool' || category === 'char') return [category];
  return SIGNED.test(category) ? ['signed'] : UNSIGNED.test(category) ? ['unsigned'] : [];
}

/**
 * Makes a function that lists the families of types that a value fits. A single literal fits only its own family, also
 * when it is named through a constant. The result of integer arithmetic converts to other families.
 */
function memoizeFamilies(api: Api, traitsOf: (type: Type) => Traits | undefined): (value: Value) => Family[] {
  const valueNamed = ({ text, place }: Value): Value | undefined => {
    const name = LONE_NAME.exec(text ?? '')?.[1];
    if (!name) return undefined;
    const constant = api.get(name);
    if (constant) return constant.kind === 'constant' ? constant.value : undefined;
    const dot = name.lastIndexOf('.');
    const holder = traitsOf({ kind: 'named', name: name.slice(0, dot), place })?.base;
    const field = holder?.kind === 'named' ? api.getMember(holder.name, 'field', name.slice(dot + 1)) : undefined;
    return field && 'value' in field ? field.value : undefined;
  };
  return derive<Value, Family[]>(
    (value) => [valueNamed(value) ?? []].flat(),
    (value, valueOf) => {
      const named = valueNamed(value);
      return (named && valueOf(named)) ?? ownFamilies(value);
    },
  );
}

function ownFamilies({ text, kind = 'int', integer }: Value): Family[] {
  const family = FAMILIES[kind];
  if (family !== 'signed' && family !== 'unsigned') return [family];
  // An enum's first implicit value is the literal 0; the others are sums.
  if (text === undefined) return integer === '0' ? [family] : ['signed', 'unsigned'];
  const operator = outermostOperator(text);
  if (operator === undefined) return [family];
  if (operator === 'binary') return ['signed', 'unsigned', 'float'];
  return operator === '~' ? ['signed', 'unsigned'] : ['signed', 'float'];
}

/** Finds the operator that is applied last. In an expression's text, only binary operators have spaces around them. */
function outermostOperator(text: string): string | undefined {
  let depth = 0;
  for (const character of text) {
    if (character === ' ' && depth === 0) return 'binary';
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
  }
  return text.startsWith('(') ? outermostOperator(text.slice(1, -1)) : /^[-+~]/.exec(text)?.[0];
}
