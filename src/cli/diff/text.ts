import { printable } from '../../../eo-loader/source/format-diagnostic.ts';
import type { Report, ReportedChange } from '../../project/changes/report.ts';
import { diffLinesOf } from '../../render/changes/compare-text.ts';
import { labelOf, sectionsOf, summarize } from '../../render/changes/sections.ts';

export type Tint = (style: 'bold' | 'dim' | 'red' | 'green', text: string) => string;

/** Formats the report for a terminal or a log. The summary comes last, where a terminal keeps it in view. */
export function renderText({ before, after, changes, warnings, undocumented }: Report, tint: Tint): string {
  const paint: Tint = (style, text) => tint(style, printable(text));
  const section = <Item>(title: string, items: Item[], gap: string, print: (item: Item, paint: Tint) => string) => {
    const list = items.map((item) => print(item, paint)).join(gap);
    return items.length === 0 ? [] : [`${paint('bold', `${title} (${items.length})`)}\n\n${list}`];
  };
  return [
    ...sectionsOf(changes).flatMap(({ title, entries }) => section(title, entries, '\n\n', printChange)),
    ...section('New warnings', warnings, '\n', ({ file, line, column, severity, message, code }) =>
      printable(`  ${file}:${line}:${column}: ${severity}: ${message} [${code}]`),
    ),
    ...section('Newly undocumented', undocumented, '\n', ({ name, kind }) => printable(`  ${name} (${kind})`)),
    `${paint('dim', `From ${before} to ${after}:`)}\n${paint('bold', summarize(changes))}\n`,
  ].join('\n\n');
}

function printChange(change: ReportedChange, paint: Tint): string {
  const lineOf = (line: string): string =>
    paint(line.startsWith('-') ? 'red' : line.startsWith('+') ? 'green' : 'dim', line);
  return [
    `  ${paint('bold', change.name)} (${labelOf(change)})`,
    ...change.reasons.map(({ text }) => `    ${printable(text)}`),
    ...diffLinesOf(change).map((line) => `      ${lineOf(line)}`),
  ].join('\n');
}
