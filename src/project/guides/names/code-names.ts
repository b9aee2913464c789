/** Finds the names that code blocks use and define. */
import type { Code } from 'mdast';
import {
  activeCode,
  cNamesUsed,
  macrosAndFunctionsDefined,
  typesAndVariablesDefined,
  type NameUse,
} from '../../c-source/scan.ts';

const EOLIAN_TOKEN = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n]){0,2000}"?|\w+(?:\.\w+){0,99}/g;
const DECLARATION =
  /^[ \t]*(?:class|abstract|mixin|interface|struct|enum|type|function|const|error)(?: +@\S+){0,9} +([A-Z][\w.]*)/gm;

/** The language in which a code block's API names are looked up, if they are linked at all. */
export function apiLanguageOf({ lang }: Code): 'c' | 'eolian' | undefined {
  const name = lang?.toLowerCase() ?? '';
  if (name === 'c' || name === 'h') return 'c';
  return ['eo', 'eot', 'eolian'].includes(name) ? 'eolian' : undefined;
}

/** Yields each name that is outside comments and strings. */
export function* namesUsed(code: string, language: 'c' | 'eolian'): Generator<NameUse> {
  if (language === 'c') return yield* cNamesUsed(activeCode(code));
  for (const { 0: name, index } of code.matchAll(EOLIAN_TOKEN)) if (/^[A-Za-z_]/.test(name)) yield { name, index };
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
    const active = activeCode(code.value);
    for (const name of [...macrosAndFunctionsDefined(active), ...typesAndVariablesDefined(active)])
      this.#names.add(name);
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
