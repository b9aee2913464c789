/** The findings of a comparison, and how they are combined into one entry of the report. */
import type { Api } from '../model/api.ts';
import type { Change, DocChange, Reason } from './types.ts';

export interface Pair<T> {
  before: T;
  after: T;
}

export type Apis = Pair<Api>;
export type Finding = Reason | DocChange;

const MAX_LISTED = 8;

export function breaks(text: string): Reason {
  return { text, incompatible: true };
}

export function keeps(text: string): Reason {
  return { text, incompatible: false };
}

export function isReason(finding: Finding): finding is Reason {
  return 'incompatible' in finding;
}

/** Puts text in backticks. A backtick inside it can only be in a literal, where the escape `\x60` means the same. */
export function code(text: string): string {
  return `\`${text.replaceAll('`', String.raw`\x60`)}\``;
}

/** Formats names as `` `a`, `b` and `c` ``. */
export function codeList(names: readonly string[]): string {
  const listed = names.length > MAX_LISTED ? names.slice(0, MAX_LISTED - 1) : names;
  const parts = [...listed.map(code), ...(listed === names ? [] : [`${names.length - listed.length} more`])];
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}

/** Returns `gained` if a flag was added, `lost` if it was removed, and nothing if it is unchanged. */
export function compareFlag(before: unknown, after: unknown, gained: Reason, lost: Reason): Reason[] {
  if (Boolean(before) === Boolean(after)) return [];
  return [after ? gained : lost];
}

export function mapPair<T, U>({ before, after }: Pair<T>, change: (item: T) => U): Pair<U> {
  return { before: change(before), after: change(after) };
}

export type Verdict = Pick<Change, 'change' | 'breaking' | 'beta' | 'promoted' | 'reasons' | 'docs'>;

/** Classifies a change. `beta` says for each side whether the item is beta, and is undefined if it is absent there. */
export function classifyChange(findings: readonly Finding[], beta: Pair<boolean | undefined>): Verdict {
  const reasons = findings.filter(isReason).toSorted((a, b) => Number(b.incompatible) - Number(a.incompatible));
  const kept = reasons.length > 0 ? 'changed' : 'docs';
  return {
    change: beta.before === undefined ? 'added' : beta.after === undefined ? 'removed' : kept,
    breaking: beta.before !== true && reasons.some(({ incompatible }) => incompatible),
    beta: beta.before !== false && beta.after !== false,
    promoted: beta.before === true && beta.after === false,
    reasons,
    docs: findings.filter((finding): finding is DocChange => !isReason(finding)),
  };
}

/** The header of an `@extern` type is written by hand, so `@beta` does not hide that type from C. */
export function compareBeta({ before, after }: Pair<boolean>, isExtern = false): Reason[] {
  const turnedBeta = isExtern
    ? keeps('It is now beta in Eolian. Its header is written by hand, so this does not affect C code.')
    : breaks('It was stable and is now beta: C code must define `EFL_BETA_API_SUPPORT` to use it.');
  return compareFlag(before, after, turnedBeta, keeps('It was beta and is now stable.'));
}
