import type { IntegerKind } from '../model/types.ts';

export type Scalar =
  | { kind: IntegerKind; value: bigint }
  | { kind: 'float' | 'double'; value: number }
  | { kind: 'bool'; value: boolean }
  | { kind: 'char' | 'string'; value: string }
  | { kind: 'null'; value: null };

/** The integer types that each suffix allows. As in C, a literal has the first type that can hold its value. */
const SUFFIX_KINDS = new Map<string, IntegerKind[]>([
  ['', ['int', 'long', 'ulong']],
  ['u', ['uint', 'ulong']],
  ['l', ['long', 'ulong']],
  ['ul', ['ulong']],
  ['lu', ['ulong']],
  ['ll', ['llong', 'ullong']],
  ['ull', ['ullong']],
  ['llu', ['ullong']],
]);

/** Wraps an integer around to the range of its type, as C does on a 64-bit system. */
export function wrap(kind: IntegerKind, value: bigint): bigint {
  return kind.startsWith('u') ? BigInt.asUintN(widthOf(kind), value) : BigInt.asIntN(widthOf(kind), value);
}

export function widthOf(kind: IntegerKind): number {
  return kind === 'int' || kind === 'uint' ? 32 : 64;
}

/** Returns the value of a number token, or `undefined` if it is malformed or too large. */
export function readNumber(token: string): Scalar | undefined {
  if (token.length > 400) return undefined;
  const text = token.toLowerCase();
  const [, digits, suffix] = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)([ul]*)$/.exec(text) ?? [];
  return digits === undefined ? readFloat(text) : readInteger(digits, suffix ?? '');
}

/** Respells a number as EFL's own tools demand: an exponent has a sign, and `u` comes before `l`. */
export function acceptedSpelling(token: string): string {
  return token.replace(/^0x/i.test(token) ? /p(?=\d)/i : /e(?=\d)/i, '$&+').replace(/(l+)(u)$/i, '$2$1');
}

function readInteger(digits: string, suffix: string): Scalar | undefined {
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  const kind = SUFFIX_KINDS.get(suffix)?.find((each) => wrap(each, value) === value);
  return kind && { kind, value };
}

function readFloat(text: string): Scalar | undefined {
  const decimal = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)f?$/.exec(text);
  const hex = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)f?$/.exec(text);
  let value = Number(decimal?.[1]);
  if (hex) {
    const [, whole = '', fraction = '', exponent] = hex;
    value = Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  }
  const scalar: Scalar = text.endsWith('f') ? { kind: 'float', value: Math.fround(value) } : { kind: 'double', value };
  return Number.isFinite(scalar.value) ? scalar : undefined;
}

export const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\', '"': '"', "'": "'" }),
);

/** Returns the text of a string or character token, or `undefined` if it has a malformed escape. */
export function readQuoted(token: string): string | undefined {
  let isValid = true;
  const text = token.slice(1, -1).replace(/\\(x[\da-fA-F]{2}|\d{1,3}|[^]?)/g, (_, escape: string) => {
    // Unlike in C, `\DDD` is decimal.
    const code = escape.startsWith('x') ? Number.parseInt(escape.slice(1), 16) : Number.parseInt(escape, 10);
    const meant = code <= 255 ? String.fromCharCode(code) : escape === '\n' ? escape : ESCAPES.get(escape);
    if (meant === undefined) isValid = false;
    return meant ?? '';
  });
  return isValid ? text : undefined;
}
