/** Whether a C name is still there for a program, as far as the inputs tell. */
import { memoize } from '../../core/memoize.ts';
import type { CModel } from '../c-changes/model.ts';
import { scopeOf, type CScope } from '../c-changes/scope.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import { cModelOf } from '../doxygen/c-model.ts';
import { headerOfCName } from '../headers/nearest.ts';
import type { Project } from '../project.ts';

export type Today = Pick<Project, 'api' | 'names' | 'cApi' | 'headerScan' | 'storedC'>;

/** Whether hand-written C declares the name today: the C API, a public header, a linked site or the basics. */
export function isDeclaredByHand(today: Today, cName: string): boolean {
  const origin = today.names.byCName(cName)?.origin;
  if ((origin !== undefined && origin !== 'eolian') || headerOfCName(today, cName)) return true;
  const scope = cScopeOf(today);
  // Where the public headers are known, a name that only some other header has is of no use to a program.
  return today.headerScan ? scope?.find(cName)?.url !== undefined : scope?.declares(cName) === true;
}

/** Only a C API that has other names of the same library can tell that a C name of an Eolian symbol is not there. */
export function isSurelyGone(today: Today, cName: string, { place }: EolianSymbol): boolean {
  const model = cModelOf(today);
  // The library is the name's first word, or a longer start that a source folder is called after, such as `ecore_audio`.
  const starts = startsOf(cName);
  const library = starts.findLast((start) => place.file.split('/').includes(start)) ?? starts[0] ?? '';
  return model !== undefined && startsIn(model).has(library) && !mayExist(today, cName);
}

/** Whether any input has the name today, be it only in a private header. */
export function mayExist(today: Today, cName: string): boolean {
  return Boolean(today.names.byCName(cName) ?? headerOfCName(today, cName) ?? cScopeOf(today)?.declares(cName));
}

function cScopeOf(today: Today): CScope | undefined {
  const model = cModelOf(today);
  return model && scopeOf(model);
}

const startsIn = memoize(({ items }: CModel) => new Set(items.flatMap(({ name }) => startsOf(name))));

/** The first word of a name, the first two, and the first three. */
function startsOf(cName: string): string[] {
  const words = cName.toLowerCase().split('_', 3);
  return words.map((_, index) => words.slice(0, index + 1).join('_'));
}
