import type { Value } from '../model/types.ts';

/** Returns the result of an expression, or its text if it could not be evaluated. */
export function resultOf(value: Value | undefined): string | undefined {
  return value?.integer ?? value?.literal ?? value?.text;
}
