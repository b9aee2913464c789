import { didYouMean } from '../../../eo-loader/source/suggest.ts';
import { InvalidValue } from '../../core/setting-values.ts';
import { ALL_CODES } from '../codes.ts';

export const RULE_LEVELS = ['off', 'warning', 'error'] as const;

/** Accepts the code of a warning. Rules cannot change errors. */
export function parseRuleCode(code: string): string {
  if (!Object.hasOwn(ALL_CODES, code)) {
    const hint = didYouMean(code, Object.keys(ALL_CODES)) ?? 'Each message ends with its code, in brackets.';
    throw new InvalidValue(`'${code}' is not the code of a diagnostic`, hint);
  }
  if (ALL_CODES[code]?.severity === 'error') {
    const hint = 'Only warnings take rules. --keep-going builds what can be read.';
    throw new InvalidValue(`'${code}' is always an error, as it means that input cannot be read`, hint);
  }
  return code;
}
