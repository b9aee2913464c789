import { printable } from '../../../eo-loader/source/format-diagnostic.ts';
import type { Report, ReportedChange } from '../../project/changes/report.ts';
import { diffLinesOf } from '../../render/changes/compare-text.ts';
import { labelOf, sectionsOf, summarize } from '../../render/changes/sections.ts';

export type Tint = (style: 'bold' | 'dim' | 'red' | 'green', text: string) => string;

/** Formats the report for a terminal or a log. The summary comes last, so that it stays in view. */
export function renderText({ before, after, changes, warnings, undocumented }: Report, tint: Tint): string {
  const paint: Tint = (style, text) => tint(style, printable(text));
  const section = (title: string, entries: string[], gap: string): string[] =>
    entries.length === 0 ? [] : [`${paint('bold', `${title} (${entries.length})`)}\n\n${entries.join(gap)}`];
  return [
    ...sectionsOf(changes).flatMap(({ title, entries }) =>
      section(
        title,
        entries.map((change) => entryOf(change, paint)),
        '\n\n',
      ),
    ),
    ...section(
      'New warnings',
      warnings.map(({ file, line, column, severity, message, code }) =>
        printable(`  ${file}:${line}:${column}: ${severity}: ${message} [${code}]`),
      ),
      '\n',
    ),
    ...section(
      'Newly undocumented',
      undocumented.map(({ name, kind }) => printable(`  ${name} (${kind})`)),
      '\n',
    ),
    `${paint('dim', `From ${before} to ${after}:`)}\n${paint('bold', summarize(changes))}\n`,
  ].join('\n\n');
}

function entryOf(change: ReportedChange, paint: Tint): string {
  const lineOf = (line: string): string =>
    paint(line.startsWith('-') ? 'red' : line.startsWith('+') ? 'green' : 'dim', line);
  return [
    `  ${paint('bold', change.name)} (${labelOf(change)})`,
    ...change.reasons.map(({ text }) => `    ${printable(text)}`),
    ...diffLinesOf(change).map((line) => `      ${lineOf(line)}`),
  ].join('\n');
}
