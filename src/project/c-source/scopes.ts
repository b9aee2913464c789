/** Tells a program's own variables from the names that it takes from elsewhere. */
import { blank } from './blank.ts';

/** A whole directive, a word, or any other character. */
const SCOPE_TOKEN = /^[ \t]*#(?:.*\\\n)*.*|\w+|\S/gm;
const NEVER_DECLARES = /^(?:return|else|do|case|sizeof|extern)$/;
const NEVER_NAMED = /^(?:struct|union|enum|const|volatile|static)$/;
const ENDS_DECLARATOR = /^[=;,)[]$/;

/** Hides the program's variables, parameters, fields, typedefs and labels, each where its declaration is in scope. */
export function blankOwnVariables(code: string): string {
  const tokens = [...code.matchAll(SCOPE_TOKEN)].filter(([text]) => !text.includes('#'));
  const textAt = (at: number): string => tokens[at]?.[0] ?? '';
  /** The depth of the outermost block that declares each name. */
  const declared = new Map<string, number>();
  const namesByDepth: string[][] = [];
  const leaveTo = (outer: number): void => {
    for (const name of namesByDepth.splice(outer + 1).flat()) declared.delete(name);
  };
  let [depth, parentheses, result, from] = [0, 0, '', 0];
  /** How many words of a type come before this token, or -1 where no declaration can be. */
  let typeWords = 0;
  /** In a declaration, the nesting at which a comma leads to its next name. */
  let listLevel: number | undefined;

  for (const [at, { 0: text, index }] of tokens.entries()) {
    const [before, after] = [textAt(at - 1), textAt(at + 1)];
    if (/^[a-z_]/i.test(text)) {
      const hasAttribute = /^[A-Z_]+$/.test(after) && ENDS_DECLARATOR.test(textAt(at + 2));
      const isDeclared = typeWords > 0 && !NEVER_NAMED.test(before) && (ENDS_DECLARATOR.test(after) || hasAttribute);
      if (isDeclared && !declared.has(text)) {
        // A parameter belongs to the block that follows.
        const own = depth + Math.sign(parentheses);
        declared.set(text, own);
        (namesByDepth[own] ??= []).push(text);
      }
      if (isDeclared && (depth > 0 || parentheses === 0)) listLevel = depth + parentheses;
      const isLabel = before === 'goto' || (after === ':' && /^[;{}]$/.test(before));
      if (isLabel || (declared.has(text) && !/^(?:struct|union|enum)$/.test(before))) {
        result += code.slice(from, index) + blank(text);
        from = index + text.length;
      }
      typeWords = isDeclared || typeWords < 0 || NEVER_DECLARES.test(text) || isLabel ? -1 : typeWords + 1;
    } else if (text !== '*' || typeWords === 0) {
      parentheses = Math.max(0, parentheses + Number(text === '(') - Number(text === ')'));
      depth = Math.max(0, depth + Number(text === '{') - Number(text === '}'));
      // The two branches of an `#if` can each open a brace. One in the first column closes the function all the same.
      if (text === '}' && code[index - 1] === '\n' && code[index + 1] === '\n') depth = parentheses = 0;
      if (text === '}' || (text === ';' && parentheses === 0)) leaveTo(depth);
      if (text === ';') listLevel = undefined;
      const startsParameter = /[(,]/.test(text) && (depth === 0 || before === 'for');
      const continuesList = text === ',' && listLevel === depth + parentheses;
      typeWords = continuesList ? 1 : /[;{}]/.test(text) || startsParameter ? 0 : -1;
    }
  }
  return result + code.slice(from);
}
