/** Finds what took the place of each name that went in one step. Without evidence, it names nothing. */
import type { Api } from '../../../eo-loader/model/api.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import { printMember } from '../../../eo-loader/model/print.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import { departuresIn } from './departures.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import { allItems, findOwn, findReachable, itemsByCName, itemsOf, signatureOf } from './items.ts';
import type { Evidence, Step, Successor } from './types.ts';

/** A shorter summary, such as "Clicked event", is shared by chance. */
export const MIN_SUMMARY_WORDS = 3;
/** Fewer names of members than this are shared by chance. */
const MIN_SHARED_MEMBERS = 3;
/** Two summaries are nearly the same if they share this much of the longer one's words. */
const MIN_SHARE_OF_WORDS = 0.75;

/** A member of the same name needs only this much. */
const MIN_SHARE_OF_NAMESAKE = 0.4;

/** What the search for successors in one step knows. */
interface Search {
  before: Api;
  after: Api;
  goneDeclarations: EolianSymbol[];
  newDeclarations: EolianSymbol[];
  /** The gone items whose signature and summary exactly one new item has. */
  byDescription: Map<EolianSymbol, EolianSymbol>;
  /** The gone members whose summary and types exactly one new member of the same declaration has. */
  bySummary: Map<EolianSymbol, EolianSymbol>;
  /** The gone declarations whose list of member names exactly one new declaration has. */
  byMembers: Map<EolianSymbol, EolianSymbol>;
}

/** The keys are items of the older release. */
export const successorsIn = memoize((step: Step): Map<EolianSymbol, Successor> => {
  const [before, after] = [step.before.api, step.after.api];
  const departures = departuresIn(step).map(({ item, kept }) => ({ item, kept: unlessUnrelated(before, item, kept) }));
  const gone = departures.flatMap(({ item, kept }) => (kept ? [] : item));
  const added = gone.length > 0 ? allItems(after).filter((item) => !findOwn(before, item)) : [];
  const [byDescription, bySummary, byMembers] = [
    matchUniquely(gone, added, descriptionOf),
    matchUniquely(gone, added, ownerAndSummaryOf),
    matchUniquely(gone, added, membersKey),
  ];
  const [goneDeclarations, newDeclarations] = [declarationsOf(gone), declarationsOf(added)];
  const search = { before, after, goneDeclarations, newDeclarations, byDescription, bySummary, byMembers };
  const found = new Map<EolianSymbol, Successor>();
  // A declaration comes before its members, so they can follow it.
  for (const { item, kept } of departures) {
    const [whole = item] = itemsOf(item.declaration);
    const declaration = (findOwn(after, whole) ?? found.get(whole)?.item)?.declaration;
    const successor = kept
      ? ofCNames(after, item, kept)
      : (on('c-name', holderOfCName(after, item)) ??
        (item.member ? ofMember(search, item, declaration) : ofDeclaration(search, item)));
    if (successor) found.set(item, successor);
  }
  return found;
});

function declarationsOf(items: readonly EolianSymbol[]): EolianSymbol[] {
  return items.filter(({ member }) => !member);
}

function on(evidence: Evidence, item: EolianSymbol | undefined): Successor | undefined {
  return item && { item, evidence };
}

/**
 * An inherited member with other C names may be another thing of the same name. That is so if the item merely hid the
 * member, as with `Efl.Object.name`, or if the two have neither their signature nor much of their summary in common.
 */
function unlessUnrelated(
  before: Api,
  item: EolianSymbol,
  namesake: EolianSymbol | undefined,
): EolianSymbol | undefined {
  const { declaration, cNames } = item;
  if (!namesake || namesake.name === item.name || namesake.cNames.some((cName) => cNames.includes(cName)))
    return namesake;
  const older = findOwn(before, namesake);
  if (older && isClass(declaration) && before.ancestors(declaration).some((each) => each === older.declaration))
    return undefined;
  return typesOf(item) === typesOf(namesake) || shareOfSummary(item, namesake) >= MIN_SHARE_OF_NAMESAKE
    ? namesake
    : undefined;
}

function typesOf({ uses }: EolianSymbol): string {
  return [...new Set(uses.map(({ type }) => type?.replace('const ', '')))].toSorted().join();
}

function holderOfCName(api: Api, { cNames }: Pick<EolianSymbol, 'cNames'>): EolianSymbol | undefined {
  return cNames.map((cName) => itemsByCName(api).get(cName)).find(Boolean);
}

/** For an item whose Eolian name stayed. A property that only loses an accessor is not the successor of that. */
function ofCNames(api: Api, item: EolianSymbol, kept: EolianSymbol): Successor | undefined {
  const lost = item.cNames.filter((cName) => !kept.cNames.includes(cName));
  const onlyLoses = lost.length > 0 && kept.cNames.every((cName) => item.cNames.includes(cName));
  return onlyLoses ? on('c-name', holderOfCName(api, { cNames: lost })) : on('eolian-name', kept);
}

function ofDeclaration(search: Search, item: EolianSymbol): Successor | undefined {
  const byMembers = search.byMembers.get(item) ?? holderOfMembers(search, item);
  return (
    on('signature-and-doc', search.byDescription.get(item)) ??
    on('members', byMembers) ??
    on('summary-and-members', lookalikeOf(search, item))
  );
}

/** The new declaration that resembles the item, if neither of the two resembles another. */
function lookalikeOf({ goneDeclarations, newDeclarations }: Search, item: EolianSymbol): EolianSymbol | undefined {
  if (memberNamesOf(item.declaration).length < MIN_SHARED_MEMBERS) return undefined;
  const [only, rival] = newDeclarations.filter((each) => resemble(item, each));
  return only && !rival && !goneDeclarations.some((each) => each !== item && resemble(each, only)) ? only : undefined;
}

/** Whether two declarations of one sort have nearly the same summary, and share several member names. */
function resemble(a: EolianSymbol, b: EolianSymbol): boolean {
  if (sortOf(a.declaration) !== sortOf(b.declaration) || !haveSimilarSummaries(a, b)) return false;
  const names = new Set(memberNamesOf(a.declaration));
  return memberNamesOf(b.declaration).filter((name) => names.has(name)).length >= MIN_SHARED_MEMBERS;
}

function haveSimilarSummaries(a: EolianSymbol, b: EolianSymbol): boolean {
  return summaryWordsOf(a).size >= MIN_SUMMARY_WORDS && shareOfSummary(a, b) >= MIN_SHARE_OF_WORDS;
}

/** The share of the longer summary's words that the shorter one has too. */
function shareOfSummary(a: EolianSymbol, b: EolianSymbol): number {
  const shared = [...summaryWordsOf(a)].filter((word) => summaryWordsOf(b).has(word)).length;
  return shared / Math.max(summaryWordsOf(a).size, summaryWordsOf(b).size, 1);
}

const summaryWordsOf = memoize((item: EolianSymbol) => new Set(item.summary.toLowerCase().match(/[\p{L}\p{N}]+/gu)));

/**
 * Of the new declarations that one of the members is known to have gone to, finds the one that shares the most member
 * names with the item. That must be over half of those of the smaller of the two.
 */
function holderOfMembers(search: Search, { declaration }: EolianSymbol): EolianSymbol | undefined {
  const names = new Set(memberNamesOf(declaration));
  const candidates = [...new Set(destinationsOf(search, declaration))].filter(
    (each) => !search.before.get(each.name) && isClass(each) === isClass(declaration),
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
function destinationsOf({ after, byDescription }: Search, declaration: Declaration): Declaration[] {
  const members = itemsOf(declaration).slice(1);
  return members.flatMap((each) => (holderOfCName(after, each) ?? byDescription.get(each))?.declaration ?? []);
}

/** `declaration` is the member's declaration in the newer release, or the successor of that. */
function ofMember(search: Search, item: EolianSymbol, declaration: Declaration | undefined): Successor | undefined {
  const { kind, name } = item.member ?? { kind: 'field', name: '' };
  const kinds = kind === 'method' || kind === 'property' ? (['method', 'property'] as const) : [kind];
  const namesake =
    declaration &&
    kinds.map((each) => findReachable(search.after, { declaration, member: { kind: each, name } })).find(Boolean);
  if (namesake && (namesake.declaration === declaration || unlessUnrelated(search.before, item, namesake)))
    return on('member-name', namesake);
  const match = search.byDescription.get(item);
  if (!match) return on('class-and-doc', search.bySummary.get(item));
  // Docs get copied, so a match in an unrelated declaration counts only if another member went there too.
  const isRelated = declaration && findReachable(search.after, { ...match, declaration }) === match;
  const isFollowed = (): boolean =>
    destinationsOf(search, item.declaration).filter((each) => each === match.declaration).length > 1;
  return isRelated || isFollowed() ? on('signature-and-doc', match) : undefined;
}

/** Pairs the items whose key is that of exactly one item on each side. */
export function matchUniquely<Item>(
  gone: Item[],
  added: Item[],
  keyOf: (item: Item) => string | undefined,
): Map<Item, Item> {
  const candidates = Map.groupBy(added, keyOf);
  const pairs = new Map<Item, Item>();
  for (const [key, [older, another]] of Map.groupBy(gone, keyOf)) {
    const [newer, rival] = candidates.get(key) ?? [];
    if (key !== undefined && older && newer && !another && !rival) pairs.set(older, newer);
  }
  return pairs;
}

/** The summary, and the signature without the item's name. Of a class's signature only its sort counts. */
const descriptionOf = memoize((item: EolianSymbol): string | undefined => {
  const { declaration, member } = item;
  const summary = item.summary.replace(/\.$/, '');
  if (summary.split(' ').length < MIN_SUMMARY_WORDS) return undefined;
  if (member) return `${printMember({ ...member, name: '', beta: undefined }, declaration)}\0${summary}`;
  return `${isClass(declaration) ? sortOf(declaration) : signatureOf(item, '').eolian}\0${summary}`;
});

function ownerAndSummaryOf(item: EolianSymbol): string | undefined {
  const { owner, kind, summary } = item;
  const sort = kind === 'property' ? 'method' : kind;
  return owner && summary.split(' ').length >= MIN_SUMMARY_WORDS
    ? [owner, sort, summary, typesOf(item)].join('\0')
    : undefined;
}

function membersKey({ declaration, member }: EolianSymbol): string | undefined {
  const names = member ? [] : memberNamesOf(declaration);
  return names.length < MIN_SHARED_MEMBERS ? undefined : [sortOf(declaration), ...names.toSorted()].join(' ');
}

function memberNamesOf(declaration: Declaration): string[] {
  return itemsOf(declaration).flatMap(({ member }) => member?.name ?? []);
}

/** A class often turns abstract, and an interface into a mixin, but one pair does not turn into the other. */
function sortOf({ kind }: Declaration): string {
  return kind === 'abstract' ? 'class' : kind === 'mixin' ? 'interface' : kind;
}
