/** The inherited functions that a class gives a body of its own. */
import { ACCESSOR_KINDS, leadDoc } from '../../../../eo-loader/model/members.ts';
import type { AccessorOverride, Class, Override } from '../../../../eo-loader/model/types.ts';
import { memberAnchor } from '../../../core/urls.ts';
import { sortedByName } from '../../../core/words.ts';
import { memberCNames } from '../../../project/names/symbols.ts';
import { badge, scopeBadge } from '../badges.ts';
import { cellDocOf, splitDoc } from '../docs.ts';
import { declarationLink, sourceLink } from '../links.ts';
import { anchoredRow, fold, markup, render, row, rows, type Content, type Html } from '../markup.ts';
import { memberTerm } from '../members/row.ts';
import { section, type Section } from '../page.ts';
import type { View } from '../view.ts';

export function overridesSection(view: View, cls: Class, anchor: (wish: string) => string): Section[] {
  const groups = Array.from(
    Map.groupBy(cls.overrides, ({ owner }) => owner),
    ([owner, overrides]) => {
      const list = sortedByName(overrides).map((each) => overrideRow(view, each, anchor));
      const title = markup`<p class="group-title">Overridden from ${declarationLink(view, owner)}</p>`;
      return markup`<div class="group">${title}${rows('rows', list)}</div>`;
    },
  );
  return section({ id: 'overrides', title: 'Overrides', count: cls.overrides.length, filtered: true }, groups);
}

function overrideRow(view: View, override: Override, anchor: (wish: string) => string): Html {
  const { owner, kind, name, place } = override;
  const original = view.project.api.getMember(owner, kind, name);
  const bodies = new Set([override.body, override.get?.body, override.set?.body]);
  const badges = [
    ACCESSOR_KINDS.map((accessor) => override[accessor] && badge(accessor)),
    original && [scopeBadge(original), original.beta && badge('beta')],
    Array.from(bodies, (body) => body && badge(body)),
  ];
  const term = memberTerm(view, owner, override, badges, original ? memberCNames(original) : []);
  return anchoredRow(anchor(memberAnchor(kind, name)), term, overrideDoc(view, override), sourceLink(view, place));
}

/** Text written for this class shows in full. Of inherited text, all after the first paragraph is folded. */
function overrideDoc(view: View, override: Override): Content {
  const doc = leadDoc(override);
  const { lead, rest } = splitDoc(view, doc);
  const accessorDocs = ACCESSOR_KINDS.map((kind) => {
    const text = override[kind]?.doc !== doc && cellDocOf(view, override[kind]?.doc);
    return text && text.text && row(badge(kind), text);
  });
  const more = [rest, rows('slots', accessorDocs)];
  const isOwn = (slot: AccessorOverride | undefined): boolean => slot?.doc !== undefined && slot.docFrom === undefined;
  const staysOpen = !lead.text || [override, override.get, override.set].some(isOwn);
  return [lead, staysOpen ? more : render(more) && fold('More', more)];
}
