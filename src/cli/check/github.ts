/** GitHub Actions workflow commands, which become annotations on a pull request's diff. */
import { coverageShortfalls, coverageTables, describeMissing, missingDocs } from './coverage-text.ts';
import type { RepositoryPath } from './repository-path.ts';
import { underlineLength, type Report } from './report.ts';

export function formatGithub({ diagnostics, coverage }: Report, pathOf: RepositoryPath): string {
  const lines = diagnostics.map((diagnostic) => {
    const { severity, code, message, hint, file, line, column, excerpt } = diagnostic;
    const place = excerpt && { line, col: column, endColumn: column + underlineLength(diagnostic) - 1 };
    return command(
      severity,
      { file: pathOf(file) ?? file, ...place, title: code },
      hint ? `${message}\n${hint}` : message,
    );
  });
  for (const item of coverage ? missingDocs(coverage) : []) {
    const { file, line, column } = item;
    const properties = { file: pathOf(file) ?? file, line, col: column, title: 'coverage' };
    lines.push(command('notice', properties, `Undocumented ${describeMissing(item)}`));
  }
  if (coverage) lines.push(coverageTables(coverage));
  for (const shortfall of coverageShortfalls(coverage)) lines.push(command('error', { title: 'coverage' }, shortfall));
  return lines.join('\n');
}

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${name} ${pairs.join(',')}::${escape(message, /[%\r\n]/g)}`;
}

/** The runner decodes only a few percent escapes, so all other control characters are replaced. */
function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character)).replace(/\p{Cc}/gu, '\ufffd');
}
