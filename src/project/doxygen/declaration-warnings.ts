/** Says where the entries that are shown may not be what the headers declare. */
import type { Diagnostic, Problem } from '../../../eo-loader/source/diagnostic.ts';
import { firstFew } from '../../core/words.ts';
import type { CDeclaration } from '../c-syntax/tree.ts';
import { problem } from './codes.ts';
import type { WrittenDeclarations } from './declarations.ts';
import { lacksReturnType, misreadMacroOf } from './misread-macros.ts';
import type { CEntry, CItem } from './types.ts';

const NAMES_SHOWN = 3;
const LONGEST_QUOTE = 100;

/** `guessed` has the fields whose inner fields had to be guessed. The warnings are at the headers' own lines. */
export function declarationWarnings(
  shown: readonly CEntry[],
  written: WrittenDeclarations,
  guessed: ReadonlySet<CDeclaration>,
): Diagnostic[] {
  // The header itself is not read, so the excerpt is the declaration as it is shown.
  const warn = (entry: CEntry | undefined, found: Problem, item: CItem | undefined = entry): Diagnostic[] => {
    if (!entry || !item) return [];
    const text = (item.declaration || item.name).replace(/\s+/g, ' ').slice(0, LONGEST_QUOTE).toWellFormed();
    return [
      {
        ...found,
        file: entry.header,
        line: item.line || 1,
        column: 1,
        length: text.length,
        excerpt: { text, firstColumn: 1 },
      },
    ];
  };
  const namesOf = (entries: readonly CEntry[]): string =>
    firstFew(
      entries.map(({ name }) => `'${name}'`),
      NAMES_SHOWN,
    );
  const unclear = shown.filter((entry) => [entry, ...entry.members].some(({ tree }) => guessed.has(tree)));
  const untyped = shown.filter(lacksReturnType);
  const warnings = shown.flatMap((entry) => {
    const unparsed = [entry, ...entry.members].filter(
      ({ tree }) => tree.kind === 'unparsed' && !lacksReturnType(entry),
    );
    const macro = misreadMacroOf(entry, written);
    return [
      ...unparsed.flatMap((item) => warn(entry, unparsedProblem(item), item)),
      ...(macro ? warn(entry, misreadProblem(macro)) : []),
    ];
  });
  return [
    // One fix serves every place that has the same message.
    ...[...Map.groupBy(warnings, ({ message }) => message).values()].flatMap((alike) => alike.slice(0, 1)),
    ...warn(untyped[0], untypedProblem(namesOf(untyped))),
    ...warn(unclear[0], unclearProblem(namesOf(unclear))),
  ];
}

function untypedProblem(names: string): Problem {
  return problem(
    'doxygen-unparsed-declaration',
    `Doxygen gives no return type for these functions, so they are shown without one: ${names}`,
    'If a macro holds the type, set MACRO_EXPANSION = YES in the Doxyfile, and add "THE_MACRO(x)=x" to PREDEFINED.',
  );
}

function unparsedProblem({ name }: CItem): Problem {
  return problem(
    'doxygen-unparsed-declaration',
    `Cannot parse the declaration of '${name}', so it is shown as Doxygen gave it`,
    'If it has a macro, set MACRO_EXPANSION = YES in the Doxyfile, and define the macro in PREDEFINED.',
  );
}

function unclearProblem(names: string): Problem {
  return problem(
    'doxygen-unclear-fields',
    `Doxygen mixes the fields of inner structs and unions with the others, so some may be misplaced or absent in ${names}`,
    'Set INLINE_SIMPLE_STRUCTS = YES in the Doxyfile.',
  );
}

function misreadProblem(name: string): Problem {
  return problem(
    'doxygen-misread-macro',
    `Doxygen takes the macro '${name}' for the declared name, and merges the declarations that have it alike, so names may be absent`,
    `Set MACRO_EXPANSION = YES in the Doxyfile, and add the macro to PREDEFINED: "${name}(x)=x" if it holds the type, or else "${name}(x)=" or "${name}=".`,
  );
}
