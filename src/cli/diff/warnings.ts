/** Finds the warnings that a change adds. Lines and files can move, so warnings are matched by declaration and text. */
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { unresolvedIn } from '../../../eo-loader/diff/unresolved.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { diagnosticAt, sortDiagnostics, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import type { Settings } from '../../core/settings.ts';
import type { Version } from '../../project/changes/versions.ts';
import type { Reference } from '../../project/project.ts';
import { applyRules } from '../../project/rules.ts';

type Rules = Settings['rules'];
type Side = Required<Version>;

/** A warning, and the name of the declaration that contains it. */
interface Found {
  diagnostic: Diagnostic;
  owner: string;
}

export function newWarnings(before: Side, after: Side, rules: Rules): Diagnostic[] {
  const fresh =
    before.project.settings.model || after.project.settings.model
      ? compareWithExport(before, after, rules)
      : subtract(warningsOf(after.project, after.diagnostics), warningsOf(before.project, before.diagnostics));
  return applyRules(sortDiagnostics(fresh.map(({ diagnostic }) => diagnostic)), rules);
}

/** An exported model has no source text, so both sides get only the checks that work on a model. */
function compareWithExport(before: Side, after: Side, rules: Rules): Found[] {
  const fresh = subtract(modelWarningsOf(after.project, rules), modelWarningsOf(before.project, rules));
  if (after.project.settings.model) return fresh;
  const keyOf = ({ diagnostic: { file, line, column, code } }: Found): string => [file, line, column, code].join('\0');
  const places = new Set(fresh.map(keyOf));
  const isInNewDeclaration = ({ owner }: Found): boolean => owner !== '' && !before.project.api.whole.get(owner);
  return warningsOf(after.project, after.diagnostics).filter(
    (found) => places.has(keyOf(found)) || isInNewDeclaration(found),
  );
}

function modelWarningsOf(reference: Reference, rules: Rules): Found[] {
  const api = reference.api.whole;
  const blank = (file: string): SourceFile => new SourceFile(file, reference.sources.get(file)?.path ?? file, '');
  const sources = new Map(api.model.declarations.map(({ place: { file } }) => [file, blank(file)]));
  const diagnostics = unresolvedIn(api).map(({ code, name, place }) =>
    diagnosticAt(sources.get(place.file) ?? blank(place.file), place, {
      severity: 'warning',
      code,
      message: `Unknown name '${name}'`,
    }),
  );
  return warningsOf({ api, sources }, [...diagnostics, ...runChecks({ api, sources, diagnostics }, { rules })]);
}

function warningsOf({ api, sources }: Pick<Reference, 'api' | 'sources'>, diagnostics: Diagnostic[]): Found[] {
  const inOrder = api.whole.declarations.toSorted(
    (a, b) => a.place.line - b.place.line || a.place.column - b.place.column,
  );
  const byPath = Map.groupBy(inOrder, ({ place }) => sources.get(place.file)?.path);
  return diagnostics
    .filter(({ severity }) => severity === 'warning')
    .map((diagnostic) => ({ diagnostic, owner: ownerOf(diagnostic, byPath.get(diagnostic.file) ?? []) }));
}

/**
 * Finds the last declaration that starts before the warning. A warning about a tag comes before the name, so the first
 * declaration on the same line wins.
 */
function ownerOf({ line, column }: Diagnostic, inOrder: readonly Declaration[]): string {
  let [low, high] = [0, inOrder.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { place } = inOrder[middle] as Declaration;
    if ((place.line - line || place.column - column) <= 0) low = middle + 1;
    else high = middle;
  }
  const [last, next] = [inOrder[low - 1], inOrder[low]];
  return (next?.place.line === line && last?.place.line !== line ? next : last)?.name ?? '';
}

/**
 * Returns the warnings of `after` that `before` lacks. Among equal warnings, those on an unchanged line are matched
 * first.
 */
function subtract(after: Found[], before: Found[]): Found[] {
  const byText = ({ owner, diagnostic: { code, message } }: Found): string =>
    [owner, code, message.replace(/\S+\.eot?(?::\d+)+|\bline \d+/g, '')].join('\0');
  const byLine = (found: Found): string => `${byText(found)}\0${found.diagnostic.excerpt?.text.trim()}`;
  let rest = { after, before };
  for (const keyOf of [byLine, byText]) {
    const unmatched = Map.groupBy(rest.before, keyOf);
    const fresh = rest.after.filter((found) => !unmatched.get(keyOf(found))?.pop());
    rest = { after: fresh, before: [...unmatched.values()].flat() };
  }
  return rest.after;
}
