import { ERA } from '../era.ts';
import type { Rule } from '../rule.ts';
import { atType, nameOf, memoizeTraits, type Traits } from '../type-traits.ts';

/** These containers never own their items. */
const NON_OWNING_CONTAINERS = new Set(['iterator', 'accessor', 'slice', 'rw_slice']);

export const notOwnable: Rule = {
  code: 'not-ownable',
  since: ERA.v1_23,
  start({ api }) {
    const traitsOf = memoizeTraits(api);
    return function* ({ types }) {
      for (const { type, slot, within } of types) {
        const isMoved = within ? type.move : slot?.slot.move && !slot.slot.byRef;
        if (!isMoved) continue;
        if (within?.kind === 'builtin' && NON_OWNING_CONTAINERS.has(within.name)) {
          const message = `'${within.name}' does not own its items, so @move cannot apply to them`;
          yield { ...atType(type), message, hint: 'Remove @move.' };
          continue;
        }
        const traits = traitsOf(type);
        if (!traits || traits.isOwnable) continue;
        const message = `'${nameOf(type)}' cannot be owned, so @move cannot apply to it`;
        yield { ...atType(type), message, hint: hintFor(traits, !within) };
      }
    };
  },
};

function hintFor({ category, isPointer }: Traits, isSlot: boolean): string {
  if (category === 'string') return 'Use mstring or stringshare, or remove @move.';
  if (category === 'ptr') return 'Use @by_ref in place of ptr, point to a struct that has @free, or remove @move.';
  return isSlot && !isPointer ? 'Add @by_ref, or remove @move.' : 'Remove @move.';
}
