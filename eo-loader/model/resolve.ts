import { problem } from '../source/codes.ts';
import { compareText, type Diagnostic } from '../source/diagnostic.ts';
import { releaseChooser } from '../syntax/releases.ts';
import type { FileNode } from '../syntax/tree.ts';
import { Aliases } from './aliases.ts';
import { Api } from './api.ts';
import { buildDeclaration } from './build-declaration.ts';
import { DeclarationIndex } from './declaration-index.ts';
import type { ForeignSymbols } from './foreign.ts';
import { Hierarchy } from './hierarchy.ts';
import { stemOf, type Includes } from './includes.ts';
import { inheritDocs } from './inherit-docs.ts';
import { prefixesOf } from './members.ts';
import { References } from './references.ts';
import { Reporter } from './reporter.ts';
import { DeclarationScope, type Resolver } from './scope.ts';
import type { Declaration } from './types.ts';
import { Values } from './values.ts';

/** Builds the resolved model from syntax trees. */
export function resolve(
  files: readonly FileNode[],
  includes: Includes,
  foreign: ForeignSymbols,
  diagnostics: Diagnostic[],
): Api {
  const reporter = new Reporter(
    files.map(({ source }) => source),
    diagnostics,
  );
  const releaseOf = releaseChooser(files);
  const index = new DeclarationIndex(files, includes, releaseOf, diagnostics);
  const aliases = new Aliases(index, reporter);
  const hierarchy = new Hierarchy(index, foreign, reporter);
  const references = new References(index, hierarchy, foreign, reporter);
  const values = new Values(index, aliases, foreign, reporter);
  const resolver: Resolver = { index, foreign, reporter, aliases, hierarchy, references, values };

  const built = new Map<string, Declaration>();
  for (const [name, entry] of index.entries) {
    const scope = new DeclarationScope(resolver, entry, releaseOf(entry.file.releases));
    const { context } = entry.node;
    built.set(name, buildDeclaration(entry, context && built.get(context.name)?.since, scope));
  }
  const api = new Api({ declarations: [...built.values()].toSorted((a, b) => compareText(a.name, b.name)) });
  inheritDocs(api);

  // An import may name a file of a linked site's library, and such a site does not list its file names.
  if (foreign.size === 0) reportUnknownImports(files, includes, reporter);
  reportCaseClashes(api.declarations, reporter);
  reporter.addIncludeHint();
  return api;
}

function reportUnknownImports(files: readonly FileNode[], includes: Includes, reporter: Reporter): void {
  const stems = new Set(files.map(({ source }) => stemOf(source.name)));
  for (const use of files.flatMap(({ imports }) => imports)) {
    if (stems.has(use.name) || includes.hasStem(use.name)) continue;
    reporter.unknown('unknown-import', use, `There is no file '${use.name}.eot' or '${use.name}.eo'`, () => stems);
  }
}

/** Reports names that differ only by case. Namespaces are compared too, because each has a page. */
function reportCaseClashes(declarations: readonly Declaration[], reporter: Reporter): void {
  const seen = new Set<string>();
  const firstSpelling = new Map<string, string>();
  for (const { name, place } of declarations) {
    for (const spelling of prefixesOf(`${name}.`)) {
      if (seen.has(spelling)) continue;
      seen.add(spelling);
      const other = firstSpelling.get(spelling.toLowerCase());
      if (other === undefined) firstSpelling.set(spelling.toLowerCase(), spelling);
      else {
        const hint = 'Rename one: their macros clash in C, and the address of one page gets a suffix.';
        reporter.report(
          place,
          problem('case-clash', `'${spelling}' and '${other}' differ only by case`, hint, name.length),
        );
      }
    }
  }
}
