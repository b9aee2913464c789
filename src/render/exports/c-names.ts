/** Every C name of the site with what it is in C, for the indexes of other tools. */
import { escapeHtml } from '../../core/escape.ts';
import type { SymbolKind } from '../../core/kinds.ts';
import { filePathOf } from '../../core/urls.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';

export type CRole = 'function' | 'macro' | 'struct' | 'union' | 'enum' | 'typedef' | 'constant' | 'variable';

export interface IndexedCName {
  name: string;
  role: CRole;
  symbol: ApiSymbol;
}

const CLASS_ROLES: CRole[] = ['typedef', 'macro', 'function'];

/** The role of each of a symbol's C names, in their order. The last role serves for all further names. */
const C_ROLES: Record<SymbolKind, CRole[]> = {
  class: CLASS_ROLES,
  abstract: CLASS_ROLES,
  mixin: CLASS_ROLES,
  interface: CLASS_ROLES,
  struct: ['struct'],
  enum: ['enum'],
  alias: ['typedef'],
  function: ['typedef'],
  constant: ['macro'],
  error: ['macro', 'function'],
  method: ['function'],
  property: ['function'],
  event: ['macro'],
  field: ['constant'],
  part: [],
  namespace: [],
  'c-function': ['function'],
  'c-macro': ['macro'],
  'c-type': ['typedef'],
  'c-callback': ['typedef'],
  'c-typedef': ['typedef'],
  'c-struct': ['struct'],
  'c-union': ['union'],
  'c-enum': ['enum'],
  'c-constant': ['constant'],
  'c-field': [],
  'c-variable': ['variable'],
};

export function indexedCNames({ names }: Project): IndexedCName[] {
  return [...names.eolian, ...names.c].flatMap((symbol) =>
    symbol.cNames.flatMap((name, index) => {
      const role = C_ROLES[symbol.kind][index] ?? C_ROLES[symbol.kind].at(-1);
      return role ? { name, role, symbol } : [];
    }),
  );
}

/** A help browser opens files, so a link to a page names its `index.html`. */
export function fileAndAnchorOf(url: string): { file: string; anchor: string } {
  const [page = '', anchor = ''] = url.split('#');
  return { file: filePathOf(page), anchor };
}

/** XML has no way to write most control characters, and Doxygen reads no character by its number. */
export function escapeXml(text: string): string {
  return escapeHtml(text.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')).replaceAll('&#39;', '&apos;');
}
