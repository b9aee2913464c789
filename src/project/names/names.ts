import type { Target } from '../../../eo-loader/docstring/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { prefixesOf } from '../../../eo-loader/model/members.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { pageUrls } from '../../core/urls.ts';
import { BASIC_SYMBOLS } from '../basics/symbols.ts';
import { isHandWrittenC, symbolsOf, type ApiSymbol } from './symbols.ts';

/** Every name that can be linked to, on this site or another. What has no page is not here. */
export class Names {
  /** This site's declarations, members and namespaces, then its hand-written C, then the other sites' symbols. */
  readonly symbols: readonly ApiSymbol[];
  /** Every dotted prefix of a documented declaration, sorted. Some are declarations too. */
  readonly namespaces: readonly string[];
  /** The URL of each documented declaration and namespace. */
  readonly pages: ReadonlyMap<string, string>;
  readonly #byName = new Map<string, ApiSymbol[]>();
  readonly #byCName = new Map<string, ApiSymbol>();
  readonly #members = new Map<string, Map<string, ApiSymbol[]>>();

  constructor(api: Api, externals: readonly ApiSymbol[] = [], cSymbols: readonly ApiSymbol[] = []) {
    const declared = new Set(api.declarations.map(({ name }) => name));
    this.namespaces = [...new Set([...declared].flatMap(prefixesOf))].toSorted(compareText);
    this.pages = pageUrls(declared, this.namespaces);
    const pageOf = (name: string): string => this.pages.get(name) ?? '';
    const eolian = [
      ...api.declarations.flatMap((declaration) => symbolsOf(declaration, pageOf(declaration.name))),
      ...this.namespaces
        .filter((name) => !declared.has(name))
        .map((name): ApiSymbol => ({ name, kind: 'namespace', cNames: [], url: pageOf(name) })),
    ];
    // A name that both have is shown as Eolian.
    const eolianCNames = new Set(cSymbols.length > 0 ? eolian.flatMap(({ cNames }) => cNames) : []);
    this.symbols = [
      ...eolian,
      ...cSymbols.filter(({ name }) => !eolianCNames.has(name)),
      ...externals,
      ...BASIC_SYMBOLS,
    ];
    for (const symbol of this.symbols) {
      // The C type `Evas` must not hide the namespace.
      if (!isHandWrittenC(symbol)) addTo(this.#byName, symbol.name, symbol);
      if (symbol.owner) this.#addMember(symbol, symbol.owner);
      for (const cName of symbol.cNames) if (!this.#byCName.has(cName)) this.#byCName.set(cName, symbol);
    }
  }

  /** Finds a full Eolian name. A declaration comes before a member, and a method or property before an event or part. */
  byName(name: string): ApiSymbol | undefined {
    const found = this.#byName.get(name) ?? [];
    return found.find(isDeclaration) ?? found.find(({ kind }) => kind === 'method' || kind === 'property') ?? found[0];
  }

  byCName(cName: string): ApiSymbol | undefined {
    return this.#byCName.get(cName);
  }

  /** The URL of a declaration or member, if it has one. */
  urlOf({ declaration, member, memberKind }: Target): string | undefined {
    if (member === undefined) return this.#byName.get(declaration)?.find(isDeclaration)?.url;
    // A build looks up members by the hundred thousand, and joining each name to its owner's would be slow.
    const found = this.#members.get(declaration)?.get(member);
    return found?.find(({ kind }) => kind === memberKind)?.url;
  }

  #addMember(symbol: ApiSymbol, owner: string): void {
    const members = this.#members.get(owner) ?? new Map<string, ApiSymbol[]>();
    this.#members.set(owner, members);
    addTo(members, symbol.name.slice(owner.length + 1), symbol);
  }
}

function isDeclaration({ owner, kind }: ApiSymbol): boolean {
  return !owner && kind !== 'namespace';
}
