/** The grammar of declarations. Each function is called after the declaration's keyword is read. */
import { plainCName } from '../c/names.ts';
import { flag, parseAttributes } from './attributes.ts';
import { parseDocumentedBlock, parseSections } from './blocks.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseIntExpression, parseQuoted } from './parse-expression.ts';
import { parseSetting } from './parse-members.ts';
import { parseField, parseParameters, parseReturn, parseSlotType } from './parse-slots.ts';
import type {
  AliasNode,
  ConstantNode,
  EnumFieldNode,
  EnumNode,
  ErrorNode,
  FunctionNode,
  HeadNode,
  StructNode,
} from './tree.ts';

export const CLASS_TAGS = ['@beta', '@c_name'];
const TAGS = [...CLASS_TAGS, '@extern'];

/** tags Q */
export function parseHead(cursor: Cursor, allowed: readonly string[]): HeadNode & { free?: string } {
  const tags = parseAttributes(cursor, allowed);
  const { name, place } = cursor.name('a name');
  return {
    name,
    place,
    beta: flag(tags, '@beta'),
    extern: flag(tags, '@extern'),
    cName: tags.get('@c_name') ?? plainCName(name),
    free: tags.get('@free'),
  };
}

/** "type" tags Q ":" type ";" [DOC] */
export function parseAlias(cursor: Cursor): AliasNode {
  const start = cursor.previous;
  const head = parseHead(cursor, [...TAGS, '@free']);
  const hint = "Remove '@free'; only a struct can have it.";
  if (head.free) cursor.existsIn({ first: 18, last: 21, hint }, start, "'@free' on an alias");
  return { kind: 'alias', ...head, type: parseSlotType(cursor).type, doc: cursor.endEntry() };
}

/** "const" tags Q ":" type "=" expr ";" [DOC]. The old "var" is the same, but needs no value. */
export function parseConstant(cursor: Cursor): ConstantNode {
  const isVariable = cursor.previous.text === 'var';
  const hint = "Write 'const' with a value, or 'error' for an error code.";
  if (isVariable) cursor.existsIn({ first: 18, last: 22, hint });
  const head = parseHead(cursor, TAGS);
  const { type } = parseSlotType(cursor);
  const parseValue = type.kind === 'builtin' && type.name === 'int' ? parseIntExpression : parseExpression;
  const hasValue = !isVariable || cursor.at('=');
  if (hasValue) cursor.expect('=', "A constant needs a value: 'const Name: int = 1;'.");
  return {
    kind: 'constant',
    ...head,
    isVariable,
    type,
    value: hasValue ? parseValue(cursor) : undefined,
    doc: cursor.endEntry(),
  };
}

/** "error" tags Q "=" STRING ";" [DOC] */
export function parseError(cursor: Cursor): ErrorNode {
  cursor.existsIn({ first: 23 });
  const head = parseHead(cursor, TAGS);
  const hint = 'Write \'error Name = "message";\'.';
  cursor.expect('=', hint);
  if (cursor.token.kind !== 'string') cursor.unexpected("the error's message", hint);
  return { kind: 'error', ...head, message: parseQuoted(cursor), doc: cursor.endEntry() };
}

/** "struct" stags Q (";" [DOC] | "{" [DOC] {field} "}") */
export function parseStruct(cursor: Cursor): StructNode {
  const node: StructNode = { kind: 'struct', ...parseHead(cursor, [...TAGS, '@free']), members: [] };
  if (!cursor.at('{')) return { ...node, opaque: true, doc: cursor.endEntry() };
  node.doc = parseDocumentedBlock(cursor, () => node.members.push(parseField(cursor)));
  return node;
}

/** "enum" tags Q "{" [DOC] ["legacy" ":" ID ";"] {item} "}" */
export function parseEnum(cursor: Cursor): EnumNode {
  const start = cursor.previous;
  const node: EnumNode = { kind: 'enum', ...parseHead(cursor, TAGS), members: [] };
  const parseEntry = (): void => {
    if (cursor.peek().text === ':' && cursor.accept('legacy')) {
      const isFirst = node.members.length === 0 && !node.legacyPrefix;
      if (!isFirst) cursor.tolerate("'legacy' in this place", 'Write it once, before the members.');
      node.legacyPrefix = parseSetting(cursor).name;
    } else node.members.push(parseEnumItem(cursor));
  };
  node.doc = parseDocumentedBlock(cursor, parseEntry, ',');
  if (node.members.length === 0) cursor.tolerate('An enum without members', 'Add one; C has no empty enums.', start);
  return node;
}

/** item = ID ["=" expr] "," [DOC]; the last needs no comma. */
function parseEnumItem(cursor: Cursor): EnumFieldNode {
  const place = cursor.place();
  const name = cursor.word("an enum member's name");
  const value = cursor.accept('=') ? parseIntExpression(cursor) : undefined;
  if (!cursor.accept(',') && cursor.peek(cursor.token.kind === 'doc' ? 1 : 0).text !== '}') {
    cursor.reportMissing(',');
    cursor.accept(';');
  }
  const doc = cursor.doc();
  // If the comma follows the doc instead of coming before it, that was just reported.
  if (doc && cursor.diagnostics.length > 0) cursor.accept(',');
  return { kind: 'field', name, place, value, doc };
}

/** "function" tags Q ["@beta"] "{" [DOC] <params | return> "}" ";". In 1.20 the doc came last. */
export function parseFunctionType(cursor: Cursor): FunctionNode {
  cursor.existsIn({ first: 20 });
  const node: FunctionNode = { kind: 'function', ...parseHead(cursor, TAGS), params: [] };
  if (parseAttributes(cursor, ['@beta']).has('@beta')) node.beta = true;
  node.doc = parseSections(cursor, ['params', 'return'], (keyword) => {
    if (keyword === 'params') node.params = parseParameters(cursor);
    else if (keyword === 'return') node.returns = parseReturn(cursor);
    else return false;
    return true;
  });
  const lastDoc = cursor.endEntry();
  if (lastDoc)
    cursor.existsIn(
      { first: 20, last: 20, hint: "Move it to just after the '{'." },
      cursor.previous,
      'A doc after a function type',
    );
  node.doc ??= lastDoc;
  return node;
}
