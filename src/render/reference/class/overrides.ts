/** The inherited functions that a class gives a body of its own. */
import { ACCESSOR_KINDS, leadDoc } from '../../../../eo-loader/model/members.ts';
import type { AccessorOverride, Class, Override } from '../../../../eo-loader/model/types.ts';
import { memberAnchor } from '../../../core/urls.ts';
import { sortedByName } from '../../../core/words.ts';
import { memberCNames } from '../../../project/names/symbols.ts';
import type { Project } from '../../../project/project.ts';
import { badge, scopeBadge } from '../../page/badges.ts';
import { fold, section } from '../../page/blocks.ts';
import { docOf, splitDoc } from '../../page/docs.ts';
import { declarationLink, sourceLink } from '../../page/links.ts';
import { present } from '../../page/text.ts';
import type { Block, Row, Section } from '../../page/types.ts';
import { memberTerm } from '../members/row.ts';

export function overridesSection(project: Project, cls: Class, unique: (anchor: string) => string): Section[] {
  const groups = Array.from(
    Map.groupBy(cls.overrides, ({ owner }) => owner),
    ([owner, overrides]): Block => ({
      kind: 'overrides',
      owner: declarationLink(project, owner),
      rows: sortedByName(overrides).map((each) =>
        overrideRow(project, each, unique(memberAnchor(each.kind, each.name))),
      ),
    }),
  );
  return section({ id: 'overrides', title: 'Overrides', count: cls.overrides.length, filtered: true }, ...groups);
}

function overrideRow(project: Project, override: Override, id: string): Row {
  const { owner, kind, name, place } = override;
  const original = project.api.getMember(owner, kind, name);
  const bodies = new Set([override.body, override.get?.body, override.set?.body]);
  const badges = [
    ACCESSOR_KINDS.map((accessor) => override[accessor] && badge(accessor)),
    original && [scopeBadge(original), original.beta && badge('beta')],
    Array.from(bodies, (body) => body && badge(body)),
  ];
  return {
    entry: { id, kind, name },
    term: memberTerm(project, owner, override, badges, original ? memberCNames(original) : []),
    ...overrideDoc(project, override),
    meta: [sourceLink(project, place)],
  };
}

/** Text written for this class shows in full. Of inherited text, all after the first paragraph is folded. */
function overrideDoc(project: Project, override: Override): Pick<Row, 'text' | 'blocks'> {
  const shown = leadDoc(override);
  const { lead, rest } = splitDoc(project, shown);
  const parameters = ACCESSOR_KINDS.flatMap((kind) => {
    const doc = override[kind]?.doc !== shown && docOf(project, override[kind]?.doc);
    return doc ? { badges: [badge(kind)], doc } : [];
  });
  const more = present<Block>([rest, parameters.length > 0 && { kind: 'parameters', parameters }]);
  const isOwn = (part: AccessorOverride | undefined): boolean => part?.doc !== undefined && part.docFrom === undefined;
  const staysOpen = !lead || [override, override.get, override.set].some(isOwn);
  return { text: lead, blocks: staysOpen ? more : present([fold(undefined, ...more)]) };
}
