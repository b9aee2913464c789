/**
 * Decides whether an unknown name was removed from the API, or was never part of it. A library also has hand-written C
 * with the same prefixes. So a C name is reported only if it has a form that Eolian generates, or is very close to an
 * API name.
 */
import { addTo } from '../../../../eo-loader/model/groups.ts';
import { isClass, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { closest } from '../../../../eo-loader/source/suggest.ts';
import { symbolsOf, type ApiSymbol } from '../../names/symbols.ts';
import type { Reference } from '../../project.ts';
import { isTypoOf, closestByWords, possibleTypos, wordsOf, type SimilarNames } from './similar.ts';

/**
 * C names are checked only if this share of the declarations start with their first word. A rarer prefix, such as EFL's
 * `eina`, is mostly hand-written C.
 */
const MAIN_SHARE = 0.2;
/** Each search reads a list of names, so without a limit a file full of unknown names could take minutes. */
const MAX_SEARCHES = 2000;
const FILE_NAME = /\.(?:[ch]|hh|hpp|cc|cpp|cs|eot?|pc|so|dll|exe|js|lua|py|txt|md|org|com|net)$/;

export class StaleNames {
  readonly #reference: Reference;
  readonly #included: ReadonlySet<string>;
  readonly #mainWords = new Set<string>();
  /** The prefixes of the C names of each class and namespace. */
  readonly #prefixes = new Map<string, 'class' | 'namespace'>();
  /** `@extern` types show that the library also has a hand-written C API. */
  readonly #hasExterns: boolean;
  readonly #eolianNames: string[] = [];
  /** The API's C names, grouped by their first word with its case kept. */
  readonly #cNames = new Map<string, string[]>();
  readonly #results = new Map<string, string[] | undefined>();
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
    for (const cName of cNames) addTo(this.#cNames, firstWord(cName), cName);
  }

  /** Checks a name that the site does not have. Returns suggestions if it looks like a former API name. */
  check(name: string): string[] | undefined {
    if (!this.#results.has(name) && !this.isIncluded(name))
      this.#results.set(name, name.includes('.') ? this.#checkEolian(name) : this.#checkC(name));
    return this.#results.get(name);
  }

  /** Returns the closest Eolian names, if any is close. */
  suggest(name: string): string[] {
    if (this.#searches++ >= MAX_SEARCHES) return [];
    const { api } = this.#reference;
    const owner = api.getClass(name.slice(0, name.lastIndexOf('.')));
    const inherited = owner ? api.ancestors(owner).flatMap((base) => visibleMembers(base)) : [];
    const candidates = [...inherited.map((member) => `${owner?.name}.${member.name}`), ...this.#eolianNames];
    const spelled = closest(name, possibleTypos(name, candidates));
    return spelled && isTypoOf(name, spelled, 1) ? [spelled] : (closestByWords(name, candidates)?.names ?? []);
  }

  /** Whether a name has no page but exists: it is declared in an include folder, or inherited from a class in one. */
  isIncluded(name: string): boolean {
    const { api } = this.#reference;
    const dot = name.lastIndexOf('.');
    const owner = dot === -1 ? undefined : api.getClass(name.slice(0, dot));
    const bases = owner ? api.ancestors(owner) : [];
    return this.#included.has(name) || bases.some((base) => this.#included.has(base.name + name.slice(dot)));
  }

  #checkEolian(name: string): string[] | undefined {
    if (!this.#reference.names.pages.has(name.slice(0, name.indexOf('.'))) || FILE_NAME.test(name)) return undefined;
    return this.suggest(name);
  }

  #checkC(name: string): string[] | undefined {
    const words = wordsOf(name);
    // A class's name in lower case is probably a file name, and `prefix_*` stands for many names.
    const isFile = name === name.toLowerCase() && this.#prefixes.has(name.replace(/_(?:eo|types|legacy|common)$/, ''));
    if (isFile || name.endsWith('_') || words.length < 2 || !this.#mainWords.has(words[0] ?? '')) return undefined;
    if (this.#searches++ >= MAX_SEARCHES) return undefined;
    const candidates = this.#cNames.get(firstWord(name)) ?? [];
    const spelled = name.length >= 10 ? closest(name, possibleTypos(name, candidates)) : undefined;
    if (spelled && isTypoOf(name, spelled, 4)) return [spelled];
    const near = closestByWords(name, candidates);
    return this.#hasGeneratedForm(name, words, near) ? (near?.names ?? []) : undefined;
  }

  #hasGeneratedForm(name: string, words: readonly string[], near: SimilarNames | undefined): boolean {
    const prefixes = words.map((_, length) => words.slice(0, length).join('_'));
    const length = prefixes.findLastIndex((prefix) => this.#prefixes.has(prefix));
    const prefix = prefixes[length] ?? '';
    if (name === name.toUpperCase()) return isClassMacro(name) || (length >= 2 && words.slice(2, -1).includes('event'));
    if (length < 2) return false;
    if (near?.lost === 0 && near.names.some((other) => other.toLowerCase().startsWith(prefix))) return true;
    if (name !== name.toLowerCase()) return false;
    // When a class is removed, only its namespace is left. A name that ends in `_get` or `_set` was likely its
    // accessor.
    if (this.#prefixes.get(prefix) === 'namespace') return /_[gs]et$/.test(name);
    // Short prefixes such as `efl_loop_` are also used by hand-written helpers.
    return length >= 3 || !this.#hasExterns;
  }
}

/** Whether a name is a class's own macro such as `EFL_LOOP_CLASS`, and not a helper such as `EFL_DEFINE_CLASS`. */
function isClassMacro(name: string): boolean {
  return /_(?:CLASS|INTERFACE|MIXIN)$/.test(name) && !/_(?:DEFINE|CLASS)_/.test(name);
}

function firstWord(name: string): string {
  return name.split('_', 1)[0] ?? '';
}
