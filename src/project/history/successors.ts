/** Finds what took the place of each name that went in one step. Without evidence, it names nothing. */
import type { Api } from '../../../eo-loader/model/api.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import { printMember } from '../../../eo-loader/model/print.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import { departuresIn } from './departures.ts';
import { allItems, findOwn, findReachable, itemsByCName, itemsOf, signatureOf, summaryOf, type Item } from './items.ts';
import type { Evidence, Step, Successor } from './types.ts';

/** A shorter summary, such as "Clicked event", is shared by chance. */
const MIN_SUMMARY_WORDS = 3;
/** Fewer names of members than this are shared by chance. */
const MIN_SHARED_MEMBERS = 3;
/** Two summaries are nearly the same if they share this much of the longer one's words. */
const MIN_SHARE_OF_WORDS = 0.75;

/** What the search for successors in one step knows. */
interface Search {
  before: Api;
  after: Api;
  goneDeclarations: Item[];
  newDeclarations: Item[];
  /** The gone items whose signature and summary exactly one new item has. */
  byDescription: Map<Item, Item>;
  /** The gone declarations whose list of member names exactly one new declaration has. */
  byMembers: Map<Item, Item>;
}

/** The keys are items of the older release. */
export const successorsIn = memoize((step: Step): Map<Item, Successor> => {
  const [before, after] = [step.before.api, step.after.api];
  const departures = departuresIn(step).map(({ item, kept }) => ({ item, kept: unlessHidden(before, item, kept) }));
  const gone = departures.flatMap(({ item, kept }) => (kept ? [] : item));
  const added = gone.length > 0 ? allItems(after).filter((item) => !findOwn(before, item)) : [];
  const [byDescription, byMembers] = [
    matchUniquely(gone, added, descriptionOf),
    matchUniquely(gone, added, membersKey),
  ];
  const [goneDeclarations, newDeclarations] = [declarationsOf(gone), declarationsOf(added)];
  const search = { before, after, goneDeclarations, newDeclarations, byDescription, byMembers };
  const found = new Map<Item, Successor>();
  // A declaration comes before its members, so they can follow it.
  for (const { item, kept } of departures) {
    const [declaration = item] = itemsOf(item.owner);
    const owner = (findOwn(after, declaration) ?? found.get(declaration)?.item)?.owner;
    const successor = kept
      ? ofCNames(after, item, kept)
      : (on('c-name', holderOfCName(after, item)) ??
        (item.member ? ofMember(search, item, owner) : ofDeclaration(search, item)));
    if (successor) found.set(item, successor);
  }
  return found;
});

function declarationsOf(items: readonly Item[]): Item[] {
  return items.filter(({ member }) => !member);
}

function on(evidence: Evidence, item: Item | undefined): Successor | undefined {
  return item && { item, evidence };
}

/** A member of an ancestor that the item merely hid, such as `Efl.Object.name`, is another thing of the same name. */
function unlessHidden(before: Api, { owner, cNames }: Item, namesake: Item | undefined): Item | undefined {
  const older = namesake && findOwn(before, namesake);
  const wasInherited = older && isClass(owner) && before.ancestors(owner).some((each) => each === older.owner);
  return wasInherited && !namesake.cNames.some((cName) => cNames.includes(cName)) ? undefined : namesake;
}

function holderOfCName(api: Api, { cNames }: Item): Item | undefined {
  return cNames.map((cName) => itemsByCName(api).get(cName)).find(Boolean);
}

/** For an item whose Eolian name stayed. A property that only loses an accessor is not the successor of that. */
function ofCNames(api: Api, item: Item, kept: Item): Successor | undefined {
  const lost = item.cNames.filter((cName) => !kept.cNames.includes(cName));
  const onlyLoses = lost.length > 0 && kept.cNames.every((cName) => item.cNames.includes(cName));
  return onlyLoses ? on('c-name', holderOfCName(api, { ...item, cNames: lost })) : on('eolian-name', kept);
}

function ofDeclaration(search: Search, item: Item): Successor | undefined {
  const byMembers = search.byMembers.get(item) ?? holderOfMembers(search, item);
  return (
    on('signature-and-doc', search.byDescription.get(item)) ??
    on('members', byMembers) ??
    on('summary-and-members', lookalikeOf(search, item))
  );
}

/** The new declaration that resembles the item, if neither of the two resembles another. */
function lookalikeOf({ goneDeclarations, newDeclarations }: Search, item: Item): Item | undefined {
  if (memberNamesOf(item.owner).length < MIN_SHARED_MEMBERS) return undefined;
  const [only, rival] = newDeclarations.filter((each) => resemble(item, each));
  return only && !rival && !goneDeclarations.some((each) => each !== item && resemble(each, only)) ? only : undefined;
}

/** Whether two declarations of one sort have nearly the same summary, and share several member names. */
function resemble(a: Item, b: Item): boolean {
  if (sortOf(a.owner) !== sortOf(b.owner) || !haveSimilarSummaries(a, b)) return false;
  const names = new Set(memberNamesOf(a.owner));
  return memberNamesOf(b.owner).filter((name) => names.has(name)).length >= MIN_SHARED_MEMBERS;
}

function haveSimilarSummaries(a: Item, b: Item): boolean {
  const shared = [...summaryWordsOf(a)].filter((word) => summaryWordsOf(b).has(word)).length;
  const most = Math.max(summaryWordsOf(a).size, summaryWordsOf(b).size);
  return shared >= MIN_SUMMARY_WORDS && shared >= most * MIN_SHARE_OF_WORDS;
}

const summaryWordsOf = memoize(
  (item: Item) =>
    new Set(
      summaryOf(item)
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu),
    ),
);

/**
 * Of the new declarations that one of the members is known to have gone to, finds the one that shares the most member
 * names with the item. That must be over half of those of the smaller of the two.
 */
function holderOfMembers(search: Search, { owner }: Item): Item | undefined {
  const names = new Set(memberNamesOf(owner));
  const candidates = [...new Set(destinationsOf(search, owner))].filter(
    (each) => !search.before.get(each.name) && isClass(each) === isClass(owner),
  );
  const [best, second] = candidates
    .map((each) => ({ each, own: memberNamesOf(each) }))
    .map(({ each, own }) => ({ each, size: own.length, shared: own.filter((name) => names.has(name)).length }))
    .toSorted((a, b) => b.shared - a.shared);
  if (!best || best.shared < Math.min(names.size, MIN_SHARED_MEMBERS) || best.shared <= 2 * (second?.shared ?? 0))
    return undefined;
  return best.shared > Math.min(names.size, best.size) / 2 ? itemsOf(best.each)[0] : undefined;
}

/** For each member whose C name or description is found again, the declaration that has it now. */
function destinationsOf({ after, byDescription }: Search, owner: Declaration): Declaration[] {
  const members = itemsOf(owner).slice(1);
  return members.flatMap((each) => (holderOfCName(after, each) ?? byDescription.get(each))?.owner ?? []);
}

/** `owner` is the member's declaration in the newer release, or the successor of that. */
function ofMember(search: Search, item: Item, owner: Declaration | undefined): Successor | undefined {
  const { kind, name } = item.member ?? { kind: 'field', name: '' };
  const kinds = kind === 'method' || kind === 'property' ? (['method', 'property'] as const) : [kind];
  const namesake =
    owner && kinds.map((each) => findReachable(search.after, { owner, member: { kind: each, name } })).find(Boolean);
  if (unlessHidden(search.before, item, namesake)) return on('member-name', namesake);
  const match = search.byDescription.get(item);
  if (!match) return undefined;
  // Docs get copied, so a match in an unrelated declaration counts only if another member went there too.
  const isRelated = owner && findReachable(search.after, { ...match, owner }) === match;
  const hasCompany = (): boolean =>
    destinationsOf(search, item.owner).filter((each) => each === match.owner).length > 1;
  return isRelated || hasCompany() ? on('signature-and-doc', match) : undefined;
}

/** Pairs the items whose key is that of exactly one item on each side. */
function matchUniquely(gone: Item[], added: Item[], keyOf: (item: Item) => string | undefined): Map<Item, Item> {
  const candidates = Map.groupBy(added, keyOf);
  const pairs = new Map<Item, Item>();
  for (const [key, [older, another]] of Map.groupBy(gone, keyOf)) {
    const [newer, rival] = candidates.get(key) ?? [];
    if (key !== undefined && older && newer && !another && !rival) pairs.set(older, newer);
  }
  return pairs;
}

/** The summary, and the signature without the item's name. Of a class's signature only its sort counts. */
const descriptionOf = memoize((item: Item): string | undefined => {
  const { owner, member } = item;
  const summary = summaryOf(item).replace(/\.$/, '');
  if (summary.split(' ').length < MIN_SUMMARY_WORDS) return undefined;
  if (member) return `${printMember({ ...member, name: '', beta: undefined }, owner)}\0${summary}`;
  return `${isClass(owner) ? sortOf(owner) : signatureOf(item, '').eolian}\0${summary}`;
});

function membersKey({ owner, member }: Item): string | undefined {
  const names = member ? [] : memberNamesOf(owner);
  return names.length < MIN_SHARED_MEMBERS ? undefined : [sortOf(owner), ...names.toSorted()].join(' ');
}

function memberNamesOf(owner: Declaration): string[] {
  return itemsOf(owner).flatMap(({ member }) => member?.name ?? []);
}

/** A class often turns abstract, and an interface into a mixin, but one pair does not turn into the other. */
function sortOf({ kind }: Declaration): string {
  return kind === 'abstract' ? 'class' : kind === 'mixin' ? 'interface' : kind;
}
