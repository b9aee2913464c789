/**
 * Decides whether an unknown name was removed from the API, or was never part of it. A library also has hand-written C
 * with the same prefixes. Without Doxygen's list of those names, a C name is reported only if it has a form that Eolian
 * generates, or is very close to an API name.
 */
import { addTo } from '../../../../eo-loader/model/groups.ts';
import { isClass, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { closest } from '../../../../eo-loader/source/suggest.ts';
import { memoize } from '../../../core/memoize.ts';
import type { Catalogue } from '../../catalogue/catalogue.ts';
import { symbolsOf } from '../../catalogue/eolian-symbols.ts';
import { findRemoved } from '../../history/removed.ts';
import { isOwn, type ApiSymbol } from '../../catalogue/symbols.ts';
import type { ReferenceWithHistory } from '../context.ts';
import { isTypoOf, closestByWords, likelyAmong, possibleTypos, wordsOfName, type SimilarNames } from './similar.ts';

/**
 * C names are checked only if this share of the declarations start with their first word. A rarer prefix, such as EFL's
 * `eina`, is mostly hand-written C.
 */
const MAIN_SHARE = 0.2;
/** Each search reads a list of names, so without a limit a file full of unknown names could take minutes. */
const MAX_SEARCHES = 2000;
const FILE_NAME = /\.(?:[ch]|hh|hpp|cc|cpp|cs|eot?|pc|so|dll|exe|js|lua|py|txt|md|org|com|net)$/;

export class StaleNames {
  readonly #reference: ReferenceWithHistory;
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

  constructor(reference: ReferenceWithHistory) {
    this.#reference = reference;
    const { api, names } = reference;
    const included = api.model.declarations.flatMap((declaration) =>
      declaration.included ? symbolsOf(declaration) : [],
    );
    this.#included = new Set(included.flatMap(({ name, cNames }) => [name, ...cNames]));
    this.#hasExterns = api.declarations.some(({ extern }) => extern);
    const counts = new Map<string, number>();
    for (const declaration of api.declarations) {
      const [word = ''] = wordsOfName(declaration.cName);
      counts.set(word, (counts.get(word) ?? 0) + 1);
      if (isClass(declaration)) this.#prefixes.set(declaration.cName.toLowerCase(), 'class');
    }
    for (const [word, count] of counts) if (count >= api.declarations.length * MAIN_SHARE) this.#mainWords.add(word);
    for (const symbol of names.symbols) if (isOwn(symbol)) this.#index(symbol);
  }

  #index({ name, kind, origin, cNames }: ApiSymbol): void {
    if (origin === 'eolian') this.#eolianNames.push(name);
    const prefix = kind === 'namespace' ? wordsOfName(name).join('_') : undefined;
    if (prefix && !this.#prefixes.has(prefix)) this.#prefixes.set(prefix, 'namespace');
    for (const cName of cNames) addTo(this.#cNames, firstWord(cName), cName);
  }

  /**
   * Checks a name that the site does not have. Returns suggestions if it looks like a former API name. `isUsed` says
   * that it is used as a function, type or macro, and so is not the name of a file or a variable.
   */
  check(name: string, isUsed = false): string[] | undefined {
    const key = `${isUsed} ${name}`;
    if (!this.#results.has(key) && !this.exists(name)) {
      const suggestions = name.includes('.') ? this.#checkEolian(name) : this.#checkC(name, isUsed);
      this.#results.set(key, suggestions ?? (this.wasRemoved(name) ? [] : undefined));
    }
    return this.#results.get(key);
  }

  /** Returns the closest Eolian names, if any is close. */
  suggest(name: string): string[] {
    if (this.#searches++ >= MAX_SEARCHES) return [];
    const { api } = this.#reference;
    const owner = api.getClass(name.slice(0, name.lastIndexOf('.')));
    const inherited = owner ? api.ancestors(owner).flatMap((base) => visibleMembers(base)) : [];
    const candidates = [...inherited.map((member) => `${owner?.name}.${member.name}`), ...this.#eolianNames];
    const spelled = closest(name, possibleTypos(name, candidates));
    return likelyAmong(
      name,
      spelled && isTypoOf(name, spelled, 1) ? [spelled] : closestByWords(name, candidates)?.names,
    );
  }

  /** Whether a name has no page but exists: Doxygen saw it, or an include folder has it or the class that it is from. */
  exists(name: string): boolean {
    const { api, names } = this.#reference;
    if (names.isDeclaredInC(name)) return true;
    const dot = name.lastIndexOf('.');
    const owner = dot === -1 ? undefined : api.getClass(name.slice(0, dot));
    const bases = owner ? api.ancestors(owner) : [];
    return this.#included.has(name) || bases.some((base) => this.#included.has(base.name + name.slice(dot)));
  }

  /** A C name that left the Eolian sources may live on in hand-written C, as EFL's `evas_object_show` does. */
  wasRemoved(name: string): boolean {
    const { history } = this.#reference;
    const words = wordsOfName(name);
    const mayBeHandWritten =
      this.#hasExterns && !this.#mainWords.has(words[0] ?? '') && !this.#isListedByDoxygen(words);
    const removed = history && words.length > 1 ? findRemoved(history, name) : undefined;
    return removed !== undefined && (removed.origin === 'c' || name.includes('.') || !mayBeHandWritten);
  }

  #checkEolian(name: string): string[] | undefined {
    if (!this.#reference.names.pages.has(name.slice(0, name.indexOf('.'))) || FILE_NAME.test(name)) return undefined;
    return this.suggest(name);
  }

  #checkC(name: string, isUsed: boolean): string[] | undefined {
    const words = wordsOfName(name);
    const isCertain = isUsed && this.#isListedByDoxygen(words);
    // A class's name in lower case is probably a file name, and `prefix_*` stands for many names.
    const isFile = name === name.toLowerCase() && this.#prefixes.has(name.replace(/_(?:eo|types|legacy|common)$/, ''));
    if (isFile || name.endsWith('_') || words.length < 2) return undefined;
    const mayBeVariable = !isUsed && name === name.toUpperCase();
    const isMain = this.#mainWords.has(words[0] ?? '');
    if (!isMain && (mayBeVariable || !this.#isListedByDoxygen(words))) return undefined;
    if (this.#searches++ >= MAX_SEARCHES) return isCertain ? [] : undefined;
    const candidates = this.#cNames.get(firstWord(name)) ?? [];
    const spelled = name.length >= 10 ? closest(name, possibleTypos(name, candidates)) : undefined;
    if (spelled && isTypoOf(name, spelled, 4)) return likelyAmong(name, [spelled]);
    const near = closestByWords(name, candidates);
    return isCertain || (isMain && this.#hasGeneratedForm(name, words, near))
      ? likelyAmong(name, near?.names)
      : undefined;
  }

  /** Whether Doxygen's XML covers the library that a name's first word stands for. */
  #isListedByDoxygen([word = '']: readonly string[]): boolean {
    const { names } = this.#reference;
    return names.hasC && (this.#mainWords.has(word) || libraryWords(names).has(word));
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

/** The first words that a twentieth or more of the documented C names have. */
const libraryWords = memoize(({ c }: Catalogue): Set<string> => {
  const prefixed = c.filter(({ name }) => name.includes('_', 1));
  const groups = Map.groupBy(prefixed, ({ name }) => firstWord(name).toLowerCase());
  return new Set(
    [...groups].filter(([word, group]) => word && group.length >= prefixed.length / 20).map(([word]) => word),
  );
});

/** Whether a name is a class's own macro such as `EFL_LOOP_CLASS`, and not a helper such as `EFL_DEFINE_CLASS`. */
function isClassMacro(name: string): boolean {
  return /_(?:CLASS|INTERFACE|MIXIN)$/.test(name) && !/_(?:DEFINE|CLASS)_/.test(name);
}

function firstWord(name: string): string {
  return name.split('_', 1)[0] ?? '';
}
