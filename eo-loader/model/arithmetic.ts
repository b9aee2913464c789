/** Eolian's operators, with the results that C gives on a 64-bit system. */
import { ESCAPES, widthOf, wrap, type Scalar } from '../syntax/literals.ts';
import type { IntegerKind, ValueKind } from './types.ts';

export type Outcome = Scalar | { kind: 'fault'; code: 'division-by-zero' | 'invalid-expression'; message: string };

/** If two operands have different types, the result has the type that comes later in this list. */
const WIDENING: readonly ValueKind[] = ['int', 'uint', 'long', 'ulong', 'llong', 'ullong', 'float', 'double'];
const SUFFIXES: Record<IntegerKind, string> = {
  int: '',
  uint: 'U',
  long: 'L',
  ulong: 'UL',
  llong: 'LL',
  ullong: 'ULL',
};
const COMPARISONS = new Map<string, (a: bigint | number, b: bigint | number) => boolean>([
  ['==', (a, b) => a === b],
  ['!=', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['>', (a, b) => a > b],
  ['<=', (a, b) => a <= b],
  ['>=', (a, b) => a >= b],
]);
const INTEGER_OPERATORS = new Map<string, (a: bigint, b: bigint) => bigint>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['&', (a, b) => a & b],
  ['|', (a, b) => a | b],
  ['^', (a, b) => a ^ b],
  ['<<', (a, b) => a << b],
  ['>>', (a, b) => a >> b],
]);
const FLOAT_OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
]);
const DIVISION_BY_ZERO: Outcome = { kind: 'fault', code: 'division-by-zero', message: 'Division by zero' };

export function applyUnary(operator: string, operand: Scalar): Outcome {
  if (operator === '!' && typeof operand.value !== 'string' && operand.kind !== 'null')
    return { kind: 'bool', value: !isTrue(operand) };
  if (isInteger(operand) && (operator === '~' || !operand.kind.startsWith('u'))) {
    const { kind, value } = operand;
    return { kind, value: wrap(kind, operator === '~' ? ~value : operator === '-' ? -value : value) };
  }
  if ((operand.kind === 'float' || operand.kind === 'double') && operator !== '~') {
    return { kind: operand.kind, value: operator === '-' ? -operand.value : operand.value };
  }
  return invalid(`'${operator}' does not apply to ${operand.kind}`);
}

export function applyBinary(operator: string, left: Scalar, right: Scalar): Outcome {
  const ranks = [WIDENING.indexOf(left.kind), WIDENING.indexOf(right.kind)];
  const kind = ranks.includes(-1) ? undefined : WIDENING[Math.max(...ranks)];
  let outcome: Outcome | undefined;
  if (operator === '&&' || operator === '||') {
    const value = operator === '&&' ? isTrue(left) && isTrue(right) : isTrue(left) || isTrue(right);
    if (kind || left.kind === right.kind) outcome = { kind: 'bool', value };
  } else if (isInteger(left) && isInteger(right))
    outcome = onIntegers(operator, kind as IntegerKind, left.value, right.value);
  else if (kind === 'float' || kind === 'double')
    outcome = onFloats(operator, kind, Number(left.value), Number(right.value));
  else if (left.kind === right.kind && (operator === '==' || operator === '!=')) {
    outcome = { kind: 'bool', value: (left.value === right.value) === (operator === '==') };
  }
  return outcome ?? invalid(`'${operator}' does not apply to ${left.kind} and ${right.kind}`);
}

function onIntegers(operator: string, kind: IntegerKind, left: bigint, right: bigint): Outcome | undefined {
  const a = wrap(kind, left);
  const b = wrap(kind, right);
  const compare = COMPARISONS.get(operator);
  if (compare) return { kind: 'bool', value: compare(a, b) };
  if (b === 0n && (operator === '/' || operator === '%')) return DIVISION_BY_ZERO;
  if ((operator === '<<' || operator === '>>') && (b < 0n || b >= widthOf(kind))) {
    return invalid(`Cannot shift the ${widthOf(kind)} bits of ${kind} by ${b}`);
  }
  const apply = INTEGER_OPERATORS.get(operator);
  return apply && { kind, value: wrap(kind, apply(a, b)) };
}

function onFloats(operator: string, kind: 'float' | 'double', left: number, right: number): Outcome | undefined {
  const round = kind === 'float' ? Math.fround : Number;
  const compare = COMPARISONS.get(operator);
  if (compare) return { kind: 'bool', value: compare(round(left), round(right)) };
  if (right === 0 && operator === '/') return DIVISION_BY_ZERO;
  const apply = FLOAT_OPERATORS.get(operator);
  const value = apply && round(apply(round(left), round(right)));
  if (value === undefined) return undefined;
  return Number.isFinite(value) ? { kind, value } : invalid(`The result is too large for ${kind}`);
}

export function isInteger(scalar: Scalar): scalar is Extract<Scalar, { value: bigint }> {
  return typeof scalar.value === 'bigint';
}

function isTrue({ kind, value }: Scalar): boolean {
  return kind === 'string' || (Boolean(value) && value !== '\0');
}

function invalid(message: string): Outcome {
  return { kind: 'fault', code: 'invalid-expression', message };
}

export function toCLiteral(scalar: Scalar): string {
  switch (scalar.kind) {
    case 'null':
      return 'NULL';
    case 'bool':
      return scalar.value ? 'EINA_TRUE' : 'EINA_FALSE';
    case 'char':
      return quoted(scalar.value, "'");
    case 'string':
      return quoted(scalar.value, '"');
    case 'double':
      return withPoint(scalar.value);
    case 'float':
      return `${withPoint(shortestFloat(scalar.value))}f`;
    default:
      return scalar.value + SUFFIXES[scalar.kind];
  }
}

function withPoint(value: number): string {
  return String(value).replace(/^-?\d+$/, '$&.0');
}

/** Returns the number with the fewest digits that rounds to the same 32-bit float. */
function shortestFloat(value: number): number {
  let digits = 1;
  while (Math.fround(Number(value.toPrecision(digits))) !== value && digits < 9) digits++;
  return Number(value.toPrecision(digits));
}

function quoted(text: string, quote: string): string {
  const escaped = text.replace(/[\p{Cc}\\"']/gu, (character) => {
    if ('"\''.includes(character) && character !== quote) return character;
    const letter = [...ESCAPES].find(([, meant]) => meant === character)?.[0];
    return `\\${letter ?? character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  });
  return quote + escaped + quote;
}
