/** C's integer types, literals and arithmetic, as gcc has them where `long` has 64 bits. */

export interface CInteger {
  /** It is absent if it is not known, or after a division by zero. */
  value?: bigint;
  bits: number;
  unsigned?: boolean;
}

const NUMBER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/;
const ESCAPED: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

export function convertedTo({ bits, unsigned }: CInteger, value: bigint | undefined): CInteger {
  return { bits, unsigned, value: value && (unsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)) };
}

/** The type to which C converts both operands of most operators. */
export function commonType(a: CInteger, b: CInteger): CInteger {
  const bits = Math.max(a.bits, b.bits);
  return { bits, unsigned: [a, b].some((each) => each.unsigned && each.bits === bits) };
}

/** A value in the first type that holds it. A decimal literal is `unsigned` only if no other type does. */
export function inSmallestType(value: bigint, bits: number, unsigned = false, isDecimal = false): CInteger {
  const types = [{ bits, unsigned }, ...(isDecimal ? [] : [{ bits, unsigned: true }]), { bits: 64, unsigned }];
  return convertedTo(
    types.find((type) => convertedTo(type, value).value === value) ?? { bits: 64, unsigned: true },
    value,
  );
}

/** Reads a number or a character constant. */
export function integerLiteral(token: string, intBits: number): CInteger | undefined {
  const [, digits, suffix = ''] = NUMBER.exec(token.toLowerCase()) ?? [];
  if (digits) {
    const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
    return inSmallestType(value, suffix.includes('l') ? 64 : intBits, suffix.includes('u'), !digits.startsWith('0'));
  }
  const codes = /^L?'([ -~]+)'$/
    .exec(token)?.[1]
    ?.match(/\\x[\da-f]+|\\[0-7]{1,3}|\\?./gi)
    ?.map(characterCode);
  if (!codes) return undefined;
  const value = codes.reduce((all, code) => (all << 8n) | code);
  return { bits: intBits, value: BigInt.asIntN(codes.length === 1 && token.startsWith("'") ? 8 : 32, value) };
}

function characterCode(text: string): bigint {
  if (/^\\(?:x.|[0-7])/.test(text)) return BigInt(text.replace(/^\\x/, '0x').replace('\\', '0o'));
  return BigInt(ESCAPED[text.slice(1)] ?? text.charCodeAt(text.length - 1));
}

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint | boolean | undefined> = {
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b ? a % b : undefined),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

export function applyOperator(operator: string, left: CInteger, right: CInteger, intBits: number): CInteger {
  const isKnown = left.value !== undefined && right.value !== undefined;
  if (operator === '&&' || operator === '||') {
    // One side can decide when the other is not known.
    const decisive = operator === '||';
    const isDecided = [left, right].some(({ value }) => value !== undefined && Boolean(value) === decisive);
    return { bits: intBits, value: isDecided || isKnown ? BigInt(isDecided === decisive) : undefined };
  }
  if (operator === '<<' || operator === '>>') {
    const count = BigInt(Math.max(-64, Math.min(64, Number(right.value ?? 0n))));
    return convertedTo(left, isKnown ? (left.value ?? 0n) << (operator === '<<' ? count : -count) : undefined);
  }
  const type = commonType(left, right);
  const [a = 0n, b = 0n] = [left, right].map(({ value }) => convertedTo(type, value).value);
  const result = isKnown ? OPERATIONS[operator]?.(a, b) : undefined;
  return convertedTo(/[<>=]/.test(operator) ? { bits: intBits } : type, result === undefined ? result : BigInt(result));
}
