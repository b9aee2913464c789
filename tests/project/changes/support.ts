import { compareSides } from '../../../src/cli/diff/compare.ts';
import { loadText } from '../../support/eolian.ts';

export const sideOf = (text, label = 'new') => ({ ...loadText(text), label, origin: 'sources' as const });

export const reportOf = (before, after, rules = {}) => compareSides(sideOf(before, 'old'), sideOf(after), rules);
