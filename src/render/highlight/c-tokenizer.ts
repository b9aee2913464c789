/**
 * Highlights C in one pass. This is many times quicker than a TextMate grammar, and tells a name that is being declared
 * from one that is being used, which decides what is linked.
 */
import { COMMENT_OR_LITERAL } from '../../project/c-source/blank.ts';
import type { Role, Token } from './roles.ts';

const r = String.raw;
/** The macros that EFL puts around a declarator. */
const ATTRIBUTES =
  'EINA_UNUSED EINA_WARN_UNUSED_RESULT EINA_ARG_NONNULL EFL_TRANSFER_OWNERSHIP EAPI EOAPI EAPI_MAIN EOAPI_MAIN EWAPI';

const WORDS = new Map(
  (
    [
      ['keyword', 'break case continue default do else for goto if return sizeof switch while'],
      ['keyword', 'auto const enum extern inline register restrict static struct typedef union volatile'],
      ['builtin', 'void char short int long float double signed unsigned bool _Bool'],
      ['tag', ATTRIBUTES],
      ['literal', 'NULL true false'],
    ] as const
  ).flatMap(([role, words]) => words.split(' ').map((word): [string, Role] => [word, role])),
);

/** Its groups are a comment, a string, a directive, the file of an include, a number and a word. */
const TOKEN = new RegExp(
  [
    COMMENT_OR_LITERAL,
    r`(#(?<=(?:^|\n)[ \t]*#)[ \t]*\w+)`,
    r`(<(?<=#[ \t]*include[ \t]*<)[^<>\n]*>)`,
    r`((?:\d|\B\.\d)(?:[eEpP][+-]\d|[\w.])*)`,
    r`([A-Za-z_]\w*)`,
  ].join('|'),
  'g',
);

/** A declarator comes after a type's last word or star. `a * b` is a product. */
const AFTER_TYPE = /(?<=\w |\w \*|\*\*|\w\* )(?<!\b(?:return|case|else|struct|enum|union) )/y;
const ENDS_DECLARATOR = new RegExp(r` *[,;=)[]| +(?:${ATTRIBUTES.replaceAll(' ', '|')})\b`, 'y');
const AFTER_DOT = /(?<=\.|->)/y;
/** In `Size (*Cb)(void)`, the parenthesis does not make `Size` a function. */
const OPENS_CALL = / ?\((?!\*\w+\)\()/y;

export function tokenizeC(code: string): Token[][] {
  let line: Token[] = [];
  const lines = [line];
  const add = (text: string, role: Role): void => {
    if (!text.includes('\n')) return void (text && line.push({ text, role }));
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) lines.push((line = []));
      const rest = role === 'plain' ? '' : part.trimStart();
      add(part.slice(0, part.length - rest.length), 'plain');
      add(rest, role);
    }
  };

  let end = 0;
  for (const { 0: text, 1: comment, 3: directive, 5: number, 6: word, index } of code.matchAll(TOKEN)) {
    add(code.slice(end, index), 'plain');
    end = index + text.length;
    if (word) line.push({ text, role: WORDS.get(word) ?? roleOfName(word, code, index) });
    else add(text, comment ? 'comment' : directive ? 'keyword' : number ? 'literal' : 'string');
  }
  add(code.slice(end), 'plain');
  return lines;
}

function roleOfName(name: string, code: string, start: number): Role {
  const end = start + name.length;
  if (name.endsWith('_t')) return /^(?:u?int\w*|s?size|ptrdiff|time|wchar|off)_t$/.test(name) ? 'builtin' : 'type';
  if (matchesAt(AFTER_DOT, code, start)) return 'slot';
  if (matchesAt(ENDS_DECLARATOR, code, end) && matchesAt(AFTER_TYPE, code, start)) return 'slot';
  if (/^[A-Z][A-Z0-9_]+$/.test(name)) return 'macro';
  if (matchesAt(OPENS_CALL, code, end)) return 'function';
  return /^[A-Z]/.test(name) ? 'type' : 'name';
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}
