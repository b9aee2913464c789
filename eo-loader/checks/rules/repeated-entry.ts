import { listedExtensions } from '../../model/relatives.ts';
import type { NameUse } from '../../model/types.ts';
import { releaseChooser } from '../../syntax/releases.ts';
import { ERA } from '../era.ts';
import { forClasses, type Finding, type Rule } from '../rule.ts';

/** EFL 1.20 itself names a base twice. */
const BASES_UNIQUE_SINCE = 21;

export const repeatedEntry: Rule = {
  code: 'repeated-entry',
  since: ERA.v1_18,
  start({ files }) {
    const releaseOf = releaseChooser(files.flatMap(({ tree }) => tree ?? []));
    return forClasses(function* (cls, { era, tree }) {
      const isOld = era === ERA.v1_18;
      if (isOld && (!tree || releaseOf(tree.releases) < BASES_UNIQUE_SINCE)) return;
      yield* repeats([...(cls.parent ? [cls.parent] : []), ...listedExtensions(cls)], 'inherited');
      yield* repeats(cls.requires, 'required');
      if (isOld) return;
      yield* repeats(cls.composites, 'composited');
      const constructors = cls.constructors.map(({ owner, name, place }) => ({ name: `${owner}.${name}`, place }));
      yield* repeats(constructors, 'a constructor');
    });
  },
};

function* repeats(uses: readonly NameUse[], role: string): Generator<Finding> {
  if (uses.length < 2) return;
  const seen = new Set<string>();
  for (const { name, place } of uses) {
    if (seen.has(name)) yield { place, message: `'${name}' is ${role} already`, hint: 'Remove this entry.' };
    seen.add(name);
  }
}
