/** Evaluates C's integer constant expressions, and the tests of `#if`. */
import { withoutComments } from './blank.ts';
import { applyOperator, commonType, convertedTo, inSmallestType, integerLiteral, type CInteger } from './integers.ts';
import { expandMacros, type Macro } from './macros.ts';

/**
 * Says what a name stands for: a macro, a number such as an enum's value, or nothing if that is not known. In an `#if`,
 * a name that is surely no macro stands for `0n`. `isDefinedTest` is set for the operand of `defined`.
 */
export type NameLookup = (name: string, isDefinedTest?: boolean) => Macro | bigint | undefined;

/** From the loosest binding to the tightest. */
const BINARY_LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(BINARY_LEVELS.flatMap((level, index) => level.split(' ').map((each) => [each, index])));
const TYPE_WORD = /^(?:const|(?:un)?signed|char|short|int|long|u?int(?:8|16|32|64)_t)$/;
const MOST_NESTING = 200;

/** The value of an expression such as `(1u << KQ_BITS) - 1`. There is none if it needs an unknown name, or `sizeof`. */
export function constantValue(text: string, lookup: NameLookup): bigint | undefined {
  return evaluateExpression(withoutComments(text), lookup, 32);
}

/** Whether the test of an `#if` holds. There is no answer if that depends on an unknown name, or the test is not C. */
export function conditionHolds(test: string, lookup: NameLookup): boolean | undefined {
  const value = evaluateExpression(test, lookup, 64);
  return value === undefined ? undefined : value !== 0n;
}

/** In an `#if`, even an `int` has 64 bits. */
function evaluateExpression(text: string, lookup: NameLookup, intBits: number): bigint | undefined {
  const macroNamed = (name: string): Macro | undefined => {
    const found = /^[a-z_]/i.test(name) && name !== 'defined' ? lookup(name) : undefined;
    return typeof found === 'object' ? found : undefined;
  };
  const tokens = expandMacros(text, macroNamed) ?? [];
  const int = (value?: bigint): CInteger => ({ bits: intBits, value });
  let [at, nesting] = [0, 0];
  const optional = (token: string): boolean => tokens[at] === token && ++at > 0;
  /** No token follows a syntax error, so that each rule returns. */
  const fail = (): CInteger => {
    at = Infinity;
    return int();
  };
  const closedBy = (token: string, value: CInteger): CInteger => (optional(token) ? value : fail());
  const nested = (rule: () => CInteger): CInteger => {
    const value = ++nesting > MOST_NESTING ? fail() : rule();
    nesting--;
    return value;
  };

  /** expression: conditional (',' conditional)* */
  function expression(): CInteger {
    let value = conditional();
    while (optional(',')) value = conditional();
    return value;
  }

  /** conditional: binary ('?' expression ':' conditional)? */
  function conditional(): CInteger {
    const test = binary(0);
    if (!optional('?')) return test;
    const [yes, no] = [closedBy(':', nested(expression)), nested(conditional)];
    return convertedTo(commonType(yes, no), test.value === undefined ? undefined : (test.value ? yes : no).value);
  }

  /** binary: unary (OPERATOR unary)*, with the operators that bind at least as tightly as `lowest` */
  function binary(lowest: number): CInteger {
    let value = unary();
    for (let level; (level = PRECEDENCE.get(tokens[at] ?? '') ?? -1) >= lowest;) {
      value = applyOperator(tokens[at++] ?? '', value, binary(level + 1), intBits);
    }
    return value;
  }

  /** unary: ('+' | '-' | '~' | '!') unary | '(' cast | '(' expression ')' | 'defined' defined | primary */
  function unary(): CInteger {
    if (optional('+')) return nested(unary);
    if (optional('-')) return applyOperator('-', int(0n), nested(unary), intBits);
    if (optional('~')) return applyOperator('^', int(-1n), nested(unary), intBits);
    if (optional('!')) return applyOperator('==', int(0n), nested(unary), intBits);
    if (optional('(')) return TYPE_WORD.test(tokens[at] ?? '') ? cast() : closedBy(')', nested(expression));
    if (optional('defined')) return optional('(') ? closedBy(')', defined()) : defined();
    return primary();
  }

  /** cast: TYPE_WORD+ ')' unary */
  function cast(): CInteger {
    let type = '';
    while (TYPE_WORD.test(tokens[at] ?? '')) type += ` ${tokens[at++]}`;
    const bits = [/char|8/, /short|16/, /^(?!.*(?:long|64))/].findIndex((pattern) => pattern.test(type));
    const operand = optional(')') ? nested(unary) : fail();
    const result = convertedTo({ bits: bits < 0 ? 64 : 8 << bits, unsigned: type.includes(' u') }, operand.value);
    return result.bits < intBits ? int(result.value) : result;
  }

  /** defined: NAME */
  function defined(): CInteger {
    const found = lookup(tokens[at++] ?? '', true);
    return int(found === undefined ? undefined : BigInt(typeof found === 'object'));
  }

  /** primary: LITERAL | NAME | NAME '(' ... ')', which is not a known macro, as in `__has_include(<a.h>)` */
  function primary(): CInteger {
    const token = tokens[at++] ?? '';
    if (!/^[a-z_]\w*$/i.test(token)) return integerLiteral(token, intBits) ?? fail();
    if (!optional('(')) {
      const found = lookup(token);
      // A macro that is left after expansion counts as 0 in an `#if`.
      if (typeof found === 'object') return int(intBits === 64 ? 0n : undefined);
      return found === undefined ? int() : inSmallestType(found, intBits);
    }
    for (let depth = 1; depth > 0; at++) {
      if (at >= tokens.length) return fail();
      depth += Number(tokens[at] === '(') - Number(tokens[at] === ')');
    }
    return int();
  }

  const { value } = expression();
  return at === tokens.length ? value : undefined;
}
