import { coverage, type CoverageItem } from '../../../eo-loader/checks/coverage.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import type { Undocumented } from '../../project/changes/report.ts';
import type { Names } from '../../project/names/names.ts';

/** What has no doc now, and either had one or did not exist. `names` are those of `after`. */
export function newlyUndocumented(before: Api, after: Api, names: Names): Undocumented[] {
  const keyOf = ({ kind, name }: CoverageItem): string => `${kind} ${name}`;
  const missing = { before: coverage(before).missing, after: coverage(after).missing };
  const known = new Set(missing.before.map(keyOf));
  const still = new Set(missing.after.map(keyOf));
  // A parameter that is only renamed is no more undocumented than it was.
  const vanished = Map.groupBy(
    missing.before.filter((item) => item.kind === 'parameter' && !still.has(keyOf(item))),
    holderOf,
  );
  return missing.after
    .filter((item) => !known.has(keyOf(item)) && !(item.kind === 'parameter' && vanished.get(holderOf(item))?.pop()))
    .map((item) => ({ name: item.name, kind: item.kind, url: urlOf(item, names) }));
}

function holderOf({ name }: CoverageItem): string {
  return name.replace(/(?:\.[gs]et)?\(.*/, '');
}

function urlOf(item: CoverageItem, names: Names): string | undefined {
  const { name, kind } = item;
  if (kind !== 'event' && kind !== 'part' && kind !== 'field') return names.byName(holderOf(item))?.url;
  return names.urlOf({ declaration: namespaceOf(name), member: shortName(name), memberKind: kind });
}
