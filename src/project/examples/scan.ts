/** Finds the names that a C program uses, without parsing it. */
import { blank, blankCommentsAndStrings } from '../c-source/blank.ts';
import type { Program } from './types.ts';

const CONDITIONAL = /^[ \t]*#[ \t]*(if[ \t]+0[ \t]*$|if|el|endif).*/gm;
/** A line end, a line that holds no use, a field or a number, or last a name. */
const WORD = /\n|^[ \t]*#[ \t]*(?:include|error|warning|pragma)\b.*|(?:->|(?<!\.)\.) *\w+|\d\w*|(\w+)/gm;
/** A macro, or a function with a body whose head starts in the first column. */
const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)|^(?:\w[\w *]{0,200}[ *])?(\w+) ?\([^;{}]{0,1000}\)\s*\{/gm;

export function scanProgram(name: string, text: string): Program {
  const code = blankDeadCode(blankCommentsAndStrings(text));
  const uses = new Map<string, number[]>();
  let line = 1;
  for (const [match, word] of code.matchAll(WORD)) {
    if (match === '\n') line++;
    if (!word) continue;
    const lines = uses.get(word);
    if (!lines) uses.set(word, [line]);
    else if (lines.at(-1) !== line) lines.push(line);
  }
  for (const [, macro, defined] of code.matchAll(DEFINITION)) uses.delete(macro ?? defined ?? '');
  return { name, text, code, uses };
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
