/** Declarations and members alike, and how to find them in a release. */
import { declarationSignature, memberSignature } from '../../../eo-loader/diff/signatures.ts';
import type { Signature } from '../../../eo-loader/diff/types.ts';
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { isClass, leadDoc, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, DeclarationKind, Member, MemberKind } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import { symbolsOf } from '../names/symbols.ts';

/** A declaration, or one of its members. */
export interface Item {
  /** The full name. */
  name: string;
  kind: DeclarationKind | MemberKind;
  cNames: string[];
  owner: Declaration;
  member?: Member;
}

/** The declaration itself, then its members. An item is the same object on every call, so it can be a key. */
export const itemsOf = memoize((owner: Declaration): Item[] => {
  const members = [undefined, ...visibleMembers(owner)];
  return symbolsOf(owner, '').map(({ name, cNames }, index) => {
    const member = members[index];
    return { name, kind: (member ?? owner).kind, cNames, owner, member };
  });
});

const itemsByMember = memoize((owner: Declaration) => new Map(itemsOf(owner).map((item) => [item.member, item])));

export const allItems = memoize((api: Api): Item[] => api.declarations.flatMap(itemsOf));

export const itemsByCName = memoize((api: Api): Map<string, Item> => {
  const items = new Map<string, Item>();
  for (const item of allItems(api)) for (const cName of item.cNames) items.set(cName, item);
  return items;
});

type MemberName = Pick<Member, 'kind' | 'name'>;

/** Finds the item of the same name in another release. A member must also be of the same kind. */
export function findOwn(
  api: Api,
  { owner, member }: { owner: { name: string }; member?: MemberName },
): Item | undefined {
  const declaration = api.get(owner.name);
  return declaration && !declaration.included ? itemIn(api, declaration, member) : undefined;
}

/** Like `findOwn`, but a member may also be inherited. */
export function findReachable(api: Api, wanted: { owner: { name: string }; member?: MemberName }): Item | undefined {
  const own = findOwn(api, wanted);
  const cls = api.get(wanted.owner.name);
  if (own || !wanted.member || !cls || cls.included || !isClass(cls)) return own;
  for (const ancestor of api.ancestors(cls)) {
    const inherited = itemIn(api, ancestor, wanted.member);
    if (inherited) return inherited;
  }
  return undefined;
}

function itemIn(api: Api, owner: Declaration, wanted: MemberName | undefined): Item | undefined {
  const member = wanted && api.getMember(owner.name, wanted.kind, wanted.name);
  return wanted && !member ? undefined : itemsByMember(owner).get(member);
}

export function isBeta({ owner, member }: Item): boolean {
  return Boolean(owner.beta ?? member?.beta);
}

export const summaryOf = memoize(({ owner, member }: Item): string => summaryText(leadDoc(member ?? owner)));

/** The signature without `@beta`, since turning stable is no change of signature. `name` replaces the item's own. */
export function signatureOf({ owner, member }: Item, name = (member ?? owner).name): Signature {
  if (member) return memberSignature({ ...member, name, beta: undefined }, owner);
  return declarationSignature({ ...owner, name, beta: undefined }, false);
}
