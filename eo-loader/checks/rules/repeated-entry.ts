import { listedExtensions } from '../../model/relatives.ts';
import type { NameUse } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { forClasses, type Finding, type Rule } from '../rule.ts';

export const repeatedEntry: Rule = {
  code: 'repeated-entry',
  since: ERA.v1_23,
  start: () =>
    forClasses(function* (cls) {
      yield* repeats([...(cls.parent ? [cls.parent] : []), ...listedExtensions(cls)], 'inherited');
      yield* repeats(cls.requires, 'required');
      yield* repeats(cls.composites, 'composited');
      const constructors = cls.constructors.map(({ owner, name, place }) => ({ name: `${owner}.${name}`, place }));
      yield* repeats(constructors, 'a constructor');
    }),
};

function* repeats(uses: readonly NameUse[], role: string): Generator<Finding> {
  const seen = new Set<string>();
  for (const { name, place } of uses) {
    if (seen.has(name)) yield { place, message: `'${name}' is ${role} already`, hint: 'Remove this entry.' };
    seen.add(name);
  }
}
