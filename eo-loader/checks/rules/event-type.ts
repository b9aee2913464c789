import { ERA } from '../era.ts';
import type { Rule } from '../rule.ts';
import { atType, nameOf, memoizeTraits, type Traits } from '../type-traits.ts';

/** Types that a listener could change or use up, which would affect the next listener, and what to use instead. */
const REPLACEMENTS = new Map([
  ['iterator', 'const(array<...>) or const(accessor<...>)'],
  ['rw_slice', 'slice'],
  ['mstring', 'string'],
  ['strbuf', 'string'],
  ['binbuf', 'slice<ubyte>'],
  ['event', 'a struct'],
  ['any_value_ref', 'any_value'],
]);

/** These types are allowed, or are checked by other rules. */
const EXEMPT = new Set([
  'class',
  'error',
  'void',
  'string',
  'stringshare',
  'ptr',
  'list',
  'hash',
  'void_ptr',
  '__undefined_type',
]);

export const eventType: Rule = {
  code: 'event-type',
  since: ERA.v1_23,
  start({ api }) {
    const traitsOf = memoizeTraits(api);
    return function* ({ types }) {
      for (const { type, role, within, isStable } of types) {
        const traits = role === 'event' && isStable && !within ? traitsOf(type) : undefined;
        const fault = traits && faultOf(traits, traits.base !== type);
        if (!fault) continue;
        const message = `A stable event cannot have the type '${nameOf(type)}'${fault.reason}`;
        yield { ...atType(type), message, hint: `${fault.fix}, or mark the event as @beta.` };
      }
    };
  },
};

/** Eolian looks only at what an alias stands for, so `const` around one changes nothing. */
function faultOf({ base, category, isPointer }: Traits, isAlias: boolean): { reason: string; fix: string } | undefined {
  if (EXEMPT.has(category)) return undefined;
  const replacement = REPLACEMENTS.get(category);
  if (replacement) return { reason: isAlias ? `, which is '${nameOf(base)}'` : '', fix: `Use ${replacement}` };
  if (isPointer === Boolean(base.const)) return undefined;
  return isPointer
    ? {
        reason: isAlias ? ': a container must be const, and not an alias' : ': a container must be const',
        fix: `Write 'const(${nameOf(base)})'`,
      }
    : { reason: ': a value cannot be const', fix: `Write '${nameOf({ ...base, const: undefined })}'` };
}
