import { activeCode, cNamesUsed, macrosAndFunctionsDefined } from '../c-source/scan.ts';
import type { Program } from './types.ts';

/** Finds the lines on which a program uses each name that it does not define. */
export function scanProgram(name: string, text: string): Program {
  const code = activeCode(text);
  const uses = new Map<string, number[]>();
  for (const [index, line] of code.split('\n').entries()) {
    for (const use of cNamesUsed(line)) {
      const lines = uses.get(use.name);
      if (!lines) uses.set(use.name, [index + 1]);
      else if (lines.at(-1) !== index + 1) lines.push(index + 1);
    }
  }
  for (const defined of macrosAndFunctionsDefined(code)) uses.delete(defined);
  return { name, text, code, uses };
}
