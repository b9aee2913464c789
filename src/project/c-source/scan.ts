/** Finds the names that C text uses and defines, without parsing it. */
import { blank, blankCommentsAndStrings } from './blank.ts';
import { conditionHolds } from './evaluate.ts';

const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif)(\w*)((?:.*\\\n)*.*)/gm;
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

/** Code in a branch that no compiler takes, whatever is defined, is a comment in all but name. */
function blankDeadCode(code: string): string {
  /** For each open `#if`, whether all its further branches are dead, and whether the code around it is. */
  const groups: { isSettled: boolean; isInDead: boolean }[] = [];
  let [result, from, isDead] = ['', 0, false];
  for (const { 1: start, 2: ending, 3: test = '', index } of code.matchAll(CONDITIONAL)) {
    result += isDead ? blank(code.slice(from, index)) : code.slice(from, index);
    from = index;
    if (start === 'if') groups.push({ isSettled: isDead, isInDead: isDead });
    const group = start === 'endif' ? groups.pop() : groups.at(-1);
    const holds =
      ending === '' || ending === 'if' ? conditionHolds(test.replaceAll('\\\n', ''), () => undefined) : undefined;
    if (!group) continue;
    isDead = start === 'endif' ? group.isInDead : group.isSettled || holds === false;
    group.isSettled ||= holds === true;
  }
  return result + (isDead ? blank(code.slice(from)) : code.slice(from));
}
