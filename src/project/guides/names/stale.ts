/**
 * Tells a name that has left the API from one that never was Eolian. A library also has C written by hand, under the
 * same prefixes, so a C name counts only when its form is one that Eolian generates, or an API name is very near it.
 */
import { isClass, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { closest } from '../../../../eo-loader/source/suggest.ts';
import { symbolsOf, type ApiSymbol } from '../../names/symbols.ts';
import type { Reference } from '../../project.ts';
import { isSlipOf, nearestByWords, wordsOf, type Near } from './near.ts';

export interface Stale {
  suggestions: string[];
}

/** A first word with a smaller share of the declarations, such as EFL's `eina`, is mostly written by hand. */
const MAIN_SHARE = 0.2;
/** Each search reads a list of names, so a file full of unknown ones could take minutes. */
const MAX_SEARCHES = 2000;
const FILE_NAME = /\.(?:[ch]|hh|hpp|cc|cpp|cs|eot?|pc|so|dll|exe|js|lua|py|txt|md|org|com|net)$/;

export class StaleNames {
  readonly #reference: Reference;
  readonly #included: ReadonlySet<string>;
  readonly #mainWords = new Set<string>();
  /** What the C names of a class or namespace start with. */
  readonly #prefixes = new Map<string, 'class' | 'namespace'>();
  /** Types that are defined in C show that the library has an API besides its Eolian one. */
  readonly #hasExterns: boolean;
  readonly #eolianNames: string[] = [];
  /** By their first word, in its own case. */
  readonly #cNames = new Map<string, string[]>();
  readonly #judged = new Map<string, Stale | undefined>();
  #searches = 0;

  constructor(reference: Reference) {
    this.#reference = reference;
    const { api, names } = reference;
    const included = api.model.declarations.flatMap((declaration) =>
      declaration.included ? symbolsOf(declaration, '') : [],
    );
    this.#included = new Set(included.flatMap(({ name, cNames }) => [name, ...cNames]));
    this.#hasExterns = api.declarations.some(({ extern }) => extern);
    const counts = new Map<string, number>();
    for (const declaration of api.declarations) {
      const [word = ''] = wordsOf(declaration.cName);
      counts.set(word, (counts.get(word) ?? 0) + 1);
      if (isClass(declaration)) this.#prefixes.set(declaration.cName.toLowerCase(), 'class');
    }
    for (const [word, count] of counts) if (count >= api.declarations.length * MAIN_SHARE) this.#mainWords.add(word);
    for (const symbol of names.symbols) if (!symbol.external) this.#index(symbol);
  }

  #index({ name, kind, cNames }: ApiSymbol): void {
    this.#eolianNames.push(name);
    const prefix = kind === 'namespace' ? wordsOf(name).join('_') : undefined;
    if (prefix && !this.#prefixes.has(prefix)) this.#prefixes.set(prefix, 'namespace');
    for (const cName of cNames) {
      const siblings = this.#cNames.get(firstWord(cName));
      if (siblings) siblings.push(cName);
      else this.#cNames.set(firstWord(cName), [cName]);
    }
  }

  /** For a name that nothing on the site has. */
  judge(name: string): Stale | undefined {
    if (this.isIncluded(name)) return undefined;
    if (!this.#judged.has(name))
      this.#judged.set(name, name.includes('.') ? this.#judgeEolian(name) : this.#judgeC(name));
    return this.#judged.get(name);
  }

  /** The Eolian names that are nearest, if any is near. */
  suggest(name: string): string[] {
    if (this.#searches++ >= MAX_SEARCHES) return [];
    const { api } = this.#reference;
    const owner = api.getClass(name.slice(0, name.lastIndexOf('.')));
    const inherited = owner ? api.ancestors(owner).flatMap((base) => visibleMembers(base)) : [];
    const candidates = [...inherited.map((member) => `${owner?.name}.${member.name}`), ...this.#eolianNames];
    const spelled = closest(name, candidates);
    return spelled && isSlipOf(name, spelled, 1) ? [spelled] : (nearestByWords(name, candidates)?.names ?? []);
  }

  /** It has no page, but exists: in an include folder, or as what a class inherits from one. */
  isIncluded(name: string): boolean {
    const { api } = this.#reference;
    const dot = name.lastIndexOf('.');
    const owner = dot === -1 ? undefined : api.getClass(name.slice(0, dot));
    const bases = owner ? api.ancestors(owner) : [];
    return this.#included.has(name) || bases.some((base) => this.#included.has(base.name + name.slice(dot)));
  }

  #judgeEolian(name: string): Stale | undefined {
    if (!this.#reference.names.pages.has(name.slice(0, name.indexOf('.'))) || FILE_NAME.test(name)) return undefined;
    return { suggestions: this.suggest(name) };
  }

  #judgeC(name: string): Stale | undefined {
    const words = wordsOf(name);
    // A class's name in lower case is that of its files, and `prefix_*` stands for many.
    const isFile = name === name.toLowerCase() && this.#prefixes.has(name.replace(/_(?:eo|types|legacy|common)$/, ''));
    if (
      !this.#mainWords.has(words[0] ?? '') ||
      words.length < 2 ||
      isFile ||
      name.endsWith('_') ||
      this.#searches++ >= MAX_SEARCHES
    ) {
      return undefined;
    }
    const candidates = this.#cNames.get(firstWord(name)) ?? [];
    const spelled = name.length >= 10 ? closest(name, candidates) : undefined;
    if (spelled && isSlipOf(name, spelled, 4)) return { suggestions: [spelled] };
    const near = nearestByWords(name, candidates);
    return this.#hasGeneratedForm(name, words, near) ? { suggestions: near?.names ?? [] } : undefined;
  }

  #hasGeneratedForm(name: string, words: readonly string[], near: Near | undefined): boolean {
    const prefixes = words.map((_, length) => words.slice(0, length).join('_'));
    const length = prefixes.findLastIndex((prefix) => this.#prefixes.has(prefix));
    const prefix = prefixes[length] ?? '';
    if (name === name.toUpperCase()) return isClassMacro(name) || (length >= 2 && words.slice(2, -1).includes('event'));
    if (length < 2) return false;
    if (near?.lost === 0 && near.names.some((other) => other.toLowerCase().startsWith(prefix))) return true;
    if (name !== name.toLowerCase()) return false;
    // A class that is gone leaves only its namespace, and the accessors of its properties show what it was.
    if (this.#prefixes.get(prefix) === 'namespace') return /_[gs]et$/.test(name);
    // Helpers written by hand go under the short prefixes of a library's core, such as `efl_loop_`.
    return length >= 3 || !this.#hasExterns;
  }
}

/** As against the macros that define and describe classes. */
function isClassMacro(name: string): boolean {
  return /_(?:CLASS|INTERFACE|MIXIN)$/.test(name) && !/_(?:DEFINE|CLASS)_/.test(name);
}

function firstWord(name: string): string {
  return name.split('_', 1)[0] ?? '';
}
