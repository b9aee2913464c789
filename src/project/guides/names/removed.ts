/** Tells which names in a text or a program are certainly gone, and what a reader can use in their place. */
import { memoize } from '../../../core/memoize.ts';
import { Catalogue } from '../../catalogue/catalogue.ts';
import { findName, type Lookup } from '../../catalogue/find.ts';
import { findReachable } from '../../history/items.ts';
import { findRemoved } from '../../history/removed.ts';
import { successorsIn } from '../../history/successors.ts';
import type { History, Removed } from '../../history/types.ts';
import type { ReferenceWithHistory } from '../context.ts';
import { StaleNames } from './stale.ts';

export interface RemovedName {
  name: string;
  /** The entry under `removed/`. */
  url: string;
  /** Such as `Removed in 1.22`. */
  title: string;
  /** Finding a successor takes time, so this is done only for a notice. */
  replacement: () => { name: string; url: string } | undefined;
}

const staleNamesOf = memoize((reference: ReferenceWithHistory) => new StaleNames(reference));

/** A name that turned beta leaves a site built with `--no-beta`, but still works. */
const withBeta = memoize((reference: ReferenceWithHistory): Lookup => {
  const { whole } = reference.api;
  return reference.settings.beta ? reference : { api: whole, names: new Catalogue(whole) };
});

export function findRemovedName(reference: ReferenceWithHistory, name: string): RemovedName | undefined {
  const { history, headerScan } = reference;
  const removed = history && findRemoved(history, name);
  if (!removed || findName(reference, name) || findName(withBeta(reference), name)) return undefined;
  if (headerScan?.headers.some(({ reached }) => reached.has(name))) return undefined;
  const stale = staleNamesOf(reference);
  if (stale.exists(name) || !stale.wasRemoved(name)) return undefined;
  const when = removed.step === history.steps.at(-1) ? `after ${removed.lastSeen}` : `in ${removed.release}`;
  const replacement: RemovedName['replacement'] = () => {
    const newName = successorName(history, removed, name);
    const url = newName && findName(reference, newName)?.url;
    return newName && url ? { name: newName, url } : undefined;
  };
  return { name, url: removed.url, title: `Removed ${when}`, replacement };
}

function successorName({ steps }: History, { item, step }: Removed, name: string): string | undefined {
  const last = steps
    .slice(steps.indexOf(step) + 1)
    .reduce(
      (each, later) => each && (findReachable(later.after.api, each) ?? successorsIn(later).get(each)?.item),
      successorsIn(step).get(item)?.item,
    );
  if (!last || !item.cNames.includes(name)) return last?.name;
  // A getter is replaced by a getter. Other C names come in the same order in every release.
  const ending = /_[gs]et$/.exec(name)?.[0];
  const byEnding = ending && last.cNames.find((cName) => cName.endsWith(ending));
  return byEnding || (last.cNames.length === item.cNames.length && last.cNames[item.cNames.indexOf(name)]) || last.name;
}
