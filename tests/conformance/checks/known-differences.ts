import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';

/** What eodoc and libeolian say of one mutant, when one accepts it and the other does not. */
export interface Verdicts {
  /** The lines that the mutant changes. */
  change: string;
  ours: Diagnostic[];
  accepted: boolean;
  log: string;
  /** Whether some file leads back to itself through others. */
  hasFileCycle: boolean;
}

const onlyWarnsOf =
  (pattern: RegExp, where = /./) =>
  ({ ours }: Verdicts) =>
    ours.length > 0 &&
    ours.every(({ code, message, excerpt }) => pattern.test(`${code} ${message}`) && where.test(excerpt!.text));

/** The differences that eodoc keeps on purpose. "Where libeolian differs" in docs/diagnostics.md has each of them. */
export const KNOWN_DIFFERENCES: Record<string, (verdicts: Verdicts) => boolean> = {
  'libeolian takes @[.event] for text': onlyWarnsOf(/^unknown-reference .*'@\[\./),
  'libeolian does not read the docs of errors': onlyWarnsOf(/reference |^malformed-since/, /^error /),
  'libeolian does not compare the names of errors and function types': ({ ours, change }) =>
    ours.some(
      ({ code, message }) => code === 'duplicate-name' && /: error |Shop\.(?:Visit|Closed)/.test(change + message),
    ),
  'libeolian takes a floating-point number with a sign for an integer': onlyWarnsOf(
    /^value-type .* floating-point/,
    /[-+]/,
  ),
  "libeolian does not check the entries for a class's own members": onlyWarnsOf(
    /^(?:unknown-member .* has no '[gs]et'|repeated-override)/,
    /(?:^|\s)\.\w/,
  ),
  'libeolian takes an attribute for a name': ({ ours }) =>
    ours.some(({ message }) => /^'@\w+' is (?:not allowed|repeated)|found '[@#]/.test(message)),
  'libeolian takes function for a type': onlyWarnsOf(/^unknown-type .*'function'/),
  'libeolian divides a floating-point number by zero': onlyWarnsOf(/^division-by-zero/),
  'libeolian lets a shift overflow': onlyWarnsOf(/^invalid-expression Cannot shift/),
  'libeolian does not mind what only bindings, C or a site do': onlyWarnsOf(/^(?:case-clash|part-name) /),
  'libeolian misreads some escapes without a word': onlyWarnsOf(/^refused-syntax The escape /),
  'libeolian can lose a name in a cycle of files': ({ hasFileCycle, log }) =>
    hasFileCycle && /undefined (?:type|variable)/.test(log),
  'libeolian corrupts its memory if a mixin requires a class that uses it': ({ change }) =>
    /requires [^{]*Shop\.(?:Stall|Cart)/.test(change),
};
