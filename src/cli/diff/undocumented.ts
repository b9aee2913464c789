import { coverage, type CoverageItem } from '../../../eo-loader/checks/coverage.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { cKindWord } from '../../core/words.ts';
import { cChangesIn } from '../../project/history/steps.ts';
import type { Step } from '../../project/history/types.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Undocumented } from '../../project/changes/report.ts';
import type { Catalogue } from '../../project/catalogue/catalogue.ts';

/** Lists the API that has no doc now, and either had one or did not exist before. `names` belongs to `after`. */
export function newlyUndocumented(before: Api, after: Api, names: Catalogue): Undocumented[] {
  const keyOf = ({ kind, name }: CoverageItem): string => `${kind} ${name}`;
  const missing = { before: coverage(before).missing, after: coverage(after).missing };
  const known = new Set(missing.before.map(keyOf));
  const still = new Set(missing.after.map(keyOf));
  // A parameter that was only renamed does not count as newly undocumented.
  const vanished = Map.groupBy(
    missing.before.filter((item) => item.kind === 'parameter' && !still.has(keyOf(item))),
    functionNameOf,
  );
  return missing.after
    .filter(
      (item) => !known.has(keyOf(item)) && !(item.kind === 'parameter' && vanished.get(functionNameOf(item))?.pop()),
    )
    .map((item) => ({ name: item.name, kind: item.kind, url: symbolOfItem(item, names)?.url }));
}

/** The same for hand-written C. A name that Eolian has too is documented there. */
export function newlyUndocumentedInC(step: Step, names: Catalogue): Undocumented[] {
  const hasDocs = (item: { docs: object }): boolean => Object.keys(item.docs).length > 0;
  return cChangesIn(step).flatMap(({ change, items: { before, after } }) => {
    if (!after || hasDocs(after) || (before ? !hasDocs(before) : change !== 'added')) return [];
    return names.byCName(after.name, 'eolian') ? [] : { name: after.name, kind: cKindWord(after.kind), url: after.url };
  });
}

function functionNameOf({ name }: CoverageItem): string {
  return name.replace(/(?:\.[gs]et)?\(.*/, '');
}

/** The symbol of an item, or of the function that has the item as a parameter or result. */
export function symbolOfItem(item: CoverageItem, names: Catalogue): ApiSymbol | undefined {
  const { name, kind } = item;
  if (kind !== 'event' && kind !== 'part' && kind !== 'field') return names.byName(functionNameOf(item));
  return names.byTarget({ declaration: namespaceOf(name), member: shortName(name), memberKind: kind });
}
