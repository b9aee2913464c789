import { addTo } from '../../../eo-loader/model/groups.ts';
import { isClass, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member, Override } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import { memberAnchor } from '../../core/urls.ts';

/** Gives a function that makes anchors unique on one page: the second use of an anchor gets `-2`, and so on. */
export function uniqueAnchors(taken: Iterable<string> = []): (item: Pick<Member, 'kind' | 'name'>) => string {
  const uses = new Map(Array.from(taken, (anchor) => [anchor, 1]));
  return ({ kind, name }) => {
    const plain = memberAnchor(kind, name);
    let anchor = plain;
    let use = uses.get(plain) ?? 1;
    while (uses.has(anchor)) anchor = `${plain}-${++use}`;
    uses.set(anchor, 1).set(plain, use);
    return anchor;
  };
}

/** The anchors of a declaration's own members, then of its overrides. Events `a,b` and `a_b` each get their own. */
export const anchorsOf = memoize((declaration: Declaration): ReadonlyMap<Member | Override, string> => {
  const unique = uniqueAnchors();
  // eodoc/remark reaches this code and must run on Node 20, which has no Map.groupBy.
  const byOwner = new Map<string, Override[]>();
  for (const override of isClass(declaration) ? declaration.overrides : []) addTo(byOwner, override.owner, override);
  const items = [...visibleMembers(declaration), ...[...byOwner.values()].flat()];
  return new Map(items.map((item) => [item, unique(item)]));
});

/** Where a member or override is on the page of the declaration that has it. */
export function anchorOf(declaration: Declaration, item: Member | Override): string {
  return anchorsOf(declaration).get(item) ?? memberAnchor(item.kind, item.name);
}
