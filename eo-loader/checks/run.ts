import type { Api } from '../model/api.ts';
import { derive } from '../model/derive.ts';
import { addTo } from '../model/groups.ts';
import { baseUsesOf } from '../model/relatives.ts';
import type { Class, Declaration } from '../model/types.ts';
import { diagnosticAt, sortDiagnostics, type Diagnostic, type Severity } from '../source/diagnostic.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { ClassNode, FileNode } from '../syntax/tree.ts';
import { CHECK_CODES, OPT_IN_CODES, STYLE_CODES, type CheckCode } from './codes.ts';
import { findEra, type Era } from './era.ts';
import type { CheckedFile, Context, Finding, Subject } from './rule.ts';
import { RULES } from './rules.ts';
import { slotUsesOf } from './slots.ts';
import { typeUsesOf } from './type-uses.ts';

export interface CheckInput {
  api: Api;
  sources: ReadonlyMap<string, SourceFile>;
  /** The syntax trees of the sources. An exported model has none. */
  trees?: ReadonlyMap<string, FileNode>;
  /** The loader's diagnostics. A finding that only follows from one of them is not reported. */
  diagnostics?: readonly Diagnostic[];
}

export interface CheckOptions {
  /** Whether the conventions of EFL's writers are checked too. */
  style?: boolean;
  /** Whether beta classes and members count as unimplemented too. */
  unimplementedBeta?: boolean;
  /** Turns single checks on or off, whatever their default. The caller applies the severity. */
  rules?: Readonly<Record<string, Severity | 'off'>>;
}

/** After one of these errors, parts of the file may be missing from the model. */
const INCOMPLETE_FILE_CODES = new Set([
  'syntax',
  'syntax-too-old',
  'too-deep',
  'too-many-errors',
  'name-too-long',
  'inheritance-cycle',
]);

/** Finds what the loader accepts but EFL's own tools do not. Included files are not checked. The result is sorted. */
export function runChecks(input: CheckInput, options: CheckOptions = {}): Diagnostic[] {
  const { api, sources, diagnostics = [] } = input;
  const brokenPaths = new Set(
    diagnostics.filter(({ code }) => INCOMPLETE_FILE_CODES.has(code)).map(({ file }) => file),
  );
  const isFullyRead = (file: string): boolean => !brokenPaths.has(sources.get(file)?.path ?? '');
  const context: Context = {
    api,
    unimplementedBeta: options.unimplementedBeta ?? false,
    isComplete: memoizeCompleteness(api, isFullyRead),
  };
  const rules = RULES.filter(({ code }) => isEnabled(code, options));
  const fileChecks = rules.flatMap((rule) =>
    'startFiles' in rule ? { ...rule, check: rule.startFiles(context) } : [],
  );
  const checks = rules.flatMap((rule) => ('start' in rule ? { ...rule, check: rule.start(context) } : []));
  const eraOf = findEra(api);
  const found: Diagnostic[] = [];
  for (const file of filesOf(input).filter(({ source }) => isFullyRead(source.name))) {
    const report = (code: CheckCode, findings: Iterable<Finding>): void => {
      for (const { place, ...finding } of findings) {
        found.push(diagnosticAt(file.source, place, { severity: CHECK_CODES[code].severity, code, ...finding }));
      }
    };
    const era = eraOf(file.declarations[0] ?? {});
    for (const { code, since, check } of fileChecks) if (era >= since) report(code, check(file));
    for (const subject of subjectsOf(file, era)) {
      for (const { code, since, check } of checks) if (era >= since) report(code, check(subject));
    }
  }
  const reported = new Set(diagnostics.filter(({ code }) => code.startsWith('unknown-')).map(placeKey));
  return sortDiagnostics(found.filter((diagnostic) => !reported.has(placeKey(diagnostic))));
}

function isEnabled(code: CheckCode, { style = false, rules = {} }: CheckOptions): boolean {
  if (rules[code]) return rules[code] !== 'off';
  return code in STYLE_CODES ? style : !(code in OPT_IN_CODES);
}

/** Lists the source files, also those that declare nothing. */
function filesOf({ api, sources, trees }: CheckInput): CheckedFile[] {
  const byFile = new Map<string, Declaration[]>([...(trees?.keys() ?? [])].map((name) => [name, []]));
  for (const declaration of api.declarations) addTo(byFile, declaration.place.file, declaration);
  return [...byFile].flatMap(([name, declarations]) => {
    const source = sources.get(name);
    return source ? { source, tree: trees?.get(name), declarations } : [];
  });
}

function* subjectsOf({ source, tree, declarations }: CheckedFile, era: Era): Generator<Subject> {
  const classNodes = new Map<string, ClassNode>();
  // If a name is declared twice, the model has the first.
  for (const node of tree?.declarations.toReversed() ?? []) if ('implements' in node) classNodes.set(node.name, node);
  for (const declaration of declarations) {
    const slots = slotUsesOf(declaration);
    const types = typeUsesOf(declaration, slots);
    yield { declaration, classNode: classNodes.get(declaration.name), source, tree, era, slots, types };
  }
}

function memoizeCompleteness(api: Api, isFullyRead: (file: string) => boolean): Context['isComplete'] {
  return derive<Class, boolean>(
    (cls) => api.bases(cls),
    (cls, valueOf) =>
      isFullyRead(cls.place.file) &&
      cls.requires.every(({ name }) => api.getClass(name)) &&
      baseUsesOf(cls).every(({ name }) => {
        const base = api.getClass(name);
        return base && valueOf(base);
      }),
  );
}

function placeKey({ file, line, column }: Diagnostic): string {
  return `${line}:${column}:${file}`;
}
