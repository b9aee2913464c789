/** Finds the problems that a change adds. Lines and files can move, so problems are matched by their owner and text. */
import { resolve } from 'node:path';
import { runChecks } from '../../../eo-loader/checks/run.ts';
import { unresolvedIn } from '../../../eo-loader/diff/unresolved.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { diagnosticAt, sortDiagnostics, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import type { Settings } from '../../core/settings.ts';
import { findRemovedUses, type RemovedUse } from '../../project/changes/removed-uses.ts';
import type { LoadedProject } from '../../project/changes/versions.ts';
import type { Reference } from '../../project/project.ts';
import { applyRules } from '../../project/rules.ts';

type Rules = Settings['rules'];

/** A problem, and the name of the declaration that contains it. That is empty for a problem outside Eolian. */
interface Found {
  diagnostic: Diagnostic;
  owner: string;
}

/** `uses` are those of the names that `after` removes. Each is among the problems, in place of a vaguer warning. */
export function findNewProblems(
  before: LoadedProject,
  after: LoadedProject,
  rules: Rules,
): { problems: Diagnostic[]; old: Diagnostic[]; uses: RemovedUse[] } {
  const fresh =
    before.project.settings.model || after.project.settings.model
      ? compareWithExport(before, after, rules)
      : subtract(withOwners(after.project, after.diagnostics), withOwners(before.project, before.diagnostics));
  const uses = findRemovedUses(before.project, after.project);
  const used = new Set(uses.map(({ name, diagnostic }) => `${diagnostic.file}\0${name}`));
  const isNew = new Set(fresh.map(({ diagnostic }) => diagnostic));
  const others = [...isNew].filter(
    ({ code, file, message }) => code !== 'unknown-api-name' || !used.has(`${file}\0${message.split("'")[1]}`),
  );
  const problems = applyRules(sortDiagnostics([...others, ...uses.map(({ diagnostic }) => diagnostic)]), rules);
  return { problems, old: after.diagnostics.filter((each) => !isNew.has(each)), uses };
}

/** An exported model has no source text, so both sides get only the checks that work on a model. */
function compareWithExport(before: LoadedProject, after: LoadedProject, rules: Rules): Found[] {
  const fresh = subtract(modelWarningsOf(after.project, rules), modelWarningsOf(before.project, rules));
  if (after.project.settings.model) return fresh;
  const keyOf = ({ diagnostic: { file, line, column, code } }: Found): string => [file, line, column, code].join('\0');
  const places = new Set(fresh.map(keyOf));
  const isInNewDeclaration = ({ owner }: Found): boolean => owner !== '' && !before.project.api.whole.get(owner);
  return withOwners(after.project, after.diagnostics).filter(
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
  return withOwners({ api, sources }, [...diagnostics, ...runChecks({ api, sources, diagnostics }, { rules })]);
}

function withOwners({ api, sources }: Pick<Reference, 'api' | 'sources'>, diagnostics: Diagnostic[]): Found[] {
  const inOrder = api.whole.declarations.toSorted(
    (a, b) => a.place.line - b.place.line || a.place.column - b.place.column,
  );
  const byPath = Map.groupBy(inOrder, ({ place }) => sources.get(place.file)?.path);
  return diagnostics.map((diagnostic) => ({
    diagnostic,
    owner: ownerOf(diagnostic, byPath.get(diagnostic.file) ?? []),
  }));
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
 * Returns the problems of `after` that `before` lacks. Among equal problems, those on an unchanged line are matched
 * first. Outside Eolian, such a line may also have moved to another file, as it does when a guide is renamed.
 */
function subtract(after: Found[], before: Found[]): Found[] {
  const textOf = ({ owner, diagnostic: { code, message } }: Found): string =>
    [owner, code, message.replace(/\S+\.\w+(?::\d+)+|\bline \d+/g, '')].join('\0');
  const fileOf = ({ owner, diagnostic }: Found): string => (owner ? '' : resolve(diagnostic.file));
  const lineOf = ({ diagnostic }: Found): string | undefined => diagnostic.excerpt?.text.trim();
  let rest = { after, before };
  for (const parts of [
    [textOf, fileOf, lineOf],
    [textOf, fileOf],
    [textOf, lineOf],
  ]) {
    const keyOf = (found: Found): string => parts.map((partOf) => partOf(found)).join('\0');
    const unmatched = Map.groupBy(rest.before, keyOf);
    const fresh = rest.after.filter((found) => !unmatched.get(keyOf(found))?.pop());
    rest = { after: fresh, before: [...unmatched.values()].flat() };
  }
  return rest.after;
}
