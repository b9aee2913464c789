/** Expands macros as a C preprocessor does. */

export interface Macro {
  /** A macro without parentheses has none. The last may be `...` or `name...`. */
  parameters?: readonly string[];
  body: string;
}

/** A token is `final` if it is the name of a macro that was met within that macro's own expansion. */
interface MacroToken {
  text: string;
  final?: boolean;
}

const C_TOKEN =
  /[LuU]?'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\.?\d(?:[eEpP][+-]|[\w.])*|[\w$]+|##|&&|\|\||<<|>>|[=!<>]=|\S/g;
/** Each macro of a chain can double the text. */
const MOST_TOKENS = 5000;
const MOST_NESTED_CALLS = 100;

function tokenize(text: string): MacroToken[] {
  return text.match(C_TOKEN)?.map((token) => ({ text: token })) ?? [];
}

/** Reads what follows the name in a `#define`. */
export function parseMacro(definition: string): Macro {
  const [head, list] = /^\(([^)]*)\)/.exec(definition) ?? [''];
  const parameters = list?.replace(/\s/g, '').split(',').filter(Boolean);
  return { parameters, body: definition.slice(head.length).trim() };
}

/** Gives the tokens of the result, or nothing if it is too large or a call has the wrong form. */
export function expandMacros(text: string, macroNamed: (name: string) => Macro | undefined): string[] | undefined {
  const active = new Set<string>();
  let tokensLeft = MOST_TOKENS;

  function expand(tokens: readonly MacroToken[], depth: number): MacroToken[] {
    const result: MacroToken[] = [];
    // The next token is the last. A string marks where the expansion of the macro with that name ends.
    const pending: (MacroToken | string)[] = tokens.toReversed();
    const peek = (): MacroToken | undefined => {
      let last;
      for (; typeof (last = pending.at(-1)) === 'string'; pending.pop()) active.delete(last);
      return last;
    };
    const take = (): MacroToken | undefined => {
      const token = peek();
      pending.pop();
      if (!token || --tokensLeft < 0) return undefined;
      return active.has(token.text) ? { ...token, final: true } : token;
    };
    if (depth > MOST_NESTED_CALLS) tokensLeft = -1;
    for (let token; (token = take());) {
      const isOperandOfDefined = depth === 0 && result.at(result.at(-1)?.text === '(' ? -2 : -1)?.text === 'defined';
      const macro = token.final || isOperandOfDefined ? undefined : macroNamed(token.text);
      if (!macro || (macro.parameters && peek()?.text !== '(')) {
        result.push(token);
        continue;
      }
      const values = macro.parameters ? takeArguments(macro.parameters, take) : new Map<string, MacroToken[]>();
      const replaced = values && substitute(macro.body, values, (value) => expand(value, depth + 1));
      if (!replaced || pending.length + replaced.length > MOST_TOKENS) tokensLeft = -1;
      else pending.push(token.text, ...replaced.toReversed());
      active.add(token.text);
    }
    return result;
  }

  const expanded = expand(tokenize(text), 0);
  return tokensLeft < 0 ? undefined : expanded.map((token) => token.text);
}

/** Reads a call from its opening parenthesis on, and gives each parameter its tokens. */
function takeArguments(
  parameters: readonly string[],
  take: () => MacroToken | undefined,
): Map<string, MacroToken[]> | undefined {
  const isVariadic = parameters.at(-1)?.endsWith('...');
  const values: MacroToken[][] = [[]];
  take();
  for (let depth = 0, token; (token = take());) {
    depth += Number(token.text === '(') - Number(token.text === ')');
    if (depth < 0) {
      const fits = values.length === Math.max(1, parameters.length) || isVariadic;
      const names = parameters.map((name) => name.replace('...', '') || '__VA_ARGS__');
      return fits ? new Map(names.map((name, index) => [name, values[index] ?? []])) : undefined;
    }
    if (token.text === ',' && depth === 0 && !(isVariadic && values.length === parameters.length)) values.push([]);
    else values.at(-1)?.push(token);
  }
  return undefined;
}

/** Puts the arguments into a macro's body. Those beside `##` are pasted as they are, and the others expanded first. */
function substitute(
  body: string,
  values: ReadonlyMap<string, MacroToken[]>,
  expand: (value: MacroToken[]) => MacroToken[],
): MacroToken[] | undefined {
  const tokens = tokenize(body);
  const result: MacroToken[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.text === '##') continue;
    const [pastesLeft, pastesRight] = [tokens[index - 1]?.text === '##', tokens[index + 1]?.text === '##'];
    const value = values.get(token.text);
    const [first = { text: '' }, ...rest] = value && !pastesLeft && !pastesRight ? expand(value) : (value ?? [token]);
    const start = pastesLeft ? { text: (result.pop()?.text ?? '') + first.text } : first;
    if (result.push(start, ...rest) > MOST_TOKENS || start.text.length > MOST_TOKENS) return undefined;
  }
  return result.filter(({ text }) => text !== '');
}
