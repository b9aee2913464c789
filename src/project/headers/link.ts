import { posix } from 'node:path';
import type { Api } from '../../../eo-loader/model/api.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { firstFew } from '../../core/words.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import { isUndefinedType } from '../catalogue/eolian-symbols.ts';
import { offerOf, unconditionalFirst } from './offer.ts';
import type { Headers, HeaderScan, PublicHeader, ScannedHeader } from './types.ts';

const MOST_NAMED_INCLUDES = 5;

/** Gives each declaration the headers that reach it, and reports the headers that reach none. */
export function linkHeaders(
  { api, names }: { api: Api; names?: Pick<Catalogue, 'isDeclaredInC'> },
  scan: HeaderScan,
): { headers: Headers; headerScan: HeaderScan; diagnostics: Diagnostic[] } {
  const headers = new Map<string, PublicHeader[]>();
  const empty = new Set(
    scan.headers.filter(({ declaredIn }) => ![...declaredIn.keys()].some((name) => names?.isDeclaredInC(name))),
  );
  const { declarations } = api.whole.model;
  // If no hand-written declaration was seen at all, those headers are out of sight, and the Eolian file must do.
  const seesHandWritten = declarations
    .map(handWrittenName)
    .some((cName) => cName && scan.headers.some(({ reached }) => reached.has(cName)));
  for (const declaration of declarations) {
    const cName = seesHandWritten && handWrittenName(declaration);
    const keys = cName ? [cName] : generatedHeadersOf(declaration);
    const offers = scan.headers.flatMap((scanned) => {
      const offer = offerOf(scanned, keys, declaration.beta && !isUndefinedType(declaration));
      if (offer && !declaration.included) empty.delete(scanned);
      return offer ?? [];
    });
    if (offers.length > 0) headers.set(declaration.name, unconditionalFirst(offers));
  }
  return {
    headers,
    headerScan: scan,
    diagnostics: api.whole.declarations.length > 0 ? Array.from(empty, reportEmpty) : [],
  };
}

/** `eolian_gen` writes nothing for what is `@extern` or an `__undefined_type`. This gives the C name of such a thing. */
function handWrittenName(declaration: Declaration): string | undefined {
  if (isClass(declaration)) return undefined;
  const isHandWritten = declaration.extern || isUndefinedType(declaration);
  return isHandWritten ? ('cMacro' in declaration ? declaration.cMacro : declaration.cName) : undefined;
}

/** A legacy header has the types of its `.eo` file, but not the class's functions. */
function generatedHeadersOf(declaration: Declaration): string[] {
  const file = posix.basename(declaration.place.file);
  return isClass(declaration) ? [`${file}.h`] : [`${file}.h`, `${file}.legacy.h`];
}

function reportEmpty({ file, notFound }: ScannedHeader): Diagnostic {
  const named = firstFew(notFound, MOST_NAMED_INCLUDES);
  const missing = named && ` These includes were not found: ${named}.`;
  return diagnosticFor(file, {
    severity: 'warning',
    code: 'empty-header',
    message: 'This header brings in none of the documented declarations',
    hint: `It must include a .eo.h or .eot.h file of the sources, itself or through other headers.${missing}`,
  });
}
