/**
 * Doxygen takes a macro with arguments for the declared name, and merges the declarations that have it alike. Or it skips
 * the macro, and the return type with it. Only another run, in which such macros are expanded, brings those back.
 */
import { tokenizeC } from '../c-syntax/lexer.ts';
import { parseCDeclaration } from '../c-syntax/parse.ts';
import { looksLikeMacro, type WordRoles } from '../c-syntax/words.ts';
import type { WrittenDeclarations } from './declarations.ts';
import { isSourceFile } from './public-names.ts';
import type { CEntry, CItem } from './types.ts';

/** The macro that Doxygen took for an entry's name. */
export function misreadMacroOf(entry: CItem, written: WrittenDeclarations): string | undefined {
  const name = written.get(entry)?.name ?? '';
  return name !== entry.name && looksLikeMacro(name) ? name : undefined;
}

/** Doxygen skips a macro with arguments that has a line to itself, even if it holds the return type. */
export function lacksReturnType({ kind, name, tree }: CEntry): boolean {
  return kind === 'function' && tree.kind === 'unparsed' && tree.text.startsWith(`${name}(`) && !looksLikeMacro(name);
}

/** The values for Doxygen's PREDEFINED that let it read these entries. */
export function macrosToPredefine(
  entries: readonly CEntry[],
  written: WrittenDeclarations,
  roles: WordRoles,
): string[] {
  // The brackets around a type become words, and the reader makes brackets of them again.
  const asWords = (name: string): string => `${name}(x)=EODOC_OPEN_${name} x EODOC_CLOSE`;
  const misread = entries.flatMap((entry) => {
    const [name, text = ''] = [misreadMacroOf(entry, written), written.get(entry)?.text];
    if (!name || entry.tree.kind !== 'typed' || !text.includes(`${name}(`)) return [];
    const rest = parseCDeclaration(
      text.replace(new RegExp(`\\b${name}\\((?:[^()]|\\([^()]*\\))*\\)`), ''),
      entry.name,
      roles,
    );
    if (rest.kind === 'typed' && rest.name === entry.name) {
      // zlib's `OF((int a))` holds the parameters.
      if (rest.type.kind !== entry.tree.type.kind) return `${name}(x)=x`;
      return `${name}(...)=${/DEPRECATED/.test(name) ? 'DEPRECATED' : ''}`;
    }
    return asWords(name);
  });
  // Another run takes as long as the first, which the private code of a source file is not worth.
  const inHeaders = entries.filter(({ header }) => !isSourceFile(header));
  const wrappers = inHeaders.filter(({ name, tree }) => {
    if (tree.kind !== 'macro' || tree.parameters?.length !== 1 || roles(name) !== 'annotation') return false;
    const outsideBrackets = tree.body.replace(/\(.*\)/s, ' ');
    return tokenizeC(outsideBrackets).some(({ text }) => text === tree.parameters?.[0]);
  });
  return [
    ...new Set([...misread, ...(inHeaders.some(lacksReturnType) ? wrappers.map(({ name }) => asWords(name)) : [])]),
  ];
}
