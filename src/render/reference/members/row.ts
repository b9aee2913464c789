/** A member in one line, for the pages that inherit, override or list it. */
import { leadDoc } from '../../../../eo-loader/model/members.ts';
import type { Declaration, Member } from '../../../../eo-loader/model/types.ts';
import { memberCNames } from '../../../project/names/symbols.ts';
import { badge, scopeBadge } from '../badges.ts';
import { summaryOf } from '../docs.ts';
import { memberLink, type MemberName } from '../links.ts';
import { breakable, markup, row, type Content, type Html } from '../markup.ts';
import { oncePerView, type View } from '../view.ts';

/** What fits a row's first column. */
const C_NAME_COLUMNS = 44;

/** A getter and its setter share a line: `a_get/set`. */
export function cNameLine(cNames: readonly string[]): Content {
  const [first, second] = cNames;
  if (first === undefined) return false;
  const isPair = second?.endsWith('_set') && first === `${second.slice(0, -4)}_get`;
  const text = isPair ? `${first}/set` : cNames.join(' ');
  return markup` <code class="c-name">${breakable(text, C_NAME_COLUMNS)}</code>`;
}

/** The member's linked name, its kind, its badges and its C names. */
export function memberTerm(view: View, owner: string, member: MemberName, badges: Content, cNames: string[]): Html {
  return markup`${memberLink(view, owner, member, member.name)} <small>${member.kind}</small>${badges}${cNameLine(cNames)}`;
}

export const memberRow = oncePerView((view, member: Member, owner: Declaration): Html => {
  const badges = [
    scopeBadge(member),
    'static' in member && member.static && badge('static'),
    member.beta && badge('beta'),
  ];
  return row(memberTerm(view, owner.name, member, badges, memberCNames(member)), summaryOf(view, leadDoc(member)));
});
