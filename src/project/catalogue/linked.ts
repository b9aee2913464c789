/** What a class inherits from a library whose sources are not here, as the symbols file of `--link` describes it. */
import { reach } from '../../../eo-loader/model/graph.ts';
import { isClassKind } from '../../../eo-loader/model/members.ts';
import { baseUsesOf } from '../../../eo-loader/model/relatives.ts';
import type { Class } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import type { Reference } from '../project.ts';
import type { Catalogue } from './catalogue.ts';
import type { ApiSymbol } from './symbols.ts';

export interface LinkedGroup {
  owner: ApiSymbol;
  /** Each has its full name; `ownName` gives the last part. */
  members: ApiSymbol[];
}

const linkedMembers = memoize((names: Catalogue): Map<string | undefined, ApiSymbol[]> =>
  Map.groupBy(
    names.symbols.filter(({ origin, owner }) => origin === 'linked' && owner),
    ({ owner }) => owner,
  ),
);

/** The names of what a class inherits directly: by its source if that was read, else by the site that documents it. */
export function baseNamesOf({ api, names }: Reference, name: string): string[] {
  const found = api.getClass(name);
  return found ? baseUsesOf(found).map((base) => base.name) : (names.byName(name)?.bases ?? []);
}

/** The ancestors that `api.ancestors` cannot give because their sources are not here, once each, depth first. */
function linkedAncestors(reference: Reference, of: Class): ApiSymbol[] {
  if (reference.settings.links.length === 0) return [];
  return [...reach(of.name, (name) => baseNamesOf(reference, name))]
    .filter((name) => !reference.api.get(name))
    .flatMap((name) => reference.names.byName(name) ?? [])
    .filter(({ kind, beta }) => isClassKind(kind) && (reference.settings.beta || !beta));
}

/** What a class inherits from those ancestors and does not override. It continues `api.inherited`. */
export function linkedInherited(reference: Reference, of: Class): LinkedGroup[] {
  const overridden = new Set(of.overrides.map(({ kind, owner, name }) => `${kind} ${owner}.${name}`));
  const isKept = ({ kind, name, beta }: ApiSymbol): boolean =>
    !overridden.has(`${kind} ${name}`) && (reference.settings.beta || !beta);
  return linkedAncestors(reference, of)
    .map((owner) => ({ owner, members: (linkedMembers(reference.names).get(owner.name) ?? []).filter(isKept) }))
    .filter(({ members }) => members.length > 0);
}

/** A member's name without its owner's. */
export function ownName({ name, owner }: ApiSymbol): string {
  return owner === undefined ? name : name.slice(owner.length + 1);
}
