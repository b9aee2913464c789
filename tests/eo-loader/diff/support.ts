import { expect, test } from 'vitest';
import { diffApis } from '../../../eo-loader/diff/diff.ts';
import { sentence } from '../../../src/cli/diff/markdown-text.ts';
import { loadText } from '../../support/eolian.ts';

function apiOf(text: string | Record<string, string>) {
  const { api, diagnostics } = loadText(text);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return api;
}

export const changesBetween = (before, after) => diffApis(apiOf(before), apiOf(after));

/** Such as `A.f changed breaking; A.g added beta`. */
export function outline(changes) {
  const words = ({ name, change, breaking, beta }) => [name, change, breaking && 'breaking', beta && 'beta'];
  return changes.map((change) => words(change).filter(Boolean).join(' ')).join('; ');
}

export const reasonsOf = (changes) => changes.flatMap(({ reasons }) => reasons.map(({ text }) => text));

type Case = [title: string, a: string, b: string, forth: string, back: string, reason?: string];

/** Tests each case from `a` to `b`, where one reason must hold the given words, and back again. */
export function bothWays(cases: Case[], wrap = (text: string) => text) {
  test.each(cases.map(([title, a, b, forth, back, reason = '']) => ({ title, a, b, forth, back, reason })))(
    '$title',
    ({ a, b, forth, back, reason }) => {
      const changes = changesBetween(wrap(a), wrap(b));
      expect(outline(changes)).toBe(forth);
      expect(reasonsOf(changes).join('\n')).toContain(reason);
      const reversed = changesBetween(wrap(b), wrap(a));
      expect(outline(reversed)).toBe(back);
      // Markdown shows a reason as prose only if it is plain words and code.
      const reasons = reasonsOf([...changes, ...reversed]);
      expect(reasons.map(sentence)).toEqual(reasons);
    },
  );
}
