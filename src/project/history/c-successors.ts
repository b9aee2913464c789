/** Finds what took the place of each hand-written C name that went in one step. Without evidence, it names nothing. */
import { memoize } from '../../core/memoize.ts';
import type { CModelItem } from '../c-changes/model.ts';
import { normalizedText, scopeOf, type CScope } from '../c-changes/scope.ts';
import { cChangesIn } from './steps.ts';
import { matchUniquely, MIN_SUMMARY_WORDS } from './successors.ts';
import type { Step, Successor } from './types.ts';

const ADVICE =
  /deprecated\b.{0,200}?\b(?:use|replaced (?:by|with)|in favou?r of|superseded by) #?(\w+)(?!\w|(?:\(\))?,? (?:or|and) )/i;

/** The keys are items of the older release. */
export const cSuccessorsIn = memoize((step: Step): Map<CModelItem, Successor<CModelItem>> => {
  const found = new Map<CModelItem, Successor<CModelItem>>();
  if (!step.before.c || !step.after.c) return found;
  const [before, after] = [scopeOf(step.before.c), scopeOf(step.after.c)];
  const changes = cChangesIn(step);
  const gone = changes.flatMap(({ change, items }) => (change === 'removed' && items.before) || []);
  const added = changes.flatMap(({ change, items }) => (change === 'added' && items.after) || []);
  const isGone = new Set(gone);
  const matches = matchUniquely(gone, added, (item) => cDescriptionOf(isGone.has(item) ? before : after, item));
  for (const item of gone) {
    const advised = item.deprecated && after.find(ADVICE.exec(item.docs['description'] ?? '')?.[1] ?? '');
    const match = matches.get(item);
    if (advised?.url) found.set(item, { item: advised, evidence: 'deprecation' });
    else if (match) found.set(item, { item: match, evidence: 'signature-and-doc' });
  }
  return found;
});

/** The summary, and the declaration without the item's name. A member must also stay in its struct or enum. */
function cDescriptionOf(scope: CScope, item: CModelItem): string | undefined {
  const { name, kind, owner, summary, declaration } = item;
  if (summary.split(' ').length < MIN_SUMMARY_WORDS) return undefined;
  const ownName = name.slice(name.lastIndexOf('.') + 1);
  const words = normalizedText(declaration).split(' ');
  const shape =
    kind === 'c-constant' ? scope.valueOf(item) : words.filter((word) => word !== ownName && word !== item.tag);
  return [kind, owner, shape, summary].join('\0');
}
