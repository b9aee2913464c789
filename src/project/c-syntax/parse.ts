/** Parses one C declaration as it stands in a header, with its macros not expanded. There is a function for each rule. */
import { CCursor, NOT_A_DECLARATION } from './cursor.ts';
import { isCWord, joinCTokens } from './lexer.ts';
import {
  findDeclaredName,
  namedTypeOf,
  opensDeclarator,
  parseSpecifiers,
  printSpecifier,
  standInForType,
  typeSpecifiers,
  type NameHint,
  type Specifier,
} from './parse-specifiers.ts';
import type { CFunctionType, CType, CTypedName, CUnparsed } from './tree.ts';
import { ATTRIBUTE_KEYWORD, isAnnotation, STORAGE_WORD, type WordRoles } from './words.ts';

/** A declarator is read from the outside in, and gives the name with a way to build its type on that of the specifiers. */
interface Declarator {
  name: string;
  derive: (base: CType) => CType;
}

/** The state of one declaration or parameter. */
interface Declaring extends NameHint {
  /** Every word outside its parameters, which may have annotations of their own. */
  words: Specifier[];
}

/** declaration = typed [":" expression] ["=" expression] [";"] */
export function parseCDeclaration(
  text: string,
  likely = '',
  roles: WordRoles = () => undefined,
): CTypedName | CUnparsed {
  const cursor = new CCursor(text, roles);
  try {
    const isOptional = cursor.until(':', '=', '').length > 0 && cursor.peek() === ':';
    cursor.index = 0;
    const tree = parseTyped(cursor, { isOptional, likely });
    if (cursor.accept(':')) tree.bitWidth = joinCTokens(cursor.until('=', ';', ''));
    if (cursor.accept('=')) tree.initializer = joinCTokens(cursor.until(';', ''));
    cursor.accept(';');
    const mayLackName = isOptional || (tree.type.kind === 'named' && tree.type.hasBody);
    return cursor.peek() === '' && (tree.name !== '' || mayLackName) ? tree : cursor.fail();
  } catch (error) {
    if (error !== NOT_A_DECLARATION) throw error;
    return { kind: 'unparsed', name: likely, text };
  }
}

/** typed = specifiers declarator */
function parseTyped(cursor: CCursor, hint: NameHint, unwrapped: Specifier[] = []): CTypedName {
  const start = cursor.index;
  const declaring: Declaring = { ...hint, words: [...unwrapped] };
  const words = parseWordsBeforeName(cursor, declaring, true);
  let type = typeSpecifiers(cursor, words);
  const standIn = type.length === 0 ? standInForType(words) : undefined;
  if (standIn?.inBrackets) {
    cursor.replace(standIn.start, standIn.end, standIn.inBrackets);
    cursor.index = start;
    return cursor.nested(() => parseTyped(cursor, hint, [...unwrapped, standIn]));
  }
  if (standIn) type = [standIn];
  const base = namedTypeOf(cursor, words, type);
  const { name, derive } = parseDeclarator(cursor, declaring);
  declaring.words.push(...parseSpecifiers(cursor));
  const storage = words.map(({ word }) => word).filter((word) => STORAGE_WORD.test(word) && word !== 'extern');
  return {
    kind: 'typed',
    name,
    type: derive(base),
    ...(storage.length > 0 && { storage: [...new Set(storage)] }),
    ...(declaring.words.some((each) => !type.includes(each) && deprecates(each)) && { deprecated: true }),
  };
}

function deprecates({ word, inBrackets = [] }: Specifier): boolean {
  if (!ATTRIBUTE_KEYWORD.test(word)) return /(?<!NOT?_|UN)DEPRECATED/i.test(word);
  return inBrackets.some(({ text }) => /^_*deprecated_*$/.test(text));
}

/** Reads words, and stops before the declared name if that is one of them. */
function parseWordsBeforeName(cursor: CCursor, declaring: Declaring, needsType: boolean): Specifier[] {
  let words = parseSpecifiers(cursor);
  const nameIsLater = cursor.peek() === '*' || (cursor.peek() === '(' && opensDeclarator(cursor));
  // No function returns an array, so the brackets in `STACK_OF(X) [2]` belong to a type.
  const endsWithType = cursor.peek() === '[' && words.at(-1)?.inBrackets !== undefined;
  const name = nameIsLater || endsWithType ? undefined : findDeclaredName(cursor, words, declaring, needsType);
  if (name) {
    cursor.index = name.start;
    words = words.slice(0, words.indexOf(name));
  }
  declaring.words = declaring.words.concat(words);
  return words;
}

/** declarator = "*" {qualifier} declarator | [NAME | "(" {convention} declarator ")"] suffixes */
function parseDeclarator(cursor: CCursor, declaring: Declaring, convention = ''): Declarator {
  return cursor.nested((): Declarator => {
    if (cursor.accept('*')) {
      const qualifiers = parseWordsBeforeName(cursor, declaring, false)
        .filter(({ word }) => !isAnnotation(word, cursor.roles))
        .map(printSpecifier);
      const { name, derive } = parseDeclarator(cursor, declaring);
      const extras = { ...(qualifiers.length > 0 && { qualifiers }), ...(convention && { convention }) };
      return { name, derive: (to) => derive({ kind: 'pointer', ...extras, to }) };
    }
    let inner: Declarator = { name: '', derive: (type) => type };
    if (isCWord(cursor.peek())) inner.name = cursor.advance();
    else if (cursor.peek() === '(' && (!declaring.isOptional || opensDeclarator(cursor))) {
      cursor.advance();
      const words = parseWordsBeforeName(cursor, declaring, false);
      inner = parseDeclarator(cursor, declaring, words.map(printSpecifier).join(' '));
      cursor.expect(')');
    }
    const suffixes = parseSuffixes(cursor);
    return { name: inner.name, derive: (base) => inner.derive(suffixes(base)) };
  });
}

/** suffixes = {"[" expression "]"} | parameters | WORD "(" parameters ")", as in zlib's `OF((int a))` */
function parseSuffixes(cursor: CCursor): Declarator['derive'] {
  if (cursor.peek() === '[' && cursor.peek(1) !== '[') {
    const size = joinCTokens(cursor.bracketed());
    const rest = cursor.nested(() => parseSuffixes(cursor));
    return (base) => ({ kind: 'array', of: rest(base), size });
  }
  const isWrapped = /^_*(?:OF|P|(?:\w+_)?(?:ARGS|PARAMS|PROTO)_*)$/.test(cursor.peek()) && cursor.peek(2) === '(';
  if (isWrapped) cursor.index += 2;
  if (cursor.peek() !== '(') return (base) => base;
  const list = cursor.nested(() => parseParameters(cursor));
  if (isWrapped) cursor.expect(')');
  return (returns) => ({ kind: 'function', returns, ...list });
}

/** parameters = "(" ["void" | typed {"," typed} ["," "..."]] ")" */
function parseParameters(cursor: CCursor): Omit<CFunctionType, 'kind' | 'returns'> {
  cursor.expect('(');
  const parameters: CFunctionType['parameters'] = [];
  if (cursor.accept(')')) return { parameters, unspecified: true };
  let isVariadic = false;
  if (cursor.peek() === 'void' && cursor.peek(1) === ')') cursor.advance();
  else {
    do {
      isVariadic = cursor.accept('...');
      if (isVariadic) break;
      const { name, type } = parseTyped(cursor, { isOptional: true });
      parameters.push({ name, type });
    } while (cursor.accept(','));
  }
  cursor.expect(')');
  return { parameters, ...(isVariadic && { variadic: true }) };
}
