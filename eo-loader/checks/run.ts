import type { Api } from '../model/api.ts';
import { derive } from '../model/derive.ts';
import { baseUsesOf } from '../model/relatives.ts';
import type { Class, Declaration } from '../model/types.ts';
import { diagnosticAt, sortDiagnostics, type Diagnostic, type Severity } from '../source/diagnostic.ts';
import type { SourceFile } from '../source/source-file.ts';
import { CHECK_CODES, OPT_IN_CODES, STYLE_CODES } from './codes.ts';
import { findEra } from './era.ts';
import type { Context, Rule, Subject } from './rule.ts';
import { RULES } from './rules.ts';
import { slotUsesOf } from './slots.ts';
import { typeUsesOf } from './type-uses.ts';
import { Written } from './written.ts';

export interface CheckInput {
  api: Api;
  sources: ReadonlyMap<string, SourceFile>;
  /** The loader's, so that nothing is reported that merely follows from one of them. */
  diagnostics?: readonly Diagnostic[];
}

export interface CheckOptions {
  /** Whether the conventions of EFL's writers are checked too. */
  style?: boolean;
  /** Whether beta classes and members count as unimplemented too. */
  unimplementedBeta?: boolean;
  /** A check that is named here runs, or does not, whatever its default. The caller applies the severity. */
  rules?: Readonly<Record<string, Severity | 'off'>>;
}

/** After one of these, the model of the file may be missing something. */
const LOSSY_CODES = new Set([
  'syntax',
  'syntax-too-old',
  'too-deep',
  'too-many-errors',
  'name-too-long',
  'inheritance-cycle',
]);

/** Checks what the loader accepts, but EFL's own tools do not. Includes are only consulted. Sorted by place. */
export function runChecks({ api, sources, diagnostics = [] }: CheckInput, options: CheckOptions = {}): Diagnostic[] {
  const lossy = new Set(diagnostics.filter(({ code }) => LOSSY_CODES.has(code)).map(({ file }) => file));
  const isWhole = (file: string): boolean => !lossy.has(sources.get(file)?.path ?? '');
  const context: Context = {
    api,
    unimplementedBeta: options.unimplementedBeta ?? false,
    isComplete: trackCompleteness(api, isWhole),
  };
  const checks = RULES.filter((rule) => isEnabled(rule, options)).map((rule) => ({ rule, check: rule.start(context) }));
  const found: Diagnostic[] = [];
  for (const subject of subjectsOf(api, sources, isWhole)) {
    for (const { rule, check } of checks) {
      if (subject.era < rule.since) continue;
      const { code } = rule;
      for (const { place, ...finding } of check(subject)) {
        found.push(
          diagnosticAt(subject.written.source, place, { severity: CHECK_CODES[code].severity, code, ...finding }),
        );
      }
    }
  }
  const reported = new Set(diagnostics.filter(({ code }) => code.startsWith('unknown-')).map(placeKey));
  return sortDiagnostics(found.filter((diagnostic) => !reported.has(placeKey(diagnostic))));
}

function isEnabled({ code }: Rule, { style = false, rules = {} }: CheckOptions): boolean {
  if (rules[code]) return rules[code] !== 'off';
  return code in STYLE_CODES ? style : !(code in OPT_IN_CODES);
}

function* subjectsOf(api: Api, sources: CheckInput['sources'], isWhole: (file: string) => boolean): Generator<Subject> {
  const eraOf = findEra(api);
  const byFile = new Map(api.declarations.map(({ place }): [string, Declaration[]] => [place.file, []]));
  for (const declaration of api.declarations) byFile.get(declaration.place.file)?.push(declaration);
  for (const [file, siblings] of byFile) {
    const source = sources.get(file);
    if (!source || !isWhole(file)) continue;
    const written = new Written(source);
    for (const declaration of siblings) {
      const slots = slotUsesOf(declaration);
      yield { declaration, siblings, written, era: eraOf(declaration), slots, types: typeUsesOf(declaration, slots) };
    }
  }
}

function trackCompleteness(api: Api, isWhole: (file: string) => boolean): Context['isComplete'] {
  return derive<Class, boolean>(
    (cls) => api.bases(cls),
    (cls, valueOf) =>
      isWhole(cls.place.file) &&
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
