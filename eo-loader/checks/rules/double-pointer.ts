import { ERA } from '../era.ts';
import type { Rule } from '../rule.ts';
import { atType, nameOf, memoizeTraits } from '../type-traits.ts';

export const doublePointer: Rule = {
  code: 'double-pointer',
  since: ERA.v1_23,
  start({ api }) {
    const traitsOf = memoizeTraits(api);
    return function* ({ types }) {
      for (const { type, slot, within } of types) {
        const added = within?.kind === 'pointer' ? 'ptr' : slot?.slot.byRef && '@by_ref';
        if (!added || !traitsOf(type)?.isPointer) continue;
        yield {
          ...atType(type),
          message: `'${nameOf(type)}' is a pointer already, so ${added} cannot apply to it`,
          hint: `Remove ${added}${slot?.role === 'parameter' ? '; to pass a result back, use @out' : ''}.`,
        };
      }
    };
  },
};
