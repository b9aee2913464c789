/** Links to the sections of earlier releases keep working, also where all of a section's members are now elsewhere. */
import type { Class } from '../../../../eo-loader/model/types.ts';
import { groupByKind, MEMBER_WORDS } from '../../../core/words.ts';
import type { Section } from '../../page/types.ts';
import { inheritedAnchor } from './inherited.ts';
import type { Placement } from './placement.ts';

export function keepFormerAnchors(cls: Class, { broughtIn, forSubclasses }: Placement, sections: Section[]): Section[] {
  const folds = sections.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.kind === 'inherited' ? block.groups : [])),
  );
  const taken = new Set([...sections, ...folds].map(({ id }) => id));
  const formerIds: Record<string, string[]> = {
    members: [
      ...(cls.overrides.length > forSubclasses.overrides.length ? ['overrides'] : []),
      ...broughtIn.flatMap(({ owner, override }) => (override ? [] : ['inherited', inheritedAnchor(owner.name)])),
    ],
    'for-subclasses': [
      ...groupByKind(MEMBER_WORDS, forSubclasses.own).map(({ id }) => id),
      ...(forSubclasses.overrides.length > 0 ? ['overrides'] : []),
    ],
  };
  const isFree = (id: string): boolean => !taken.has(id) && Boolean(taken.add(id));
  return sections.map((section) => ({ ...section, formerIds: formerIds[section.id]?.filter(isFree) }));
}
