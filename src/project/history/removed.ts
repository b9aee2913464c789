/** The names that earlier releases had, and the current sources lack. */
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { changeAnchor, safeSegment, URLS } from '../../core/urls.ts';
import { scopeOf } from '../c-changes/scope.ts';
import { isDeclaredByHand, isSurelyGone, mayExist, type Today } from '../changes/c-fate.ts';
import { departuresIn } from './departures.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import { findReachable, itemsByCName } from './items.ts';
import { cChangesIn } from './steps.ts';
import type { History, Removed, Step } from './types.ts';

/** A longer list is split into pages of about this many entries, release by release. */
const PAGE_SIZE = 150;

/** A name that went and came back is not listed, and one that went twice is listed where it went last. */
export function listRemoved(steps: readonly Step[], today: Today): Removed[] {
  const lists = steps
    .map((step, index) => {
      const later = steps.slice(index);
      const entries = removedIn(step, later, today);
      return { step, entries: [...entries, ...removedFromC(step, later, today, entries)] };
    })
    .toReversed();
  const isSplit = lists.reduce((sum, { entries }) => sum + entries.length, 0) > PAGE_SIZE;
  for (const { step, entries } of lists) {
    place(entries, isSplit ? `${URLS.removed}${safeSegment(step.before.label)}/` : URLS.removed);
  }
  return lists.flatMap(({ entries }) => entries);
}

/** Puts the page in front of each entry's anchor. The entries of one declaration stay together. */
function place(entries: Removed[], firstPage: string): void {
  let [page, size] = [1, 0];
  for (const group of Map.groupBy(entries, (entry) => entry.group).values()) {
    if (size > 0 && size + group.length > PAGE_SIZE) [page, size] = [page + 1, 0];
    size += group.length;
    for (const entry of group) entry.url = (page === 1 ? firstPage : `${firstPage}${page}/`) + entry.url;
  }
}

/** `later` holds the step and those after it. The URL of each entry is only its anchor. */
function removedIn(step: Step, later: readonly Step[], today: Today): Removed[] {
  const apis = later.map(({ after }) => after.api);
  const between = apis.slice(0, -1).map(itemsByCName);
  const listed = new Set<string>();
  // `@extern` types show that the libraries have hand-written C, which the C API may cover only in part.
  const needsProof = today.names.hasC && today.api.declarations.some(({ extern }) => extern);
  const isGone = (cName: string, item: EolianSymbol): boolean =>
    !listed.has(cName) &&
    !between.some((index) => index.has(cName)) &&
    (needsProof || item.declaration.extern ? isSurelyGone(today, cName, item) : !mayExist(today, cName));
  const entries: Removed[] = [];
  for (const { item, kept } of departuresIn(step)) {
    const cNames = item.cNames.filter((cName) => isGone(cName, item) && !kept?.cNames.includes(cName));
    for (const cName of cNames) listed.add(cName);
    const onlyInC = apis.some((api) => findReachable(api, item));
    const name = onlyInC ? cNames[0] : item.name;
    if (name === undefined) continue;
    const isKept = item.cNames.length > 0 && item.cNames.every((cName) => isDeclaredByHand(today, cName));
    entries.push({
      origin: 'eolian',
      name,
      kind: item.kind,
      cNames,
      release: step.after.label,
      lastSeen: step.before.label,
      summary: item.summary,
      url: `#${changeAnchor(onlyInC ? 'c' : item.kind, name)}`,
      item,
      step,
      group: item.declaration.name,
      onlyInC,
      keptCName: isKept ? item.cNames[0] : undefined,
    });
  }
  return entries;
}

/** The names of hand-written C that went in a step, and that `inEolian` does not list. */
function removedFromC(step: Step, later: readonly Step[], today: Today, inEolian: readonly Removed[]): Removed[] {
  const { before, after } = step;
  const listed = new Set(inEolian.flatMap(({ cNames }) => cNames));
  const models = later.map((each) => each.after.c);
  const gone = cChangesIn(step).flatMap(({ change, items }) => (change === 'removed' && items.before) || []);
  return gone
    .flatMap((item) => [item, ...(before.c && item.kind === 'c-enum' ? scopeOf(before.c).membersOf(item) : [])])
    .filter(({ name }) => !listed.has(name) && !mayExist(today, name))
    .filter(({ name }) => !models.some((model) => model && scopeOf(model).declares(name)))
    .map((item): Removed => {
      const { name, kind, summary } = item;
      const group = `${name.toLowerCase().split(/[_.]+/, 2).join('_')}…`;
      const when = { url: `#${changeAnchor(kind, name)}`, release: after.label, lastSeen: before.label };
      return {
        origin: 'c',
        name,
        kind,
        cNames: kind === 'c-field' ? [] : [name],
        summary,
        ...when,
        item,
        step,
        group,
      };
    });
}

const indexOf = memoize(({ removed }: History) => {
  const byName = new Map<string, Removed>();
  for (const entry of removed) {
    for (const name of [entry.name, ...entry.cNames]) if (!byName.has(name)) byName.set(name, entry);
  }
  return { byName, byItem: new Map<object, Removed>(removed.map((entry) => [entry.item, entry])) };
});

/** Finds a removed C name or full Eolian name. A member may be named through a class that inherited it. */
export function findRemoved(history: History, name: string): Removed | undefined {
  const { byName } = indexOf(history);
  const found = byName.get(name);
  if (found || !name.includes('.')) return found;
  for (const { api } of history.steps.map(({ before }) => before).toReversed()) {
    const cls = api.getClass(namespaceOf(name));
    for (const ancestor of cls ? api.ancestors(cls) : []) {
      const inherited = byName.get(`${ancestor.name}.${shortName(name)}`);
      if (inherited) return inherited;
    }
  }
  return undefined;
}

/** The entry for an item of an earlier release, if it lost a name right after that release. */
export function removalOf(history: History, item: EolianSymbol): Removed | undefined {
  return indexOf(history).byItem.get(item);
}
