/** What the words of a declaration are. No macro is expanded, so its definition or else its name has to tell. */
import { isCWord, tokenizeC } from './lexer.ts';
import type { CDeclaration, CMacro } from './tree.ts';

/** An `annotation` exports a name or gives it attributes. A `type` is a type, or a part of one. */
export type WordRoles = (word: string) => 'annotation' | 'type' | undefined;

export const STORAGE_WORD =
  /^(?:typedef|extern|static|register|_*inline_*|__forceinline|_Noreturn|_Thread_local|thread_local|__thread|constexpr)$/;
export const TYPE_KEYWORD =
  /^(?:void|char|short|int|long|float|double|_*signed_*|unsigned|bool|_Bool|_Complex|__int\d+)$/;
/** A macro that is named after a qualifier counts as one. */
export const QUALIFIER_WORD = /^(?:_*(?:const|volatile|restrict)_*|_Atomic|(?:\w+_)?(?:CONST|VOLATILE|RESTRICT))$/;
export const ATTRIBUTE_KEYWORD = /^(?:__attribute_*|_{1,2}declspec|_*asm_*|__extension__|_Alignas|alignas|\[\[)$/;

const ANNOTATING =
  '(?:API|APIENTRY|EXPORT(?:ED)?|IMPORT|CALL|CALLCONV|DECLS?|DECLARE|DECLSPEC|EXTERN|PUBLIC|PUBFUN|PUBVAR|INLINE|DEPRECATED|UNUSED|NONNULL|NORETURN|UNUSED_RESULT)';
const HAS_ANNOTATING_PART = new RegExp(`^[A-Z0-9_]*${ANNOTATING}(?:_[A-Z0-9_]*)?$|^__(?:cdecl|stdcall|fastcall)$`);
const NAMES_NO_TYPE = new RegExp(`${ANNOTATING}$|DEPRECATED`);
const NAMED_AFTER_KEYWORD = /(?:^|_)(?:const|volatile|restrict|(?:un)?signed|complex|atomic|struct)$/i;

/** Whether a word is written as macros and the compiler's own words are. */
export function looksLikeMacro(word: string): boolean {
  return /^_*[A-Z][A-Z0-9_]*$|^__/.test(word);
}

/** Whether a word says nothing of a type. `isBesideType` tells that another word is certainly the type. */
export function isAnnotation(word: string, roles: WordRoles, isBesideType = true): boolean {
  if (ATTRIBUTE_KEYWORD.test(word)) return true;
  const role = roles(word);
  if (role) return role === 'annotation';
  return HAS_ANNOTATING_PART.test(word) && (isBesideType || NAMES_NO_TYPE.test(word));
}

/** Learns the roles of words from a library's own macros. */
export function rolesFromMacros(declarations: readonly CDeclaration[]): WordRoles {
  const macros = Map.groupBy(
    declarations.filter((each) => each.kind === 'macro'),
    ({ name }) => name,
  );
  const known = new Map<string, ReturnType<WordRoles>>();
  let depth = 0;
  const roles: WordRoles = (word) => {
    const definitions = macros.get(word);
    if (!definitions || known.has(word) || depth > 100) return known.get(word);
    // A macro may name itself.
    known.set(word, undefined);
    depth++;
    const annotates = !NAMED_AFTER_KEYWORD.test(word) && definitions.every((macro) => onlyAnnotates(macro, roles));
    depth--;
    return known.set(word, annotates ? 'annotation' : 'type').get(word);
  };
  return roles;
}

/** Whether the body has only storage words, annotations and the macro's own parameters. */
function onlyAnnotates({ body, parameters = [] }: CMacro, roles: WordRoles): boolean {
  let depth = 0;
  let previous = '';
  return tokenizeC(body).every(({ text }) => {
    const opens = text === '[' || (text === '(' && (depth > 0 || isAnnotation(previous, roles)));
    if (opens) depth++;
    const isInside = depth > 0;
    if (text === ')' || text === ']') depth--;
    previous = text;
    if (isInside || text === '"C"' || parameters.includes(text)) return true;
    return isCWord(text) && text !== 'typedef' && (STORAGE_WORD.test(text) || isAnnotation(text, roles));
  });
}

/** Whether a macro exists to export or annotate declarations. One with no body may as well tell of a feature. */
export function isExportMacro({ name, body, parameters = [] }: CMacro, roles: WordRoles): boolean {
  const hasOwnWords = tokenizeC(body).some(({ text }) => !parameters.includes(text));
  return roles(name) === 'annotation' && (hasOwnWords || HAS_ANNOTATING_PART.test(name));
}
