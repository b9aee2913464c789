import { withoutComments } from '../c-source/blank.ts';
import { parseMacro, type Macro } from '../c-source/macros.ts';

/** The parts of a header that decide what it brings in, in order. */
export type Directive =
  /** `operand` is `<a.h>`, `"a.h"` or a macro. */
  | { kind: 'include'; operand: string }
  | { kind: 'define'; name: string; macro: Macro }
  | { kind: 'error'; message: string }
  | { kind: 'undef'; name: string }
  /** `#else` is an `elif` whose test is `1`. */
  | { kind: 'if' | 'elif'; test: string }
  | { kind: 'endif' }
  /** The functions, types and variables that the code between two directives declares, and the types that it uses. */
  | { kind: 'code'; names: string[]; types: string[] };

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)(.*)/m;
/** The last word of a declaration, or the name of an array, a function or a pointer to one. */
const DECLARED = /\b\w+(?=\s*(?:[;[]|\((?!\*)))|(?<=\(\* ?)\w+/g;
/** The type of a parameter, if it is written like `Kq_Port` or `kq_port_t`. */
const PARAMETER_TYPE = /\b(?:[A-Z]\w*[a-z]|\w+_t)(?=[ *]+\w+[,)])/g;

export function directivesOf(text: string): Directive[] {
  const parts = withoutComments(text).split(DIRECTIVE);
  const directives: Directive[] = [];
  for (let at = 0; at < parts.length; at += 3) {
    const [code = '', keyword = '', rest = ''] = parts.slice(at, at + 3);
    const names = code.match(DECLARED);
    if (names) directives.push({ kind: 'code', names, types: code.match(PARAMETER_TYPE) ?? [] });
    const directive = directiveOf(keyword, rest.trim().replace(/\s+/g, ' '));
    if (directive) directives.push(directive);
  }
  return directives;
}

function directiveOf(keyword: string, rest: string): Directive | undefined {
  const name = /^\w*/.exec(rest)?.[0] ?? '';
  const branch = keyword.startsWith('el') ? 'elif' : 'if';
  switch (keyword) {
    case 'include':
      return { kind: 'include', operand: rest };
    case 'define':
      return { kind: 'define', name, macro: parseMacro(rest.slice(name.length)) };
    case 'error':
      return { kind: 'error', message: rest };
    case 'undef':
      return { kind: 'undef', name };
    case 'if':
    case 'elif':
      return { kind: branch, test: rest };
    case 'ifdef':
    case 'elifdef':
      return { kind: branch, test: `defined(${name})` };
    case 'ifndef':
    case 'elifndef':
      return { kind: branch, test: `!defined(${name})` };
    case 'else':
      return { kind: 'elif', test: '1' };
    case 'endif':
      return { kind: 'endif' };
    default:
      return undefined;
  }
}
