import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { isOwn, type ApiSymbol } from '../catalogue/symbols.ts';
import { programPagesOf } from '../doxygen/lookup.ts';
import type { Reference } from '../project.ts';
import { symbolOfKey } from './keys.ts';
import type { Examples, ExampleScan } from './types.ts';

/** Finds the programs that use this site's API, and warns if there are none. */
export function linkExamples(
  reference: Reference,
  scan: ExampleScan,
): { examples: Examples; diagnostics: Diagnostic[] } {
  const { names, settings } = reference;
  const described = programPagesOf(reference);
  const published = new Set(
    scan.programs.filter(
      ({ name, uses }) => described.has(name) || [...uses.keys()].some((key) => ownSymbol(names, key)),
    ),
  );
  const { length } = scan.programs;
  const warning = diagnosticFor(settings.examples ?? '', {
    severity: 'warning',
    code: 'no-examples',
    message: length > 0 ? 'No C file in this folder uses the documented API' : 'This folder has no .c file',
    hint: 'Give the folder that holds your C programs. For programs that use only hand-written C, add --doxygen.',
  });
  return { examples: { scan, published }, diagnostics: published.size === 0 && scan.isFolder ? [warning] : [] };
}

/** What a name that a program uses stands for, if that is documented on this site and not on its built-in page. */
export function ownSymbol(names: Catalogue, key: string): ApiSymbol | undefined {
  const symbol = symbolOfKey(names, key);
  return symbol && isOwn(symbol) ? symbol : undefined;
}
