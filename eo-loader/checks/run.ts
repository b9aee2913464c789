import type { Api } from '../model/api.ts';
import { derive } from '../model/derive.ts';
import { baseUsesOf } from '../model/relatives.ts';
import type { Class } from '../model/types.ts';
import { diagnosticAt, sortDiagnostics, type Diagnostic, type Severity } from '../source/diagnostic.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { ClassNode } from '../syntax/tree.ts';
import { CHECK_CODES, OPT_IN_CODES, STYLE_CODES, type CheckCode } from './codes.ts';
import { ERA } from './era.ts';
import { filesOf, fullyReadTest, type CheckInput } from './files.ts';
import type { CheckedFile, Context, Finding, Subject } from './rule.ts';
import { RULES } from './rules.ts';
import { slotUsesOf } from './slots.ts';
import { typeUsesOf } from './type-uses.ts';

export interface CheckOptions {
  /** Whether the conventions of EFL's writers are checked too. */
  style?: boolean;
  /** Whether beta classes and members count as unimplemented too. */
  unimplementedBeta?: boolean;
  /** Turns single checks on or off, whatever their default. The caller applies the severity. */
  rules?: Readonly<Record<string, Severity | 'off'>>;
}

/** Finds what the loader accepts but EFL's own tools do not. Included files are not checked. The result is sorted. */
export function runChecks(input: CheckInput, options: CheckOptions = {}): Diagnostic[] {
  const { api, includedTree, diagnostics = [] } = input;
  const files = filesOf(input);
  const context: Context = {
    api,
    files,
    includedTree,
    unimplementedBeta: options.unimplementedBeta ?? false,
    isComplete: memoizeCompleteness(api, fullyReadTest(input)),
  };
  const rules = RULES.filter(({ code }) => isEnabled(code, options));
  const fileChecks = rules.flatMap((rule) =>
    'startFiles' in rule ? { ...rule, check: rule.startFiles(context) } : [],
  );
  const checks = rules.flatMap((rule) => ('start' in rule ? { ...rule, check: rule.start(context) } : []));
  const found: Diagnostic[] = [];
  for (const file of files.filter(({ isFullyRead }) => isFullyRead)) {
    const { source, era } = file;
    const subjects = subjectsOf(file);
    for (const { code, since, check } of fileChecks) {
      if (era >= since) for (const finding of check(file)) found.push(toDiagnostic(code, finding, source));
    }
    for (const { code, since, check } of checks) {
      if (era < since) continue;
      for (const subject of subjects)
        for (const finding of check(subject)) found.push(toDiagnostic(code, finding, source));
    }
  }
  const reported = new Set(diagnostics.filter(({ code }) => code.startsWith('unknown-')).map(placeKey));
  return sortDiagnostics(found.filter((diagnostic) => !reported.has(placeKey(diagnostic))));
}

/** What `runChecks` leaves out. Each entry is a number of files. */
export interface Skipped {
  /** No rule applies to these, because they could not be read completely. */
  unreadable: number;
  /** Some rules do not apply to these, because they are for an older EFL. `release` is the last that it can be. */
  older: { release: '1.22' | '1.23'; files: number; rules: number }[];
}

export function findSkipped(input: CheckInput, options: CheckOptions = {}): Skipped {
  const files = filesOf(input);
  const checked = files.filter(({ isFullyRead }) => isFullyRead);
  const older = (
    [
      ['1.22', ERA.v1_18],
      ['1.23', ERA.v1_23],
    ] as const
  ).map(([release, era]) => ({
    release,
    files: checked.filter((file) => file.era === era).length,
    rules: RULES.filter(({ code, since }) => since > era && isEnabled(code, options)).length,
  }));
  return { unreadable: files.length - checked.length, older: older.filter((each) => each.files > 0 && each.rules > 0) };
}

function toDiagnostic(code: CheckCode, { place, ...finding }: Finding, source: SourceFile): Diagnostic {
  return diagnosticAt(source, place, { severity: CHECK_CODES[code].severity, code, ...finding });
}

function isEnabled(code: CheckCode, { style = false, rules = {} }: CheckOptions): boolean {
  if (rules[code]) return rules[code] !== 'off';
  return code in STYLE_CODES ? style : !(code in OPT_IN_CODES);
}

function subjectsOf({ source, tree, declarations, era }: CheckedFile): Subject[] {
  const classNodes = new Map<string, ClassNode>();
  // If a name is declared twice, the model has the first.
  for (const node of tree?.declarations.toReversed() ?? []) if ('implements' in node) classNodes.set(node.name, node);
  return declarations.map((declaration) => {
    const slots = slotUsesOf(declaration);
    const types = typeUsesOf(declaration, slots);
    return { declaration, classNode: classNodes.get(declaration.name), source, tree, era, slots, types };
  });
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
