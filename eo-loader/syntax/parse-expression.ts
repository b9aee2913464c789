import type { Cursor } from './cursor.ts';
import { acceptedSpelling, readNumber, readQuoted, wrap, type Scalar } from './literals.ts';
import type { Expression, Step } from './tree.ts';

/** The binary operators, lowest precedence first. Unlike in C, the bit operators bind tighter than comparisons. */
const LEVELS = ['||', '&&', '== != < > <= >=', '|', '^', '&', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank])));
const UNARY = new Set(['+', '-', '!', '~']);
const KEYWORDS = new Map<string, Scalar>([
  ['true', { kind: 'bool', value: true }],
  ['false', { kind: 'bool', value: false }],
  ['null', { kind: 'null', value: null }],
]);

export function parseExpression(cursor: Cursor): Expression {
  const place = cursor.place();
  const steps: Step[] = [];
  return { text: parseBinary(cursor, steps, 0), place, steps };
}

/**
 * Parses an expression whose value must be an `int`, such as that of an enum member. EFL's tools then keep only 32 bits
 * of a number without a suffix, so `0xFFFFFFFF` is -1 in the header.
 */
export function parseIntExpression(cursor: Cursor): Expression {
  const expression = parseExpression(cursor);
  const hasSuffix = /\b(?:0x[\da-f]+|\d+)[ul]/i.test(expression.text);
  for (const step of hasSuffix ? [] : expression.steps) {
    if (step.kind === 'literal' && step.value.kind === 'long' && step.value.value < 2n ** 32n) {
      step.value = { kind: 'int', value: wrap('int', step.value.value) };
    }
  }
  return expression;
}

/** STRING, or CHAR */
export function parseQuoted(cursor: Cursor): string {
  const text = readQuoted(cursor.token.text);
  if (text === undefined) {
    const hint = String.raw`The escapes are \a \b \f \n \r \t \v \\ \" \' \xHH and the decimal \DDD up to 255.`;
    cursor.fail('syntax', 'This has an invalid escape', hint);
  }
  const misread = cursor.token.text.match(/\\[^]/g)?.find((escape) => /["'\\]$/.test(escape));
  cursor.advance();
  if (misread) {
    const code = misread.charCodeAt(1).toString(16).toUpperCase();
    cursor.tolerate(`The escape ${misread}`, `Write '\\x${code}'; the tools read the second character twice.`);
  }
  return text;
}

/**
 * expr = operand {BINOP operand}. This function and `parseOperand` add to `steps`, and return the text that they read.
 */
function parseBinary(cursor: Cursor, steps: Step[], loosest: number): string {
  let text = parseOperand(cursor, steps);
  for (;;) {
    const operator = operatorAt(cursor);
    const rank = PRECEDENCE.get(operator);
    if (rank === undefined || rank < loosest) return text;
    const place = cursor.place(cursor.advance());
    if (operator.length === 2) cursor.advance();
    text += ` ${operator} ${parseBinary(cursor, steps, rank + 1)}`;
    steps.push({ kind: 'binary', operator, place });
  }
}

function operatorAt(cursor: Cursor): string {
  const { text, end } = cursor.token;
  const next = cursor.peek();
  return next.start === end && PRECEDENCE.has(text + next.text) ? text + next.text : text;
}

/** operand = UNOP operand | "(" expr ")" | Q | literal */
function parseOperand(cursor: Cursor, steps: Step[]): string {
  const { kind, text } = cursor.token;
  if (UNARY.has(text)) {
    const place = cursor.place(cursor.advance());
    const operand = cursor.nested(() => parseOperand(cursor, steps));
    steps.push({ kind: 'unary', operator: text, place });
    return text + operand;
  }
  if (cursor.accept('(')) {
    const inner = cursor.nested(() => parseBinary(cursor, steps, 0));
    cursor.expect(')');
    return `(${inner})`;
  }
  if (kind === 'word' && !KEYWORDS.has(text)) {
    const use = cursor.use('a value');
    steps.push({ kind: 'name', ...use });
    return use.name;
  }
  steps.push({ kind: 'literal', value: parseLiteral(cursor) });
  return text;
}

/** literal = NUMBER | STRING | CHAR | "true" | "false" | "null" */
function parseLiteral(cursor: Cursor): Scalar {
  const { token } = cursor;
  if (token.kind === 'string' || token.kind === 'char') {
    const value = parseQuoted(cursor);
    if (token.kind === 'char' && value.length !== 1) {
      cursor.fail('syntax', 'Single quotes hold one character', 'Put a string in double quotes.', token);
    }
    if (token.kind === 'char' && /[^ -~\t]/.test(token.text)) {
      cursor.tolerate('A character outside ASCII', 'Use a string, or an escape such as \\xE9.');
    }
    return { kind: token.kind, value };
  }
  const value = token.kind === 'number' ? readNumber(token.text) : KEYWORDS.get(token.text);
  if (!value && token.kind === 'number') {
    const hint = 'Write numbers like 12, 0x1F, 017, 12u, 12ull, 1.5 or 1.5f.';
    cursor.fail('syntax', 'This number is malformed, or does not fit in 64 bits', hint);
  }
  if (!value) cursor.unexpected('a value', 'Write a number, a string, true, false, null or the name of a constant.');
  cursor.advance();
  const spelling = token.kind === 'number' ? acceptedSpelling(token.text) : token.text;
  if (spelling !== token.text) cursor.tolerate(`'${token.text}'`, `Write '${spelling}'.`);
  return value;
}
