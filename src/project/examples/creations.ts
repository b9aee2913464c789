/** Reads what the example programs set while they create an object. */
import type { ExampleScan, Program } from './types.ts';

/** One `efl_add()` of a class. */
export interface Creation {
  program: Program;
  line: number;
  /** The functions that it calls on `efl_added`, in order, each with the text of its other arguments. */
  calls: Map<string, string[]>;
}

/** Bounds the work on a call that is never closed. */
const LONGEST_CALL = 5000;

export function creationsOf(scan: ExampleScan, classMacro: string): Creation[] {
  const start = new RegExp(`\\b(?:efl_add|efl_add_ref|efl_new)\\s*(?=\\(\\s*${classMacro}\\b)`, 'g');
  return (scan.users.get(classMacro) ?? []).flatMap((program) => {
    const { code } = program;
    let [line, counted] = [1, 0];
    return Array.from(code.matchAll(start), ({ index }): Creation => {
      line += code.slice(counted, index).split('\n').length - 1;
      counted = index;
      const calls = argumentsOfCall(code.slice(index, index + LONGEST_CALL)).flatMap((call): [string, string[]][] => {
        const [object, ...values] = argumentsOfCall(call);
        return object === 'efl_added' ? [[call.replace(/\W[^]*/, ''), values]] : [];
      });
      return { program, line, calls: new Map(calls) };
    });
  });
}

/** The arguments of the first call in a text. */
function argumentsOfCall(text: string): string[] {
  const found: string[] = [];
  let [depth, from] = [0, text.indexOf('(') + 1];
  for (const { 0: mark, index } of text.matchAll(/[(){},]/g)) {
    if (depth === 1 && (mark === ',' || mark === ')')) {
      found.push(text.slice(from, index).trim());
      from = index + 1;
    }
    depth += Number(/[({]/.test(mark)) - Number(/[)}]/.test(mark));
    if (depth === 0) break;
  }
  return found;
}
