import type { Declaration } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, type Finding, type Rule, type Subject } from '../rule.ts';
import { atType } from '../type-traits.ts';

export const misplacedQualifier: Rule = {
  code: 'misplaced-qualifier',
  since: ERA.v1_23,
  start: () =>
    function* (subject) {
      yield* checkHead(subject.declaration);
      yield* checkRepeats(subject);
      yield* checkSlots(subject);
    },
};

function* checkHead(declaration: Declaration): Generator<Finding> {
  if (declaration.kind !== 'alias' && declaration.kind !== 'constant') return;
  const { type, kind, name } = declaration;
  if (!type.const && type.kind !== 'pointer') return;
  const qualifier = type.const ? 'const' : 'ptr';
  yield {
    ...atType(type),
    message: `The type of ${kind === 'alias' ? 'an alias' : 'a constant'} cannot start with '${qualifier}'`,
    hint: kind === 'alias' ? `Write '${qualifier}' where '${name}' is used.` : `Remove '${qualifier}'.`,
  };
}

function* checkRepeats({ types, tree }: Subject): Generator<Finding> {
  for (const { type, within } of types) {
    if (!type.const) continue;
    const isRepeated = (within?.kind === 'pointer' && within.const) || tree?.doubleConsts.has(type.place);
    if (isRepeated) yield { ...atType(type), message: "This type is 'const' twice", hint: 'Remove one.' };
  }
}

function* checkSlots({ slots }: Subject): Generator<Finding> {
  for (const { role, slot, member } of slots) {
    if ((role === 'key' || role === 'value') && slot.direction !== 'in') {
      const hint = `Remove @${slot.direction}; the direction follows from the accessor.`;
      yield { ...at(slot), message: `The ${role} '${slot.name}' cannot have a direction`, hint };
    }
    if (role !== 'return' || member) continue;
    const attribute = slot.move ? '@move' : slot.byRef ? '@by_ref' : slot.noUnused && '@no_unused';
    if (!attribute) continue;
    yield { ...atType(slot.type), message: `The result of a function type cannot be ${attribute}`, hint: 'Remove it.' };
  }
}
