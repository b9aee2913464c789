import { referencesOf } from '../../model/walk.ts';
import { ERA } from '../era.ts';
import { atReference, type Rule } from '../rule.ts';

export const inheritedReference: Rule = {
  code: 'inherited-reference',
  since: ERA.v1_18,
  start: () =>
    function* ({ declaration, source }) {
      for (const token of referencesOf(declaration)) {
        if (!token.inherited || !token.target || token.target.memberKind === 'part') continue;
        // EFL's tools take `@[.event]` for text, so they never refuse it.
        if (token.event && token.text.startsWith('.')) continue;
        const { declaration: owner, member, accessor } = token.target;
        const spell = (name: string): string => (token.event ? `@[${name}]` : `@${name}`);
        yield {
          ...atReference(token, source),
          message: `'${spell(token.text)}' names a member that is only inherited, which EFL's own tools refuse`,
          hint: `Name the class that declares it: '${spell([owner, member, accessor].filter(Boolean).join('.'))}'.`,
        };
      }
    },
};
