/** The macros that a program defines before it includes a header. */
import { basename } from 'node:path';
import { conditionHolds, type NameLookup } from '../c-source/evaluate.ts';

/** The macros with which a program asks for more of an API. */
export const OPT_IN = /BETA|UNSTABLE|EXPERIMENTAL|API_SUPPORT$/;
/** The macros that are never defined in a user's C program. */
export const NOT_FOR_USERS = /^__cplusplus$|DOXYGEN|(?:^|_)(?:BUILD|BUILDING|COMPILATION|INTERNAL|PRIVATE)(?:_|$)/;
/** The compiler or another header defines these. */
const DEFINED_ELSEWHERE = /^__|(?:^|_)(?:H|INSIDE|INCLUDED|HAVE)(?:_|$)/;
const MOST_VALUES_TRIED = 8;

export interface OptIn {
  name: string;
  value: string;
}

/** Whether an `#error` that is reached for lack of this macro asks the program to define it. */
export function isAskedFor(name: string, message: string, path: string): boolean {
  if (DEFINED_ELSEWHERE.test(name)) return false;
  const [prefix, filePrefix] = [name, basename(path)].map((each) => each.toLowerCase().split(/[_.-]/)[0]);
  const isNamed = message.split(/\W+/).some((word) => word === name || word === `D${name}`);
  return OPT_IN.test(name) || (isNamed ? /\b(?:define|set|add)\b|-D/i.test(message) : prefix === filePrefix);
}

/** The value of a macro that changes the outcome of a test: 1 if that will do, or else one near a number of the test. */
export function optInFor(name: string, test: string, lookup: NameLookup): OptIn {
  const numbers = (test.match(/\b[1-9]\d*/g) ?? []).flatMap((number) => [number, `${BigInt(number) + 1n}`]);
  const before = conditionHolds(test, lookup);
  const changesOutcome = (body: string): boolean =>
    conditionHolds(test, (each) => (each === name ? { body } : lookup(each))) !== before;
  return { name, value: ['1', ...numbers].slice(0, MOST_VALUES_TRIED).find(changesOutcome) ?? '1' };
}

/** The macro of a define such as `KQ_EXPERIMENTAL 1`. */
export function definedMacro(define: string): string {
  return define.replace(/ .*/, '');
}
