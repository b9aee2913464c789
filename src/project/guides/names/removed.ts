/** Tells which names in a text or a program are certainly gone, and what a reader can use in their place. */
import { memoize } from '../../../core/memoize.ts';
import { Catalogue } from '../../catalogue/catalogue.ts';
import { findName, type Lookup } from '../../catalogue/find.ts';
import { findRemoved } from '../../history/removed.ts';
import { nameInPlaceOf, replacementOf } from '../../history/replacement.ts';
import { whenOf } from '../../history/steps.ts';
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
  if (!removed || removed.keptCName || findName(reference, name) || findName(withBeta(reference), name))
    return undefined;
  if (headerScan?.headers.some(({ reached }) => reached.has(name))) return undefined;
  const stale = staleNamesOf(reference);
  if (stale.exists(name) || !stale.wasRemoved(name)) return undefined;
  const replacement: RemovedName['replacement'] = () => {
    const successor = replacementOf(reference, removed);
    const newName = successor && nameInPlaceOf(name, removed, successor);
    const url = newName && findName(reference, newName)?.url;
    return newName && url ? { name: newName, url } : undefined;
  };
  return { name, url: removed.url, title: `Removed ${whenOf(removed.step)}`, replacement };
}
