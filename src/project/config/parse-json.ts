import { createScanner, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';

const MAX_DEPTH = 100;
const QUOTE_IT = 'Put keys and text in straight double quotes, as in "title": "My library".';

const SYNTAX_ERRORS = new Map<string, [message: string, hint: string]>([
  ['InvalidSymbol', ['This is not JSON', QUOTE_IT]],
  ['PropertyNameExpected', ['Expected a key', QUOTE_IT]],
  ['ValueExpected', ['Expected a value', 'The file holds one object, such as { "sources": ["src"] }.']],
  ['ColonExpected', ["Expected ':'", 'Put one between the key and its value.']],
  ['CommaExpected', ["Expected ','", 'Put one after the value before this.']],
  ['CloseBraceExpected', ["Expected '}'", 'Close the object.']],
  ['CloseBracketExpected', ["Expected ']'", 'Close the list.']],
  ['EndOfFileExpected', ['Expected the end of the file', 'Put all settings in one object.']],
  ['UnexpectedEndOfComment', ['The comment does not end', "Close it with '*/'."]],
  ['UnexpectedEndOfString', ['The text does not end on its line', 'Close it with a double quote.']],
  ['InvalidEscapeCharacter', ['A backslash starts no known escape', "Write paths with '/', or double the backslash."]],
  ['InvalidUnicode', ["'\\u' needs four hexadecimal digits", "Write paths with '/', or double the backslash."]],
  ['InvalidCharacter', ['The text holds a tab or other control character', "Remove it, or write it as '\\t'."]],
]);

/** Parses JSON into a tree whose nodes have offsets. Comments and trailing commas are allowed. */
export function parseJson(source: SourceFile, diagnostics: Diagnostic[]): Node | undefined {
  const refuse = (offset: number, length: number, message: string, hint: string): undefined => {
    const problem = { severity: 'error', code: 'config-syntax', message, hint, length } as const;
    diagnostics.push(diagnosticAt(source, source.placeAt(offset), problem));
    return undefined;
  };
  const tooDeep = findExcessNesting(source.text);
  if (tooDeep !== undefined) return refuse(tooDeep, 1, `Over ${MAX_DEPTH} levels of nesting`, 'No setting needs them.');
  const errors: ParseError[] = [];
  const tree = parseTree(source.text, errors, { allowTrailingComma: true });
  // Only the first error is reported, because it usually causes the later ones.
  const [first] = errors;
  if (!first) return tree;
  const [message, hint] = SYNTAX_ERRORS.get(printParseErrorCode(first.error)) ?? ['This is not JSON', QUOTE_IT];
  return refuse(first.offset, first.length, message, hint);
}

/** The parser is recursive, so the depth is checked first to avoid a stack overflow. */
function findExcessNesting(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const character = text[scanner.getTokenOffset()];
    if (character === '{' || character === '[') closers.push(character === '{' ? '}' : ']');
    else if (character === closers.at(-1)) closers.pop();
    if (closers.length > MAX_DEPTH) return scanner.getTokenOffset();
  }
  return undefined;
}
