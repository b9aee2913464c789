import { withoutComments } from '../c-source/blank.ts';

/** The parts of a header that decide what it brings in, in order. */
export type Directive =
  /** `operand` is `<a.h>`, `"a.h"` or a macro. */
  | { kind: 'include'; operand: string }
  | { kind: 'define'; name: string; value: string }
  | { kind: 'undef'; name: string }
  /** `#else` is an `elif` whose test is `1`. */
  | { kind: 'if' | 'elif'; test: string }
  | { kind: 'endif' }
  /** The functions, types and variables that the code between two directives declares. */
  | { kind: 'code'; names: string[] };

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)(.*)/m;
/** The last word of a declaration, or the name of a function or of a pointer to one. */
const DECLARED = /\b\w+(?= *(?:;|\((?!\*)))|(?<=\(\* ?)\w+/g;

export function directivesOf(text: string): Directive[] {
  const parts = withoutComments(text).split(DIRECTIVE);
  const directives: Directive[] = [];
  for (let at = 0; at < parts.length; at += 3) {
    const [code = '', keyword = '', rest = ''] = parts.slice(at, at + 3);
    const names = code.match(DECLARED);
    if (names) directives.push({ kind: 'code', names });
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
      return { kind: 'define', name, value: rest.slice(name.length).trim() };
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
