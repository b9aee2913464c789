import { ERA } from '../era.ts';
import type { Rule } from '../rule.ts';
import { atType, nameOf, STRINGS, memoizeTraits } from '../type-traits.ts';

export const misplacedConst: Rule = {
  code: 'misplaced-const',
  since: ERA.v1_23,
  start({ api }) {
    const traitsOf = memoizeTraits(api);
    return function* ({ types }) {
      for (const { type, role, slot, within } of types) {
        if (!type.const || within?.kind === 'pointer') continue;
        const bare = nameOf({ ...type, const: undefined });
        if (type.kind === 'builtin' && STRINGS.has(type.name)) {
          const hint = `Write '${type.name === 'mstring' ? 'string' : bare}', which is already read-only.`;
          yield { ...atType(type), message: `The string type '${bare}' cannot be const`, hint };
        } else if (role === 'return' && !slot?.slot.byRef && traitsOf(type)?.isPointer === false) {
          const hint = `Write '${bare}', or return it @by_ref.`;
          yield { ...atType(type), message: 'A result that is returned by value cannot be const', hint };
        }
      }
    };
  },
};
