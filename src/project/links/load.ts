import type { ForeignSymbol, ForeignSymbols } from '../../../eo-loader/model/foreign.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../../core/settings.ts';
import { isHandWrittenC, type ApiSymbol } from '../catalogue/symbols.ts';

/** Reads the symbols of the sites that `--link` names: `externals` for links, and `foreign` for the loader. */
export async function loadLinks(
  { links }: Pick<Settings, 'links'>,
  diagnostics: Diagnostic[],
): Promise<{ externals: ApiSymbol[]; foreign: ForeignSymbols }> {
  if (links.length === 0) return { externals: [], foreign: new Map() };
  const { readSymbols } = await import('./read-symbols.ts');
  const externals = links.flatMap((link) => readSymbols(link, diagnostics));
  return { externals, foreign: foreignSymbolsOf(externals.filter((symbol) => !isHandWrittenC(symbol))) };
}

/** Where symbols share a full name, a plain reference means the declaration, else the method or property. */
function foreignSymbolsOf(symbols: readonly ApiSymbol[]): ForeignSymbols {
  const rank = ({ kind, owner }: ApiSymbol): number =>
    kind === 'namespace' ? 3 : kind === 'event' || kind === 'part' ? 2 : owner ? 1 : 0;
  const foreign = new Map<string, ForeignSymbol>();
  for (const { name, kind, cNames, owner, bases } of symbols.toSorted((a, b) => rank(a) - rank(b))) {
    if (!foreign.has(name)) foreign.set(name, { kind, cName: cNames[0], owner, bases });
  }
  return foreign;
}
