import { keysOfNames } from './keys.ts';
import type { Examples, Program } from './types.ts';

/** The published programs that use any of these C names. */
function programsUsing({ examples }: { examples?: Examples }, cNames: readonly string[], kind?: string): Program[] {
  if (!examples) return [];
  const all = new Set(keysOfNames(examples.scan, cNames, kind).flatMap((name) => examples.scan.users.get(name) ?? []));
  return [...all].filter((program) => examples.published.has(program));
}

/** How many example programs use a symbol. */
export function useCount(
  project: { examples?: Examples },
  { cNames, kind }: { cNames: readonly string[]; kind?: string },
): number {
  return programsUsing(project, cNames, kind).length;
}
