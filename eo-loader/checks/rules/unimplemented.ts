import { implementationsOf, nameOfFunction, type Fn } from '../../model/implementation.ts';
import { ERA } from '../era.ts';
import { at, forClasses, quoteAll, type Rule } from '../rule.ts';

export const unimplemented: Rule = {
  code: 'unimplemented',
  since: ERA.v1_23,
  start: ({ api, unimplementedBeta, isComplete }) =>
    forClasses(function* (cls) {
      if (cls.kind !== 'class' || (cls.beta && !unimplementedBeta) || !isComplete(cls)) return;
      const names = quoteAll(namesOf(implementationsOf(api).unimplemented(cls), unimplementedBeta));
      if (!names) return;
      yield {
        ...at(cls),
        message: `'${cls.name}' does not implement ${names}`,
        hint: "Add each to 'implements' (with @empty if it does nothing), composite its interface, or make the class abstract.",
      };
    }),
};

function* namesOf(functions: Iterable<Fn>, withBeta: boolean): Generator<string> {
  for (const fn of functions) if (withBeta || !(fn.owner.beta || fn.member.beta)) yield nameOfFunction(fn);
}
