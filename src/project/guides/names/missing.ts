import { findRemoved } from '../../history/removed.ts';
import { quote, type Fault } from '../report.ts';
import type { ReferenceWithHistory } from '../context.ts';
import { hintFor } from './similar.ts';

/** Words the warning for a name that the API does not have. With `--release`, it says when the name went. */
export function missingName(
  name: string,
  suggestions: readonly string[],
  reference: ReferenceWithHistory,
  guideText = '',
): Fault {
  const code = 'unknown-api-name';
  const removed = reference.history && findRemoved(reference.history, name);
  if (!removed) return { code, message: `The API has no ${quote(name)}`, hint: hintFor(suggestions, guideText) };
  const message = `${quote(name)} was removed in ${removed.release} (last seen in ${removed.lastSeen})`;
  const hint = suggestions.length > 0 && suggestions.length <= 3 ? `${hintFor(suggestions, guideText)} ` : '';
  return { code, message, hint: `${hint}The site describes it at ${removed.url}.` };
}
