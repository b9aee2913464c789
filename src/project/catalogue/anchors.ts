import { addTo } from '../../../eo-loader/model/groups.ts';
import { isClass, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member, Override } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import { memberAnchor, uniqueAnchors } from '../../core/urls.ts';

/** The anchors of a declaration's own members, then of its overrides. Events `a,b` and `a_b` each get their own. */
export const anchorsOf = memoize((declaration: Declaration): ReadonlyMap<Member | Override, string> => {
  const unique = uniqueAnchors();
  // eodoc/remark reaches this code and must run on Node 20, which has no Map.groupBy.
  const byOwner = new Map<string, Override[]>();
  for (const override of isClass(declaration) ? declaration.overrides : []) addTo(byOwner, override.owner, override);
  const items = [...visibleMembers(declaration), ...[...byOwner.values()].flat()];
  return new Map(items.map((item) => [item, unique(memberAnchor(item.kind, item.name))]));
});

/** Where a member or override is on the page of the declaration that has it. */
export function anchorOf(declaration: Declaration, item: Member | Override): string {
  return anchorsOf(declaration).get(item) ?? memberAnchor(item.kind, item.name);
}
