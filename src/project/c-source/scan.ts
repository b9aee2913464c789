/** Finds the names that C text uses and defines, without parsing it. */
import { blank, blankCommentsAndStrings } from './blank.ts';

const CONDITIONAL = /^[ \t]*#[ \t]*(if[ \t]+0[ \t]*$|if|el|endif).*/gm;
/** A line that holds no use, a field or a number, or last a name. */
const WORD = /^[ \t]*#[ \t]*(?:include|error|warning|pragma)\b.*|(?:->|(?<!\.)\.) *\w+|\d\w*|(\w+)/gm;
/** A macro, or a function with a body whose head starts in the first column. */
const MACRO_OR_FUNCTION =
  /^[ \t]*#[ \t]*define[ \t]+(\w+)|^(?:\w[\w \t*]{0,200}[ \t*])?(\w+)[ \t]*\([^;{}]{0,1000}\)\s*\{/gm;
const TYPE_OR_VARIABLE = /^\}[ \t]*(\w+);|^[ \t]*(?!return|else)(?:\w{1,80}[ \t*]{1,9}){1,6}(\w+)[ \t]*[=;]/gm;

export interface NameUse {
  name: string;
  /** The offset of the name in the text. */
  index: number;
}

/** Hides comments, strings and what is under `#if 0`. The other functions of this file take its result. */
export function activeCode(text: string): string {
  return blankDeadCode(blankCommentsAndStrings(text));
}

export function* cNamesUsed(code: string): Generator<NameUse> {
  for (const { 1: name, index } of code.matchAll(WORD)) if (name) yield { name, index };
}

export function macrosAndFunctionsDefined(code: string): string[] {
  return Array.from(code.matchAll(MACRO_OR_FUNCTION), ([, macro, name = '']) => macro ?? name);
}

export function typesAndVariablesDefined(code: string): string[] {
  return Array.from(code.matchAll(TYPE_OR_VARIABLE), ([, type, name = '']) => type ?? name);
}

/** Code under `#if 0` is a comment in all but name. */
function blankDeadCode(code: string): string {
  let result = '';
  let from = 0;
  let depth = 0;
  for (const { 1: keyword = '', index } of code.matchAll(CONDITIONAL)) {
    const wasDead = depth > 0;
    if (!wasDead) depth = keyword.includes('0') ? 1 : 0;
    else if (keyword.startsWith('if')) depth++;
    else if (keyword === 'endif' || depth === 1) depth--;
    if (wasDead === depth > 0) continue;
    result += wasDead ? blank(code.slice(from, index)) : code.slice(from, index);
    from = index;
  }
  return result + (depth > 0 ? blank(code.slice(from)) : code.slice(from));
}
