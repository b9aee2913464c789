/** Declarations and members alike, and how to find them in a release. */
import { declarationSignature, memberSignature } from '../../../eo-loader/diff/signatures.ts';
import type { Signature } from '../../../eo-loader/diff/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import { symbolsOf, type EolianSymbol } from '../catalogue/eolian-symbols.ts';

/** The declaration itself, then its members. A symbol is the same object on every call, so it can be a key. */
export const itemsOf = memoize((declaration: Declaration): EolianSymbol[] => symbolsOf(declaration));

const itemsByMember = memoize(
  (declaration: Declaration) => new Map(itemsOf(declaration).map((item) => [item.member, item])),
);

export const allItems = memoize((api: Api): EolianSymbol[] => api.declarations.flatMap(itemsOf));

export const itemsByCName = memoize((api: Api): Map<string, EolianSymbol> => {
  const items = new Map<string, EolianSymbol>();
  for (const item of allItems(api)) for (const cName of item.cNames) items.set(cName, item);
  return items;
});

type MemberName = Pick<Member, 'kind' | 'name'>;

/** Finds the item of the same name in another release. A member must also be of the same kind. */
export function findOwn(
  api: Api,
  { declaration, member }: { declaration: { name: string }; member?: MemberName },
): EolianSymbol | undefined {
  const found = api.get(declaration.name);
  return found && !found.included ? itemIn(api, found, member) : undefined;
}

/** Like `findOwn`, but a member may also be inherited. */
export function findReachable(
  api: Api,
  wanted: { declaration: { name: string }; member?: MemberName },
): EolianSymbol | undefined {
  const own = findOwn(api, wanted);
  const cls = api.get(wanted.declaration.name);
  if (own || !wanted.member || !cls || cls.included || !isClass(cls)) return own;
  for (const ancestor of api.ancestors(cls)) {
    const inherited = itemIn(api, ancestor, wanted.member);
    if (inherited) return inherited;
  }
  return undefined;
}

function itemIn(api: Api, declaration: Declaration, wanted: MemberName | undefined): EolianSymbol | undefined {
  const member = wanted && api.getMember(declaration.name, wanted.kind, wanted.name);
  return wanted && !member ? undefined : itemsByMember(declaration).get(member);
}

/** The signature without `@beta`, since turning stable is no change of signature. `name` replaces the item's own. */
export function signatureOf({ declaration, member }: EolianSymbol, name = (member ?? declaration).name): Signature {
  if (member) return memberSignature({ ...member, name, beta: undefined }, declaration);
  return declarationSignature({ ...declaration, name, beta: undefined }, false);
}
