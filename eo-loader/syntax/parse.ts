import type { ClassKind } from '../model/types.ts';
import type { Diagnostic } from '../source/diagnostic.ts';
import type { SourceFile } from '../source/source-file.ts';
import { didYouMean } from '../source/suggest.ts';
import { attempt } from './blocks.ts';
import { Cursor } from './cursor.ts';
import { parseClass } from './parse-class.ts';
import {
  CLASS_TAGS,
  parseAlias,
  parseConstant,
  parseEnum,
  parseError,
  parseFunctionType,
  parseHead,
  parseStruct,
} from './parse-declarations.ts';
import type { ClassNode, DeclarationNode, FileNode } from './tree.ts';

type Rule = (cursor: Cursor) => DeclarationNode;

const classRule = (kind: ClassKind): [string, Rule] => [
  kind,
  (cursor) => parseClass(cursor, kind, parseHead(cursor, CLASS_TAGS)),
];

const RULES = new Map<string, Rule>([
  classRule('class'),
  classRule('abstract'),
  classRule('mixin'),
  classRule('interface'),
  ['struct', parseStruct],
  ['enum', parseEnum],
  ['type', parseAlias],
  ['function', parseFunctionType],
  ['const', parseConstant],
  ['var', parseConstant],
  ['error', parseError],
]);

export const DECLARATION_KEYWORDS: readonly string[] = [...RULES.keys()];
const KEYWORDS = [...DECLARATION_KEYWORDS, 'import', 'parse'];

/** file = ["#version" INT] {decl}. Returns everything that could be read, and adds every error to `diagnostics`. */
export function parseFile(source: SourceFile, diagnostics: Diagnostic[]): FileNode {
  const cursor = new Cursor(source);
  const { releases, oldForms, refusedForms, uses, doubleConsts } = cursor;
  const file: FileNode = {
    source,
    imports: [],
    declarations: [],
    releases,
    oldForms,
    refusedForms,
    uses,
    doubleConsts,
  };
  let context: ClassNode | undefined;

  const parseEntry = (): void => {
    const rule = RULES.get(cursor.token.text);
    if (cursor.at('#version')) parseVersion(cursor);
    else if (cursor.accept('import') || cursor.accept('parse')) {
      const keyword = cursor.previous.text === 'import' ? 'import' : 'parse';
      file.imports.push({ keyword, ...cursor.name("a file's name without its extension") });
      cursor.endUndocumentedEntry();
    } else if (rule) {
      cursor.advance();
      const declaration = rule(cursor);
      if ('implements' in declaration) context = declaration;
      declaration.context = context;
      file.declarations.push(declaration);
    } else refuseEntry(cursor);
  };

  while (!cursor.atEnd) {
    const start = cursor.token;
    if (attempt(parseEntry)) continue;
    if (cursor.token === start) cursor.advance();
    while (!cursor.atEnd && !startsDeclaration(cursor)) cursor.advance();
  }
  diagnostics.push(...cursor.diagnostics);
  return file;
}

/** "#version" INT */
function parseVersion(cursor: Cursor): void {
  cursor.existsIn({ first: 23 });
  if (cursor.previous !== cursor.token) cursor.report('syntax', "'#version' is not first", 'Move it to the top.');
  cursor.advance();
  if (cursor.token.kind !== 'number') cursor.unexpected('a version number', "Write '#version 1'.");
  if (!cursor.at('1')) {
    const hint = 'eodoc reads version 1; a newer eodoc may read this one.';
    cursor.report('unsupported-version', `Eolian version ${cursor.token.text.slice(0, 20)} is unknown`, hint);
  }
  cursor.advance();
}

function refuseEntry(cursor: Cursor): never {
  const { text } = cursor.token;
  const extra = text === ';' || text === '}' ? `Remove this '${text}'.` : undefined;
  const starts = 'It must start with class, abstract, mixin, interface, struct, enum, type, function, const or error.';
  cursor.unexpected('a declaration', extra ?? didYouMean(text, KEYWORDS) ?? starts);
}

function startsDeclaration(cursor: Cursor): boolean {
  const next = cursor.peek().kind;
  return cursor.openBraces === 0 && KEYWORDS.includes(cursor.token.text) && (next === 'word' || next === 'attribute');
}
