/** Evaluates the test of an `#if`. `NaN` stands for a value that is not known. */

export interface Macros {
  isDefined(name: string): number;
  valueOf(name: string): number;
}

type Operator = (left: number, right: number) => number;

const strict =
  (apply: (left: number, right: number) => number | boolean): Operator =>
  (left, right) =>
    Number.isNaN(left + right) ? NaN : Number(apply(left, right));

/** From the loosest binding to the tightest. One side can decide `||` and `&&` when the other is not known. */
const LEVELS: Record<string, Operator>[] = [
  { '||': (a, b) => (a || b ? 1 : a + b) },
  { '&&': (a, b) => (a === 0 || b === 0 ? 0 : Math.sign(Math.abs(a * b))) },
  { '|': strict((a, b) => a | b) },
  { '&': strict((a, b) => a & b) },
  { '==': strict((a, b) => a === b), '!=': strict((a, b) => a !== b) },
  { '<': strict((a, b) => a < b), '>': strict((a, b) => a > b) },
  { '<=': strict((a, b) => a <= b), '>=': strict((a, b) => a >= b) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b) },
];

/** This bounds the depth of the recursion. */
const MOST_TOKENS = 400;

/** Gives `NaN` too for a test with a form that is not read here, such as a call of a macro. */
export function evaluate(test: string, macros: Macros): number {
  const tokens = test.match(/\w+|&&|\|\||[=!<>]=|\S/g) ?? [];
  if (tokens.length > MOST_TOKENS) return NaN;
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function binary(level: number): number {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let value = binary(level + 1);
    while (Object.hasOwn(operators, tokens[at] ?? '')) {
      value = operators[tokens[at++] ?? '']?.(value, binary(level + 1)) ?? NaN;
    }
    return value;
  }

  function operand(): number {
    if (take('!')) return strict((a, b) => a === b)(operand(), 0);
    if (take('-')) return -operand();
    if (take('(')) return closed(binary(0));
    if (take('defined')) return take('(') ? closed(definedNext()) : definedNext();
    const word = tokens[at++] ?? '';
    if (/^\d/.test(word)) return Number(word.replace(/[uUlL]+$/, ''));
    if (!take('(')) return /^\w/.test(word) ? macros.valueOf(word) : NaN;
    for (let depth = 1; depth > 0 && at < tokens.length; at++) {
      depth += Number(tokens[at] === '(') - Number(tokens[at] === ')');
    }
    return NaN;
  }

  const definedNext = (): number => macros.isDefined(tokens[at++] ?? '');
  const closed = (value: number): number => (take(')') ? value : NaN);

  const value = binary(0);
  return at === tokens.length ? value : NaN;
}
