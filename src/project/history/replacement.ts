/** What a program uses today in place of a removed name. */
import type { Api } from '../../../eo-loader/model/api.ts';
import type { CModelItem } from '../c-changes/model.ts';
import { scopeOf } from '../c-changes/scope.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';
import { isPublic } from '../headers/header-of.ts';
import type { Project } from '../project.ts';
import { cSuccessorsIn } from './c-successors.ts';
import { findOwn, findReachable } from './items.ts';
import { successorsIn } from './successors.ts';
import type { Evidence, Removed, Step } from './types.ts';

type WithHistory = Pick<Project, 'api' | 'names' | 'headers' | 'history'>;

export interface Replacement extends Pick<ApiSymbol, 'name' | 'cNames' | 'url'> {
  /** The evidence for the first step. */
  evidence: Evidence;
  /** The name of the first successor, if that has been replaced since. */
  through?: string;
}

/** Follows a removed name from successor to successor. Gives nothing unless the last of them is public API today. */
export function replacementOf(project: WithHistory, removed: Removed): Replacement | undefined {
  const steps = project.history?.steps ?? [];
  const later = steps.slice(steps.indexOf(removed.step) + 1);
  const found =
    removed.origin === 'c'
      ? followC(removed.step, later, removed.item)
      : followEolian(removed.step, later, removed.item);
  if (!found) return undefined;
  const { first, last, evidence } = found;
  const through = first.name === last.name ? undefined : first.name;
  if (!('origin' in last)) return { name: last.name, cNames: [last.name], url: last.url ?? '', evidence, through };
  const { declaration, member } = last;
  const url = project.names.urlOf({ declaration: declaration.name, member: member?.name, memberKind: member?.kind });
  if (url === undefined || !isPublic(project, declaration.name)) return undefined;
  return { name: last.name, cNames: last.cNames, url, evidence, through };
}

/** The name to write in place of `used`: a setter for a setter, a class's macro for its macro, and so on. */
export function nameInPlaceOf(used: string, removed: Removed, { name, cNames }: Replacement): string | undefined {
  const older = removed.origin === 'c' ? [] : removed.item.cNames;
  if (!older.includes(used)) return name;
  if (removed.kind !== 'property' && cNames.length === older.length) return cNames[older.indexOf(used)];
  const sameEnding = cNames.find((cName) => /_[gs]et$/.test(used) && cName.endsWith(used.slice(-4)));
  return sameEnding ?? (cNames.length === 1 && !/_[gs]et$/.test(cNames[0] ?? '') ? cNames[0] : undefined);
}

interface Trail<Item> {
  first: Item;
  last: Item;
  evidence: Evidence;
}

function followEolian(step: Step, later: readonly Step[], start: EolianSymbol): Trail<EolianSymbol> | undefined {
  const successor = successorsIn(step).get(start);
  const reachableIn = (api: Api, item: EolianSymbol): EolianSymbol | undefined => {
    const found = findReachable(api, item);
    return found?.name === item.name || found?.cNames.some((cName) => item.cNames.includes(cName)) ? found : undefined;
  };
  let item = successor?.item;
  for (const each of later) {
    const own = item && findOwn(each.before.api, item);
    item = own && (successorsIn(each).get(own)?.item ?? reachableIn(each.after.api, own));
  }
  // A successor may have been away for a release.
  const today = later.at(-1)?.after.api;
  const last = item ?? (successor && today && reachableIn(today, successor.item));
  return successor && last && { first: successor.item, last, evidence: successor.evidence };
}

function followC(step: Step, later: readonly Step[], start: CModelItem): Trail<CModelItem> | undefined {
  const successor = cSuccessorsIn(step).get(start);
  let item = successor?.item;
  for (const each of later) {
    const own = item && each.before.c && scopeOf(each.before.c).counterpartOf(item);
    const kept = item && each.after.c && scopeOf(each.after.c).counterpartOf(item);
    item = kept ?? (own && cSuccessorsIn(each).get(own)?.item) ?? (each.after.c ? undefined : item);
  }
  return successor && item?.url ? { first: successor.item, last: item, evidence: successor.evidence } : undefined;
}
