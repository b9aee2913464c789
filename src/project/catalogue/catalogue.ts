import type { Target } from '../../../eo-loader/docstring/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { prefixesOf } from '../../../eo-loader/model/members.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { pageUrls } from '../../core/urls.ts';
import { BASIC_SYMBOLS } from '../basics/symbols.ts';
import type { CApi, CSymbol } from '../doxygen/types.ts';
import { isUndefinedType, symbolsOf, type EolianSymbol } from './eolian-symbols.ts';
import { isHandWrittenC, type ApiSymbol, type Topic } from './symbols.ts';

/**
 * Every name that can be linked to, on this site or another. Where several inputs have a name, the first of these wins:
 * Eolian, hand-written C, the other sites, the basics. But a C definition wins over Eolian's `__undefined_type`.
 */
export class Catalogue {
  /** The symbols of all inputs, in that order. */
  readonly symbols: readonly ApiSymbol[];
  /** This site's declarations, each followed by its members. */
  readonly eolian: readonly EolianSymbol[];
  /** This site's hand-written C, without the names that Eolian has. */
  readonly c: readonly CSymbol[];
  /** The fields of its structs and unions, named as `Struct.field`. */
  readonly cFields: readonly CSymbol[];
  /** Its names that links lead to, but that are in no list, such as an undocumented one that starts with `_`. */
  readonly cUnlisted: readonly CSymbol[];
  /** The pages of the hand-written C API. There is none if the project has no such input. */
  readonly topics: readonly Topic[];
  /** Every dotted prefix of a documented declaration, sorted. Some are declarations too. */
  readonly namespaces: readonly string[];
  /** The URL of each documented declaration and namespace. */
  readonly pages: ReadonlyMap<string, string>;
  readonly #declaredInC?: ReadonlySet<string>;
  readonly #byName = new Map<string, ApiSymbol[]>();
  readonly #byCName = new Map<string, ApiSymbol>();
  readonly #members = new Map<string, Map<string, ApiSymbol[]>>();

  constructor(
    api: Api,
    linked: readonly ApiSymbol[] = [],
    c?: Pick<CApi, 'symbols' | 'fields' | 'pages' | 'knownNames'>,
  ) {
    const declared = new Set(api.declarations.map(({ name }) => name));
    this.namespaces = [...new Set([...declared].flatMap(prefixesOf))].toSorted(compareText);
    this.pages = pageUrls(declared, this.namespaces);
    const pageOf = (name: string): string => this.pages.get(name) ?? '';
    this.eolian = api.declarations.flatMap((declaration) => symbolsOf(declaration, pageOf(declaration.name)));
    const namespaces = this.namespaces
      .filter((name) => !declared.has(name))
      .map((name): ApiSymbol => ({
        name,
        kind: 'namespace',
        origin: 'eolian',
        cNames: [],
        url: pageOf(name),
        summary: '',
      }));
    this.#index([...this.eolian, ...namespaces]);
    for (const { declaration } of this.eolian.filter((each) => isUndefinedType(each.declaration))) {
      const isDefined = [c?.symbols ?? [], BASIC_SYMBOLS].some((all) =>
        all.some((each) => each.name === declaration.cName),
      );
      if (isDefined) this.#byCName.delete(declaration.cName);
    }
    const isOnlyInC = ({ name, owner }: CSymbol): boolean => !this.#byCName.has(owner ?? name);
    this.c = c?.symbols.filter((each) => isOnlyInC(each) && !each.unlisted) ?? [];
    this.cFields = c?.fields.filter((each) => isOnlyInC(each) && !each.unlisted) ?? [];
    this.cUnlisted = c?.symbols.filter((each) => isOnlyInC(each) && each.unlisted) ?? [];
    const basics = this.hasBasics ? BASIC_SYMBOLS : [];
    this.#index([...this.c, ...this.cUnlisted, ...linked, ...basics]);
    this.symbols = [...this.eolian, ...namespaces, ...this.c, ...this.cFields, ...linked, ...basics];
    this.topics = c?.pages ?? [];
    this.#declaredInC = c?.knownNames;
  }

  /** Whether the site has the page of basics, which explains Eo and is of no use without Eolian. */
  get hasBasics(): boolean {
    return this.eolian.length > 0;
  }

  /** Whether the project has a hand-written C API. */
  get hasC(): boolean {
    return this.#declaredInC !== undefined;
  }

  /** Whether the project's hand-written C declares a name, even one that has no entry. */
  isDeclaredInC(name: string): boolean {
    return this.#declaredInC?.has(name) === true;
  }

  /** Finds a full Eolian name. A declaration comes before a member, and a method or property before an event or part. */
  byName(name: string): ApiSymbol | undefined {
    const found = this.#byName.get(name) ?? [];
    return found.find(isDeclaration) ?? found.find(({ kind }) => kind === 'method' || kind === 'property') ?? found[0];
  }

  /** Finds the symbol that wins a C name. With `origin`, gives nothing if that symbol comes from another input. */
  byCName(cName: string, origin?: ApiSymbol['origin']): ApiSymbol | undefined {
    const found = this.#byCName.get(cName);
    return origin === undefined || found?.origin === origin ? found : undefined;
  }

  byTarget({ declaration, member, memberKind }: Target): ApiSymbol | undefined {
    if (member === undefined) return this.#byName.get(declaration)?.find(isDeclaration);
    // A build looks up members by the hundred thousand, and joining each name to its owner's would be slow.
    const found = this.#members.get(declaration)?.get(member);
    return found?.find(({ kind }) => kind === memberKind);
  }

  /** The URL of a declaration or member, if it has one. */
  urlOf(target: Target): string | undefined {
    return this.byTarget(target)?.url;
  }

  #index(symbols: readonly ApiSymbol[]): void {
    for (const symbol of symbols) {
      const { name, owner, cNames } = symbol;
      for (const cName of cNames) if (!this.#byCName.has(cName)) this.#byCName.set(cName, symbol);
      // The C type `Evas` must not hide the namespace.
      if (isHandWrittenC(symbol)) continue;
      addTo(this.#byName, name, symbol);
      if (!owner) continue;
      const members = this.#members.get(owner) ?? new Map<string, ApiSymbol[]>();
      this.#members.set(owner, members);
      addTo(members, name.slice(owner.length + 1), symbol);
    }
  }
}

function isDeclaration({ owner, kind }: ApiSymbol): boolean {
  return !owner && kind !== 'namespace';
}
