/** The words before a declarator. Which of them is the type, and which the name, shows only once all have been read. */
import type { CCursor } from './cursor.ts';
import { isCWord, joinCTokens, type CToken } from './lexer.ts';
import type { CNamedType, CTagKeyword } from './tree.ts';
import {
  ATTRIBUTE_KEYWORD,
  isAnnotation,
  looksLikeMacro,
  QUALIFIER_WORD,
  STORAGE_WORD,
  TYPE_KEYWORD,
} from './words.ts';

/** A word with the brackets that follow it, or a struct, union or enum with its tag. */
export interface Specifier {
  word: string;
  inBrackets?: CToken[];
  tagged?: CNamedType;
  /** The places of its first token, and of the token after its last. */
  start: number;
  end: number;
}

/** {WORD ["(" ... ")"] | tagged | "[[" ... "]]"} */
export function parseSpecifiers(cursor: CCursor): Specifier[] {
  const found: Specifier[] = [];
  for (;;) {
    const [word, start] = [cursor.peek(), cursor.index];
    if (word === '[' && cursor.peek(1) === '[') {
      found.push({ word: '[[', inBrackets: cursor.bracketed(), start, end: cursor.index });
    } else if (!isCWord(word)) return found;
    else if (cursor.advance() === 'struct' || word === 'union' || word === 'enum') {
      found.push({ word, tagged: parseTagged(cursor, word as CTagKeyword), start, end: cursor.index });
    } else {
      const isCall = cursor.peek() === '(' && (word === '_Atomic' || !isKeyword(word));
      const takesBrackets = isCall && (ATTRIBUTE_KEYWORD.test(word) || !opensDeclarator(cursor));
      found.push({ word, inBrackets: takesBrackets ? cursor.bracketed() : undefined, start, end: cursor.index });
    }
  }
}

/** ("struct" | "union" | "enum") {attribute} [WORD] ["{" ... "}"] */
function parseTagged(cursor: CCursor, keyword: CTagKeyword): CNamedType {
  while (ATTRIBUTE_KEYWORD.test(cursor.peek()) && cursor.advance()) cursor.bracketed();
  const name = isCWord(cursor.peek()) ? cursor.advance() : '';
  if (cursor.peek() !== '{') return name ? { kind: 'named', keyword, name } : cursor.fail();
  cursor.bracketed();
  return { kind: 'named', keyword, name, hasBody: true };
}

/** Whether the next brackets are as in `(*f)`, `(CALL *f)(int)` or `(f)(int)`, and hold no parameters or arguments. */
export function opensDeclarator(cursor: CCursor): boolean {
  const start = cursor.index;
  const [first, second] = cursor.bracketed();
  // In `EXPORT(Item) (*f)(void)` it is the second pair that has the name.
  const hasSuffix =
    (cursor.peek() === '(' && cursor.peek(1) !== '*') || (cursor.peek() === '[' && cursor.peek(1) !== '[');
  cursor.index = start;
  if (first?.text === '*' || (first?.text === '(' && second?.text === '*')) return true;
  if (first && !second && looksLikeMacro(first.text) && looksLikeMacro(cursor.peek(-1))) return false;
  return hasSuffix && first !== undefined && !isKeyword(first.text);
}

function isKeyword(word: string): boolean {
  return TYPE_KEYWORD.test(word) || QUALIFIER_WORD.test(word) || STORAGE_WORD.test(word);
}

function mayNameType({ word, inBrackets }: Specifier): boolean {
  const isQualifier = QUALIFIER_WORD.test(word) && !inBrackets;
  return !isQualifier && !STORAGE_WORD.test(word) && !ATTRIBUTE_KEYWORD.test(word);
}

/** What is known of the name that a declarator declares. */
export interface NameHint {
  /** Parameters and padding may have no name. */
  isOptional: boolean;
  /** What another reader took for the name. It settles what the words themselves leave open. */
  likely?: string;
}

/** Finds the declared name among the words. Those before it belong to the type, and those after it are attributes. */
export function findDeclaredName(
  cursor: CCursor,
  words: readonly Specifier[],
  { isOptional, likely }: NameHint,
  needsType: boolean,
): Specifier | undefined {
  const annotates = ({ word }: Specifier): boolean => isAnnotation(word, cursor.roles, false);
  const named = words.filter(mayNameType);
  const unannotated = named.filter((each) => !annotates(each) || (!isOptional && each.inBrackets));
  // An annotation stands for the type only if a name is needed, and no other word is left.
  const type = needsType ? (isOptional || unannotated.length > 1 ? unannotated : named)[0] : undefined;
  if (needsType && !type) return undefined;
  const lastOfType = words.findLastIndex(
    (each) => each === type || each.tagged || (isKeyword(each.word) && /[a-z]/.test(each.word)),
  );
  const candidates = words.slice(lastOfType + 1).filter((each) => named.includes(each) || each.word === likely);
  // In `Callback get NONNULL(1)` the brackets hold no parameters, so their macro is not a function's name.
  const usable = candidates.filter(
    ({ word, inBrackets }) => !ATTRIBUTE_KEYWORD.test(word) && !/^[\d("]/.test(inBrackets?.[0]?.text ?? ''),
  );
  const plain = usable.filter(({ word }) => !looksLikeMacro(word));
  const hinted = usable.findLast(({ word }) => word === likely);
  // In `EXPORT Item NAME` the plain word is the type, but in `int name ALIGNED` it is the name.
  const isHintLikely = hinted && !annotates(hinted) && (plain.length === 0 || looksLikeMacro(type?.word ?? ''));
  if (hinted && (plain.includes(hinted) || usable.length === 1)) return hinted;
  return (
    plain.find((each) => each.inBrackets) ??
    (isHintLikely ? hinted : plain.at(-1)) ??
    usable.find((each) => !annotates(each) && each.inBrackets) ??
    usable.find((each) => !annotates(each))
  );
}

/** The words that make the type. A macro stays unless it is known to be an annotation, so no part of the type is lost. */
export function typeSpecifiers({ roles }: CCursor, words: readonly Specifier[]): Specifier[] {
  const named = words.filter(mayNameType);
  const isCertain = named.some(({ word }) => !looksLikeMacro(word) && !isAnnotation(word, roles));
  return named.filter(({ word, inBrackets }) => !isAnnotation(word, roles, isCertain || inBrackets !== undefined));
}

/** Where no word is left for the type, an annotation holds it, as `EXPORT(int)` does, or is the type after all. */
export function standInForType(words: readonly Specifier[]): Specifier | undefined {
  const named = words.filter(mayNameType);
  const wrappers = named.filter(({ inBrackets }) => inBrackets);
  return wrappers.findLast(({ word }) => !/DEPRECATED/i.test(word)) ?? wrappers.at(-1) ?? named.at(-1);
}

export function namedTypeOf(cursor: CCursor, all: readonly Specifier[], type: readonly Specifier[]): CNamedType {
  const tagged = type.find((each) => each.tagged)?.tagged;
  // Beside a tag, a macro can only be a qualifier.
  const isQualifier = (each: Specifier): boolean =>
    type.includes(each) ? Boolean(tagged) && !each.tagged : QUALIFIER_WORD.test(each.word);
  const qualifiers = all.filter(isQualifier).map(printSpecifier);
  const last = type.at(-1) ?? cursor.fail();
  if (tagged && !last.tagged && !looksLikeMacro(last.word)) cursor.fail();
  return {
    ...(tagged ?? { kind: 'named', name: type.map(printSpecifier).join(' ') }),
    ...(qualifiers.length > 0 && { qualifiers }),
  };
}

export function printSpecifier({ word, inBrackets }: Specifier): string {
  return inBrackets ? `${word}(${joinCTokens(inBrackets)})` : word;
}
