import { isClass } from '../../model/members.ts';
import type { NameUse, Type } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, type Finding, type Rule } from '../rule.ts';

export const betaInStable: Rule = {
  code: 'beta-in-stable',
  since: ERA.v1_23,
  start({ api }) {
    function* checkUse(use: NameUse, user: string, verb: string): Generator<Finding> {
      const used = api.get(use.name);
      if (!used?.beta) return;
      const kind = used.kind === 'abstract' ? 'class' : used.kind === 'alias' ? 'type' : used.kind;
      yield {
        ...at(use),
        message: `'${user}' is stable, but ${verb} the beta ${kind} '${used.name}'`,
        hint: `Mark '${user}' as @beta, or make '${used.name}' stable.`,
      };
    }

    return function* ({ declaration, types }) {
      if (declaration.beta) return;
      for (const { type, member, isStable } of types) {
        if (!isStable) continue;
        // A field cannot be beta on its own.
        const user = member && member.kind !== 'field' ? `${declaration.name}.${member.name}` : declaration.name;
        for (const use of namesIn(type)) yield* checkUse(use, user, 'uses');
      }
      if (!isClass(declaration)) return;
      if (declaration.parent) yield* checkUse(declaration.parent, declaration.name, 'extends');
      for (const member of declaration.members) {
        if (member.kind !== 'part' || member.beta) continue;
        yield* checkUse(member.class, `${declaration.name}.${member.name}`, 'uses');
      }
    };
  },
};

function namesIn(type: Type): readonly NameUse[] {
  if (type.kind === 'error') return type.errors;
  return type.kind === 'named' ? [type] : [];
}
