import type { Doc } from '../../docstring/types.ts';
import { membersOf } from '../../model/members.ts';
import type { FunctionType, Member } from '../../model/types.ts';
import { slotsOf } from '../../model/walk.ts';
import { closest } from '../../source/suggest.ts';
import { ERA } from '../era.ts';
import type { Finding, Rule } from '../rule.ts';

const ALWAYS_KNOWN = ['true', 'false', 'null', 'NULL', 'obj', 'self', 'this'];
/** With more parameters than this, comparing each with every word of the docs would be slow. */
const MANY_PARAMETERS = 100;

export const parameterName: Rule = {
  code: 'style-parameter-name',
  since: ERA.v1_18,
  start: () =>
    function* ({ declaration }) {
      const members = membersOf(declaration);
      const otherNames = new Set([...ALWAYS_KNOWN, ...members.map(({ name }) => name)]);
      for (const item of declaration.kind === 'function' ? [declaration] : members) {
        if (item.kind !== 'field') yield* check(item, otherNames);
      }
    },
};

function* check(item: Member | FunctionType, otherNames: ReadonlySet<string>): Generator<Finding> {
  const slots = slotsOf(item);
  const parameters = new Set(slots.flatMap((slot) => ('name' in slot ? String(slot.name) : [])));
  const candidatesFor = candidateFinder(parameters);
  const holders: ({ doc?: Doc } | undefined)[] = [
    item,
    ...slots,
    ...(item.kind === 'property' ? [item.get, item.set] : []),
  ];
  for (const { place, blocks } of holders.flatMap((holder) => holder?.doc ?? [])) {
    for (const { kind, text, line, column } of blocks.flatMap(({ tokens }) => tokens)) {
      if (kind !== 'code' || !/^[A-Za-z_]\w*$/.test(text) || parameters.has(text) || otherNames.has(text)) continue;
      const meant = closest(text, candidatesFor(text));
      if (!meant) continue;
      yield {
        place: { file: place.file, line, column },
        length: text.length + 1,
        message: `'${item.name}' has no parameter '${text}'`,
        hint: `Did you mean '$${meant}'?`,
      };
    }
  }
}

/** Of many parameters, only those that are one typo away from the word are candidates, since an index finds those. */
function candidateFinder(parameters: ReadonlySet<string>): (word: string) => Iterable<string> {
  if (parameters.size <= MANY_PARAMETERS) return () => parameters;
  const index = new Map([...parameters].flatMap((name) => withOneLetterLess(name).map((key) => [key, name])));
  return (word) => withOneLetterLess(word).flatMap((key) => index.get(key) ?? []);
}

/** The name in lower case, whole and without each of its letters in turn. No parameter is longer than the cut. */
function withOneLetterLess(name: string): string[] {
  const lower = name.slice(0, 250).toLowerCase();
  return [lower, ...Array.from(lower, (_, at) => lower.slice(0, at) + lower.slice(at + 1))];
}
