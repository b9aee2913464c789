/** SARIF 2.1.0, with the properties that GitHub's code scanning requires. */
import { pathToFileURL } from 'node:url';
import { compareText, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { VERSION } from '../../core/node/package-root.ts';
import { ALL_CODES } from '../../project/codes.ts';
import type { RepositoryPath } from './repository-path.ts';
import { underlineLength, type Report } from './report.ts';

export function formatSarif({ diagnostics, coverage }: Report, pathOf: RepositoryPath): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].toSorted(compareText);
  const run = {
    tool: { driver: { name: 'eodoc', version: VERSION, rules: codes.map(ruleOf) } },
    columnKind: 'unicodeCodePoints',
    results: diagnostics.map((diagnostic) => ({
      ruleId: diagnostic.code,
      ruleIndex: codes.indexOf(diagnostic.code),
      level: diagnostic.severity,
      message: plainText(diagnostic.hint ? `${diagnostic.message}. ${diagnostic.hint}` : diagnostic.message),
      locations: [{ physicalLocation: locationOf(diagnostic, pathOf) }],
    })),
    properties: coverage && { coverage },
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return JSON.stringify(log, undefined, 2);
}

function ruleOf(id: string): object {
  const { severity = 'warning', summary = id } = ALL_CODES[id] ?? {};
  const description = plainText(summary);
  return {
    id,
    shortDescription: description,
    fullDescription: description,
    help: description,
    defaultConfiguration: { level: severity },
  };
}

/** In SARIF's plain text, `[text](target)` is a link, and every brace that is not of a placeholder must be doubled. */
function plainText(text: string): { text: string } {
  return { text: text.replaceAll('](', '] (').replace(/[{}]/g, '$&$&') };
}

function locationOf(diagnostic: Diagnostic, pathOf: RepositoryPath): object {
  const { file, line, column } = diagnostic;
  const path = pathOf(file)?.toWellFormed().split('/').map(encodeURIComponent).join('/');
  return {
    artifactLocation: path === undefined ? { uri: pathToFileURL(file).href } : { uri: path, uriBaseId: '%SRCROOT%' },
    region: { startLine: line, startColumn: column, endLine: line, endColumn: column + underlineLength(diagnostic) },
  };
}
