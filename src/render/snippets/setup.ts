/** What a C file must have at its top, and on its compiler's command line, to use some declarations. */
import { BETA_MACRO } from '../../core/words.ts';
import { isUndefinedType } from '../../project/catalogue/eolian-symbols.ts';
import { headersOf } from '../../project/headers/header-of.ts';
import { definedMacro } from '../../project/headers/opt-in.ts';
import type { PublicHeader } from '../../project/headers/types.ts';
import type { Project } from '../../project/project.ts';

export interface Setup {
  defines: string[];
  headers: string[];
  packages: string[];
}

/**
 * The header of the first name serves for each other name that it reaches. If a later name's header reaches them all, it
 * stands alone, since two large headers may not compile together. `macros` are defined in any case.
 */
export function setupFor(project: Project, names: readonly string[], macros: readonly string[] = []): Setup {
  const offers = names.map((name) => headersOf(project, name)).filter(({ length }) => length > 0);
  const reachesAll = (header = ''): boolean => offers.every((each) => each.some((offer) => offer.header === header));
  const headers = new Set(
    offers
      .map(([first]) => first?.header)
      .filter(reachesAll)
      .slice(0, 1),
  );
  const used = offers.flatMap((each) => {
    const found = each.find(({ header }) => headers.has(header)) ?? each[0];
    headers.add(found?.header);
    return found ?? [];
  });
  const beta = names.map((name) => project.api.get(name)).some((each) => each?.beta && !isUndefinedType(each))
    ? [BETA_MACRO]
    : [];
  return setupOfHeaders(used, [...beta, ...used.flatMap(({ defines }) => defines), ...macros]);
}

export function setupOfHeaders(used: readonly PublicHeader[], macros = used.flatMap(({ defines }) => defines)): Setup {
  const byMacro = Map.groupBy(macros, definedMacro);
  return {
    defines: Array.from(byMacro, ([macro, defines]) => defines.find((each) => each !== macro) ?? macro),
    headers: [...new Set(used.map(({ header }) => header))],
    packages: [...new Set(used.map((each) => each.package))],
  };
}

export function includeLines({ defines, headers }: Setup): string[] {
  return [...defines.map((macro) => `#define ${macro}`), ...headers.map((header) => `#include <${header}>`)];
}

export function compileCommand({ packages }: Setup): string {
  return `cc program.c $(pkg-config --cflags --libs ${packages.join(' ')})`;
}

/** The first lines of a snippet, with the empty line after them. Without `--header`, only the defines are known. */
export function snippetStart(setup: Setup): string[] {
  const lines = includeLines(setup);
  const comment = setup.headers.length > 0 ? compileCommand(setup) : 'Before any #include:';
  return lines.length > 0 ? [`/* ${comment} */`, ...lines, ''] : [];
}
