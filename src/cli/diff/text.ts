import { printable } from '../../../eo-loader/source/format-diagnostic.ts';
import type { PageChange, Report, ReportedChange } from '../../project/changes/report.ts';
import { diffLinesOf } from '../../render/changes/compare-text.ts';
import { pageGroupsOf, summarizePages } from '../../render/changes/page-list.ts';
import { labelOf, sectionsOf, summarize } from '../../render/changes/sections.ts';

export type Tint = (style: 'bold' | 'dim' | 'red' | 'green', text: string) => string;

/** Formats the report for a terminal or a log. The summary comes last, where a terminal keeps it in view. */
export function renderText(
  { before, after, changes, warnings, undocumented, pages, notCompared }: Report,
  tint: Tint,
): string {
  const paint: Tint = (style, text) => tint(style, printable(text));
  const section = <Item>(title: string, items: Item[], gap: string, print: (item: Item, paint: Tint) => string) => {
    const list = items.map((item) => print(item, paint)).join(gap);
    return items.length === 0 ? [] : [`${paint('bold', `${title} (${items.length})`)}\n\n${list}`];
  };
  return [
    ...sectionsOf(changes).flatMap(({ title, entries }) => section(title, entries, '\n\n', printChange)),
    ...pageGroupsOf(pages).flatMap((group) => section(group.title, group.pages, '\n', printPage)),
    ...section('New warnings', warnings, '\n', ({ file, line, column, severity, message, code }) =>
      printable(`  ${file}:${line}:${column}: ${severity}: ${message} [${code}]`),
    ),
    ...section('Newly undocumented', undocumented, '\n', ({ name, kind }) => printable(`  ${name} (${kind})`)),
    `${paint('dim', `From ${before} to ${after}:`)}\n${paint('bold', `${summarize(changes, notCompared)} ${summarizePages(pages)}`.trim())}\n`,
  ].join('\n\n');
}

function printChange(change: ReportedChange, paint: Tint): string {
  return [
    `  ${paint('bold', change.name)} (${labelOf(change)})`,
    ...change.reasons.map(({ text }) => `    ${printable(text)}`),
    ...(change.usedIn ?? []).map(({ name, file, line }) => printable(`    ${file}:${line} still uses \`${name}\`.`)),
    ...painted(diffLinesOf(change), paint),
  ].join('\n');
}

function printPage(page: PageChange, paint: Tint): string {
  const heading = `  ${paint('bold', page.title)} (${page.change}) ${paint('dim', page.url ?? '')}`.trimEnd();
  return [heading, ...painted(diffLinesOf(page, []), paint)].join('\n');
}

function painted(lines: readonly string[], paint: Tint): string[] {
  return lines.map(
    (line) => `      ${paint(line.startsWith('-') ? 'red' : line.startsWith('+') ? 'green' : 'dim', line)}`,
  );
}
