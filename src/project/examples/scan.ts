import { exampleUrl } from '../../core/urls.ts';
import { activeCode, cNamesUsed, macrosAndFunctionsDefined } from '../c-source/scan.ts';
import { blankOwnVariables } from '../c-source/scopes.ts';
import { tagKey } from './keys.ts';
import type { Program } from './types.ts';

/** Finds the lines on which a program uses each name that it does not define. */
export function scanProgram(name: string, text: string): Program {
  const code = activeCode(text);
  const uses = new Map<string, number[]>();
  for (const [index, line] of blankOwnVariables(code).split('\n').entries()) {
    for (const use of cNamesUsed(line)) {
      const isTag = /\b(?:struct|union|enum)\s+$/.test(line.slice(Math.max(0, use.index - 20), use.index));
      const key = isTag ? tagKey(use.name) : use.name;
      const lines = uses.get(key);
      if (!lines) uses.set(key, [index + 1]);
      else if (lines.at(-1) !== index + 1) lines.push(index + 1);
    }
  }
  for (const defined of macrosAndFunctionsDefined(code)) uses.delete(defined);
  return { name, url: exampleUrl(name), text, code, uses };
}
