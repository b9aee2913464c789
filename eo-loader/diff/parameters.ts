import { printType } from '../model/print.ts';
import type { Parameter, Return } from '../model/types.ts';
import { compareDocs } from './docs.ts';
import { breaks, code, codeList, compareFlag, keeps, mapPair } from './findings.ts';
import type { Apis, Finding, Pair } from './findings.ts';
import { compareSlots, type Flow } from './slots.ts';
import type { Reason } from './types.ts';
import { resultOf } from './values.ts';

export type Noun = 'parameter' | 'key' | 'value';

/** Compares two lists of parameters. `flow` applies to the `@in` parameters. */
export function compareParameters(apis: Apis, lists: Pair<readonly Parameter[]>, noun: Noun, flow: Flow): Finding[] {
  const pairs = pairUp(lists);
  const paired = new Set(pairs.flatMap(({ before, after }) => [before, after]));
  const unmatched = mapPair(lists, (list) => list.filter((each) => !paired.has(each)).map(({ name }) => name));
  const order = mapPair(lists, (list) => list.filter((each) => paired.has(each)));
  const isReordered = pairs.some(({ after }, index) => order.after[index] !== after);
  const names = mapPair(lists, (list) => code(list.map(({ name }) => name).join(', ')));
  const describe = (list: string[]): string => `${noun}${list.length > 1 ? 's' : ''} ${codeList(list)}`;
  return [
    ...(unmatched.before.length > 0 ? [breaks(`Loses ${describe(unmatched.before)}.`)] : []),
    ...(unmatched.after.length > 0 ? [breaks(`Gains ${describe(unmatched.after)}.`)] : []),
    ...(isReordered ? [breaks(`The order of the ${noun}s changes from ${names.before} to ${names.after}.`)] : []),
    ...pairs.flatMap((pair) => compareParameter(apis, pair, noun, flow)),
  ];
}

/** Matches parameters by name, or else by position, as renamed ones. The pairs are in the order of the older list. */
function pairUp(lists: Pair<readonly Parameter[]>): Pair<Parameter>[] {
  const byName = mapPair(lists, (list) => new Map(list.map((each) => [each.name, each])));
  return lists.before.flatMap((before, index) => {
    const inPlace = lists.after[index];
    const isRenamed =
      inPlace &&
      !byName.before.has(inPlace.name) &&
      (lists.before.length === lists.after.length || printType(inPlace.type) === printType(before.type));
    const sameName = inPlace?.name === before.name ? inPlace : byName.after.get(before.name);
    const after = sameName ?? (isRenamed ? inPlace : undefined);
    return after ? [{ before, after }] : [];
  });
}

function compareParameter(apis: Apis, pair: Pair<Parameter>, noun: Noun, flow: Flow): Finding[] {
  const { before, after } = pair;
  const subject = `${noun} ${code(after.name)}`;
  const directionChange = `The direction of ${subject} changes from \`@${before.direction}\` to \`@${after.direction}\`.`;
  return [
    ...(before.name === after.name ? [] : [keeps(`The ${noun} ${code(before.name)} is renamed ${code(after.name)}.`)]),
    ...(before.direction === after.direction ? [] : [breaks(directionChange)]),
    ...compareSlots(apis, pair, subject, flowOf(after, flow)),
    ...compareFlag(
      before.optional,
      after.optional,
      keeps(`The ${subject} is now optional.`),
      breaks(`The ${subject} is no longer optional.`),
    ),
    ...compareDefaults(pair, subject),
    ...compareDocs(subject, before, after),
  ];
}

function flowOf({ direction }: Parameter, ofInputs: Flow): Flow {
  if (direction === 'in') return ofInputs;
  return direction === 'out' && ofInputs !== 'both' ? 'output' : 'both';
}

export function compareResults(apis: Apis, results: Pair<Return | undefined>, flow: Flow): Finding[] {
  const { before, after } = mapPair(results, (result) =>
    result && printType(result.type) !== 'void' ? result : undefined,
  );
  if (!before || !after) {
    if (before) return [breaks(`No longer returns ${code(printType(before.type))}.`)];
    return after ? [breaks(`Now returns ${code(printType(after.type))}, where it returned nothing.`)] : [];
  }
  return [
    ...compareSlots(apis, { before, after }, 'the result', flow),
    ...compareFlag(
      before.noUnused,
      after.noUnused,
      keeps('The result is now `@no_unused`, so ignoring it draws a compiler warning.'),
      keeps('The result is no longer `@no_unused`.'),
    ),
    ...compareDefaults({ before, after }, 'the result'),
    ...compareDocs('result', before, after),
  ];
}

/** A changed default is compatible. C callers never pass it: it is what they get when the call cannot be made. */
function compareDefaults(slots: Pair<Parameter | Return>, subject: string): Reason[] {
  const results = mapPair(slots, (slot) => resultOf(slot.default));
  if (results.before === results.after) return [];
  const { before, after } = mapPair(slots, (slot) => slot.default && code(slot.default.text ?? ''));
  if (before && after) return [keeps(`The default of ${subject} changes from ${before} to ${after}.`)];
  return [keeps(after ? `Gives ${subject} the default ${after}.` : `Drops the default ${before} of ${subject}.`)];
}
