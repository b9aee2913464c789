import { findRemoved } from '../../history/removed.ts';
import { nameInPlaceOf, replacementOf } from '../../history/replacement.ts';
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
  // The history knows more than the spelling of a name can tell, so no guess is made here.
  const successor = replacementOf(reference, removed);
  const instead = removed.keptCName ?? (successor && nameInPlaceOf(name, removed, successor));
  return {
    code,
    message,
    hint: `${instead ? `Did you mean '${instead}'? ` : ''}The site describes it at ${removed.url}.`,
  };
}
