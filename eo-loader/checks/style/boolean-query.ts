import type { Method } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { forClasses, type Rule } from '../rule.ts';
import { isBuiltin } from '../type-traits.ts';
import { atWord, passagesOf } from './words.ts';

const OPENING = /^Returns \$(?:true|false|\[true\]|\[false\]) if\b/;
const QUERY_NAME = /(?:^|_)(?:is|has|can|contains|exists|equals?)(?:_|$)/;
const QUERY_TEXT =
  /^(?:(?:checks?|tests?|determines?|quer(?:y|ies)|returns?|gets?|tells?|indicates?) (?:if|whether)|whether|(?:returns? )?\$?true|is|has|does|can)\b/i;

export const booleanQuery: Rule = {
  code: 'style-boolean-query',
  since: ERA.v1_18,
  start: () =>
    forClasses(function* ({ members }, { source }) {
      for (const member of members) {
        if (member.kind !== 'method' || !member.doc || !isBooleanQuery(member) || OPENING.test(member.doc.text))
          continue;
        const first = passagesOf(member.doc, source)[0]?.words[0];
        if (!first) continue;
        yield {
          ...atWord(first),
          message: `The summary of the Boolean query '${member.name}' does not start with "Returns $true if"`,
          hint: 'Say when it holds: "Returns $true if the list is empty."',
        };
      }
    }),
};

/**
 * Most Boolean results tell whether an action worked. A query is known by its name, by its doc, or by being `@const`.
 */
export function isBooleanQuery(method: Method): boolean {
  const { name, doc, params, returns } = method;
  if (!isBuiltin(returns?.type, 'bool') || params.some(({ direction }) => direction !== 'in')) return false;
  if (QUERY_NAME.test(name) || QUERY_TEXT.test(doc?.text ?? '')) return true;
  return Boolean(method.const) && !/succe|fail|error/i.test(returns?.doc?.text ?? '');
}
