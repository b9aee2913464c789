import type { Doc } from '../../docstring/types.ts';
import { isClass } from '../../model/members.ts';
import { ERA } from '../era.ts';
import type { Finding, Rule } from '../rule.ts';

export const missingSince: Rule = {
  code: 'missing-since',
  since: ERA.v1_24,
  start: () =>
    function* ({ declaration }) {
      const { name, doc, kind, beta, since } = declaration;
      // A type that follows a class in its file takes the class's version.
      if (beta || since || kind === 'error') return;
      // The version of a class applies to all its members, so one warning is enough.
      if (doc) return yield* check(doc, name, 'mark it as @beta');
      if (!isClass(declaration)) return;
      const other = `document '${name}' with one`;
      for (const member of declaration.members) {
        if (member.kind !== 'method' && member.kind !== 'property') continue;
        yield* check(member.doc, `${name}.${member.name}`, other);
      }
      for (const override of declaration.overrides) {
        if (!override.docFrom) yield* check(override.doc, `${override.owner}.${override.name}`, other);
      }
    },
};

function* check(doc: Doc | undefined, name: string, otherFix: string): Generator<Finding> {
  if (!doc || doc.since) return;
  yield {
    place: doc.place,
    length: 2,
    message: `The documentation of '${name}' has no @since, which stable API needs`,
    hint: `End it with '@since' and the version that brought it in, or ${otherFix}.`,
  };
}
