import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { findNodeAtLocation, getNodeValue, type Node } from 'jsonc-parser';
import { diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { globsFrom } from '../../../eo-loader/source/exclude.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { mapPaths, type Settings } from '../../core/settings.ts';
import { parseJson } from './parse-json.ts';
import { explainIssue, findRepeatedKeys, findWrongRuleCodes, type ConfigProblem } from './problems.ts';
import { CONFIG_VERSION, configSchema, type ConfigFile } from './schema.ts';

export interface Config {
  settings: Partial<Settings>;
  /** Values for the flags that only one command has, by the command's name. */
  commands: ReadonlyMap<string, object | undefined>;
}

/** Reads a config file. If the file is wrong, this reports all the problems and returns undefined. */
export function readConfig(path: string, diagnostics: Diagnostic[]): Config | undefined {
  const source = readSource(path, path, diagnostics);
  return source && parseConfig(source, dirname(path), diagnostics);
}

/** Like `readConfig`, for JSON text whose paths are from `folder`. */
export function parseConfig(source: SourceFile, folder: string, diagnostics: Diagnostic[]): Config | undefined {
  const tree = parseJson(source, diagnostics);
  if (!tree) return undefined;
  const { data, error } = configSchema.safeParse(getNodeValue(tree));
  const problems = findNewerVersion(tree) ?? [
    ...findRepeatedKeys(tree),
    ...findWrongRuleCodes(tree),
    ...(error?.issues.flatMap((issue) => explainIssue(issue, tree)) ?? []),
  ];
  for (const { node, ...problem } of problems) {
    const place = source.placeAt(node.offset);
    diagnostics.push(diagnosticAt(source, place, { severity: 'error', length: node.length, ...problem }));
  }
  if (!data || problems.length > 0) return undefined;
  const { $schema: _schema, version: _version, check, diff, ...settings } = withPathsFrom(folder, data);
  return { settings, commands: new Map(Object.entries({ check, diff })) };
}

/** If the format is newer, nothing else is reported: its keys would give misleading messages. */
function findNewerVersion(tree: Node): ConfigProblem[] | undefined {
  const node = findNodeAtLocation(tree, ['version']);
  if (node?.type !== 'number' || node.value <= CONFIG_VERSION) return undefined;
  const message = `The file is in version ${node.value} of the format, and this eodoc reads version ${CONFIG_VERSION}`;
  return [{ node, code: 'config-version', message, hint: 'Update eodoc.' }];
}

function withPathsFrom(folder: string, config: ConfigFile): ConfigFile {
  return mapPaths(config, (path, kind) => {
    if (kind === 'glob') return globsFrom(folder, path);
    const located = isAbsolute(path) ? path : join(folder, path);
    // A git ref stays unchanged.
    return kind === 'path or ref' && !existsSync(located) ? path : located;
  });
}
