import type { ClassKind } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { kindWithArticle, at, forClasses, type Rule } from '../rule.ts';

const REFUSED = new Map<ClassKind, readonly string[]>([
  ['interface', ['data', 'constructors']],
  ['mixin', ['constructors']],
]);

export const misplacedSection: Rule = {
  code: 'misplaced-section',
  since: ERA.v1_23,
  start: () =>
    forClasses(function* (cls, { classNode }) {
      const refused = REFUSED.get(cls.kind);
      for (const section of classNode?.sections ?? []) {
        if (!refused?.includes(section.name)) continue;
        const hint = `Remove it${section.name === 'data' ? ', or make this a mixin' : ', and list them in the classes that use it'}.`;
        yield {
          ...at(section),
          message: `'${cls.name}' is ${kindWithArticle(cls)}, so it cannot have '${section.name}'`,
          hint,
        };
      }
      if (cls.kind !== 'interface') return;
      for (const { owner = '', name, place } of classNode?.implements ?? []) {
        const entry = { name: `${owner}.${name}`, place };
        const message = `'${cls.name}' is an interface, so it cannot implement '${entry.name}'`;
        yield { ...at(entry), message, hint: 'Remove the entry, or make this a mixin.' };
      }
    }),
};
