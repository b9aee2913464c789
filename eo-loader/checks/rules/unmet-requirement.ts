import { Numbering, without } from '../../model/bits.ts';
import { accumulate } from '../../model/derive.ts';
import { classesNamed, isRegularKind } from '../../model/relatives.ts';
import type { Class } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, forClasses, quoteAll, type Rule } from '../rule.ts';

export const unmetRequirement: Rule = {
  code: 'unmet-requirement',
  since: ERA.v1_23,
  start({ api, isComplete }) {
    const numbering = new Numbering<string>();
    const isRegular = (name: string): boolean => isRegularKind(api.getClass(name)?.kind);
    const namesRequiredBy = (cls: Class): string[] => cls.requires.map(({ name }) => name).filter(isRegular);
    const everRequired = new Set(
      api.model.declarations.flatMap((each) => ('requires' in each ? namesRequiredBy(each) : [])),
    );
    const required = accumulate<Class>(
      (cls) => api.bases(cls),
      (cls) => numbering.bitsOf(namesRequiredBy(cls)),
    );
    const met = accumulate<Class>(
      ({ parent }) => classesNamed(api, parent ? [parent] : []),
      ({ name }) => numbering.bitsOf(everRequired.has(name) ? [name] : []),
    );

    return forClasses(function* (cls) {
      if (!isRegularKind(cls.kind)) return;
      for (const use of cls.extensions) {
        const mixin = api.getClass(use.name);
        if (mixin?.kind !== 'mixin') continue;
        const unmet = quoteAll(numbering.itemsIn(without(required(mixin), met(cls))));
        if (!unmet || !isComplete(cls)) continue;
        yield {
          ...at(use),
          message: `The mixin '${mixin.name}' requires ${unmet}, which '${cls.name}' does not descend from`,
          hint: `Give '${cls.name}' a parent that is or extends ${unmet}.`,
        };
      }
    });
  },
};
