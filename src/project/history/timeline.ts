/** The history of one declaration or member, from the comparison of each step. */
import type { Pair } from '../../../eo-loader/diff/findings.ts';
import type { Signature, TargetedChange } from '../../../eo-loader/diff/types.ts';
import { memoize } from '../../core/memoize.ts';
import { changeAnchor } from '../../core/urls.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import { findOwn, findReachable, signatureOf } from './items.ts';
import { pageOfChanges } from './steps.ts';
import { successorsIn } from './successors.ts';
import type { History, HistoryEntry, Step } from './types.ts';

/**
 * Lists what happened to an item of the current sources, the latest first. It follows the item back through a move or
 * a new Eolian name for as long as it is the same to C. Presence and stability come from the whole API, so that they
 * are also right where beta API is left out.
 */
export function historyOf({ steps }: History, current: EolianSymbol): HistoryEntry[] {
  const entries: HistoryEntry[] = [];
  let item = current;
  for (const [index, step] of [...steps.entries()].toReversed()) {
    const [was, is] = [step.before, step.after].map(({ api }) => findOwn(api.whole, item));
    const at = { release: step.after.label, url: urlOfChange(step, item) };
    if (was && is) {
      const signatures = hasChanged(step, item) ? signaturesIn(step, { before: was, after: is }) : undefined;
      const stability = stabilityOf(was, is);
      if (signatures ?? stability) entries.push({ ...at, stability, signatures });
    } else if (was && !findReachable(step.after.api.whole, was)) entries.push({ ...at, presence: 'removed' });
    if (was || !is) continue;

    const forerunners = forerunnersIn(step).get(findOwn(step.after.api, item)) ?? [];
    const same = forerunners.filter((each) => isSameToC(step, each, is));
    const earlier =
      same[0] ??
      steps
        .slice(0, index)
        .map(({ before }) => findOwn(before.api.whole, item))
        .findLast(Boolean);
    const formerNames = (same.length > 0 ? same : forerunners).map(({ name }) => name);
    if (!earlier) return [...entries, { ...at, presence: 'added', formerNames, stability: startOf(is) }];
    const signatures = signaturesIn(step, { before: earlier, after: is });
    const presence = same.length > 0 ? 'renamed' : 'returned';
    entries.push({ ...at, presence, formerNames, stability: stabilityOf(earlier, is), signatures });
    item = earlier;
  }
  const oldest = steps[0]?.before;
  const first = oldest && findOwn(oldest.api.whole, item);
  return first ? [...entries, { release: oldest.label, presence: 'oldest', stability: startOf(first) }] : entries;
}

/** Maps each item of the newer release to the items whose place it takes. */
const forerunnersIn = memoize((step: Step): Map<EolianSymbol | undefined, EolianSymbol[]> => {
  const successors = successorsIn(step);
  return Map.groupBy(successors.keys(), (older) => successors.get(older)?.item);
});

/** A part or a struct's field has no C name. It is the same if it is still reached through the same C type. */
function isSameToC(step: Step, older: EolianSymbol, newer: EolianSymbol): boolean {
  if (older.cNames.length > 0) return older.cNames.some((cName) => newer.cNames.includes(cName));
  const isInherited = findReachable(step.after.api, older)?.name === newer.name;
  return (
    isInherited || (older.declaration.cName === newer.declaration.cName && older.member?.name === newer.member?.name)
  );
}

function stabilityOf(was: EolianSymbol, is: EolianSymbol): HistoryEntry['stability'] {
  return was.beta === is.beta ? undefined : is.beta ? 'beta' : 'stable';
}

function startOf(item: EolianSymbol): HistoryEntry['stability'] {
  return item.beta ? 'beta' : undefined;
}

const changesByAnchor = memoize(
  (changes: TargetedChange[]) => new Map(changes.map((change) => [changeAnchor(change.kind, change.name), change])),
);

/** The entry that reports on an item: its own, or else that of its declaration. */
function changeOf({ diff }: Step, { declaration, kind, name }: EolianSymbol): TargetedChange | undefined {
  const changes = diff.of(declaration.name);
  const own = changesByAnchor(changes).get(changeAnchor(kind, name));
  return own && own.change !== 'docs' ? own : changes[0]?.name === declaration.name ? changes[0] : undefined;
}

function urlOfChange(step: Step, item: EolianSymbol): string {
  const change = changeOf(step, item);
  return change ? `${pageOfChanges(step, item.declaration.name)}#${changeAnchor(change.kind, change.name)}` : step.url;
}

/** Whether the comparison found more than a change of docs. A struct's signature includes its fields. */
function hasChanged(step: Step, item: EolianSymbol): boolean {
  if (item.kind === 'struct') return step.diff.of(item.name).some(({ change }) => change !== 'docs');
  const change = changeOf(step, item);
  if (change?.name === item.name) return change.change !== 'docs';
  return change?.affected?.some(({ member }) => member === item.member?.name) === true;
}

/** Gives nothing if both read the same but for the item's Eolian name, or if one is beta API that the site leaves out. */
function signaturesIn({ before, after }: Step, items: Pair<EolianSymbol>): Pair<Signature> | undefined {
  const hidesBeta = after.api.whole !== after.api;
  if (hidesBeta && (items.before.beta || items.after.beta)) return undefined;
  const was = findOwn(before.api, items.before) ?? items.before;
  const older = signatureOf(was);
  const newer = signatureOf(findOwn(after.api, items.after) ?? items.after);
  const { eolian } =
    was.name === items.after.name ? older : signatureOf(was, (items.after.member ?? items.after.declaration).name);
  return eolian === newer.eolian && older.c === newer.c ? undefined : { before: older, after: newer };
}
