/** Finds the names that code blocks use and define. */
import type { Code } from 'mdast';

const C_TOKEN =
  /\/\*[^]*?(?:\*\/|(?![^]))|\/\/.*|"(?:\\.|[^"\\\n]){0,2000}"?|'\\?.'|#[ \t]{0,9}include.*|(?:->|\.)\w+|\w+/g;
const EOLIAN_TOKEN = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n]){0,2000}"?|\w+(?:\.\w+){0,99}/g;
const DECLARATION =
  /^[ \t]*(?:class|abstract|mixin|interface|struct|enum|type|function|const|error)(?: +@\S+){0,9} +([A-Z][\w.]*)/gm;
const C_DEFINITION = new RegExp(
  [
    /^[ \t]*#[ \t]*define[ \t]+(\w+)/,
    /^(?:\w{1,80}[ \t*]{1,9}){0,6}(\w+)[ \t]*\([^(){};]{0,500}\)\s{0,80}\{/,
    /^\}[ \t]*(\w+);/,
    /^[ \t]*(?!return|else)(?:\w{1,80}[ \t*]{1,9}){1,6}(\w+)[ \t]*[=;]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

/** The language in which a code block's API names are looked up, if they are linked at all. */
export function apiLanguageOf({ lang }: Code): 'c' | 'eolian' | undefined {
  const name = lang?.toLowerCase() ?? '';
  if (name === 'c' || name === 'h') return 'c';
  return ['eo', 'eot', 'eolian'].includes(name) ? 'eolian' : undefined;
}

/** Yields each name that is outside comments and strings. */
export function* namesUsed(code: string, language: 'c' | 'eolian'): Generator<{ name: string; index: number }> {
  for (const { 0: name, index } of code.matchAll(language === 'c' ? C_TOKEN : EOLIAN_TOKEN)) {
    if (/^[A-Za-z_]/.test(name)) yield { name, index };
  }
}

/** The names that the guides' own code blocks define. They must not be reported as missing from the API. */
export class ExampleNames {
  readonly #names = new Set<string>();
  /** The names of the Eolian declarations among them, in lower case with underscores. */
  readonly #prefixes = new Set<string>();

  /** `isDeclared` tells whether the API has a declaration, in which case the code block only quotes it. */
  add(code: Code, isDeclared: (name: string) => boolean): void {
    const language = apiLanguageOf(code);
    for (const [, name = ''] of language === 'c' ? [] : code.value.matchAll(DECLARATION)) {
      if (!isDeclared(name)) this.#prefixes.add(fold(name));
    }
    if (code.lang && language !== 'c') return;
    for (const match of code.value.matchAll(C_DEFINITION)) this.#names.add(match.slice(1).find(Boolean) ?? '');
  }

  has(name: string): boolean {
    if (this.#names.has(name)) return true;
    const words = this.#prefixes.size > 0 ? fold(name).split('_') : [];
    return words.some((_, index) => this.#prefixes.has(words.slice(0, index + 1).join('_')));
  }
}

function fold(name: string): string {
  return name.toLowerCase().replaceAll('.', '_');
}
