import { diagnosticFor, hasErrors, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { readDoxygen } from '../doxygen/read.ts';
import { under, type InputCache } from '../input-cache.ts';
import type { ProjectSettings } from '../project.ts';
import { problem } from './codes.ts';
import { readDoxyfile, valuesOf, type Doxyfile } from './doxyfile.ts';
import { dependenciesOf } from './inputs.ts';
import type { Assignment } from './parse.ts';
import { runDoxygen } from './run.ts';
import type { OtherVersion } from './versions.ts';

/** A macro that Doxygen misreads may hide another. */
const MOST_RUNS = 3;

type Read = ReturnType<typeof readDoxygen>;

/** Gives what `--doxygen` would give for the XML of this Doxyfile. */
export async function loadDoxyfile(
  path: string,
  settings: ProjectSettings,
  cache: InputCache,
  publicFiles?: string[],
): Promise<Read> {
  const diagnostics: Diagnostic[] = [];
  const doxyfile = readDoxyfile(path, diagnostics);
  if (settings.doxygen !== undefined) {
    const hint = 'Keep --doxyfile to have eodoc run Doxygen, or --doxygen to read XML that you make.';
    diagnostics.push(diagnosticFor(path, problem('invalid-doxyfile', 'Both --doxyfile and --doxygen are set', hint)));
  }
  if (hasErrors(diagnostics)) return { diagnostics };
  const { roots, matters } = dependenciesOf(doxyfile);
  // A folder that was moved or replaced is reported as one path, which has no extension.
  const isInput = (changed: string): boolean => matters(changed) || (!/\.\w+$/.test(changed) && under(roots)(changed));
  const { otherVersion } = settings;
  const read = await cache.keep(
    'doxyfile',
    [doxyfile, otherVersion, publicFiles],
    () => runAndRead(doxyfile, otherVersion, publicFiles),
    isInput,
  );
  return { data: read.data, diagnostics: [...diagnostics, ...read.diagnostics] };
}

async function runAndRead(doxyfile: Doxyfile, other?: OtherVersion, publicFiles?: string[], run = 1): Promise<Read> {
  const failures: Diagnostic[] = [];
  const xml = await runDoxygen(doxyfile, failures, other);
  if (xml === undefined) return { diagnostics: failures };
  const { data, diagnostics } = readDoxygen({ doxygen: xml, publicFiles });
  const predefined = valuesOf(doxyfile.assignments, 'PREDEFINED');
  const macros = data?.macrosToPredefine.filter((macro) => !predefined.includes(macro)) ?? [];
  if (macros.length > 0 && run < MOST_RUNS) return runAndRead(expanding(doxyfile, macros), other, publicFiles, run + 1);
  // The user does not edit the XML, and its folder differs from one version to the next.
  const atDoxyfile = (each: Diagnostic): Diagnostic => {
    const { severity, code, message, hint, file } = each;
    const isInXml = severity === 'warning' && file.startsWith(xml);
    return isInXml ? diagnosticFor(doxyfile.path, { severity, code, message, hint }) : each;
  };
  return { data, diagnostics: diagnostics.map(atDoxyfile) };
}

/** The Doxyfile with these macros expanded too. */
function expanding(doxyfile: Doxyfile, macros: readonly string[]): Doxyfile {
  const isExpanding = /^(?:yes|true|1)$/i.test(valuesOf(doxyfile.assignments, 'MACRO_EXPANSION').join(''));
  const set = (tag: string, operator: string, value: string): Assignment => ({
    tag,
    operator,
    value,
    folder: doxyfile.folder,
    report: () => {},
  });
  const added = [
    ...(isExpanding ? [] : [set('MACRO_EXPANSION', '=', 'YES'), set('EXPAND_ONLY_PREDEF', '=', 'YES')]),
    ...macros.map((macro) => set('PREDEFINED', '+=', `"${macro}"`)),
  ];
  return { ...doxyfile, assignments: [...doxyfile.assignments, ...added] };
}
