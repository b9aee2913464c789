/** symbols.json: every name that this site documents. Other programs and other sites' builds read it. */
import { isClassKind } from '../../../eo-loader/model/members.ts';
import { SYMBOLS_FORMAT, SYMBOLS_VERSION } from '../../core/symbols-format.ts';
import { cSymbolsOf, isOwnEolian } from '../../project/doxygen/lookup.ts';
import { baseNamesOf } from '../../project/names/linked.ts';
import { summaryOfSymbol, type ApiSymbol } from '../../project/names/symbols.ts';
import type { Reference } from '../../project/project.ts';

/** Each symbol has a line of its own, for grep and for small diffs. */
export function serializeSymbols(reference: Reference): string {
  const symbols = reference.names.symbols.filter(isOwnEolian).map((symbol) => recordOf(reference, symbol));
  const cSymbols = cSymbolsOf(reference).map(({ name, kind, url, summary }) => ({ name, kind, url, summary }));
  const lists = `"symbols":${listOf(symbols)}${reference.cApi ? `,"cSymbols":${listOf(cSymbols)}` : ''}`;
  return `{"format":"${SYMBOLS_FORMAT}","version":${SYMBOLS_VERSION},${lists}}\n`;
}

function listOf(records: readonly object[]): string {
  return `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n]`;
}

function recordOf(reference: Reference, symbol: ApiSymbol): ApiSymbol {
  const { name, kind, cNames, url, owner, beta } = symbol;
  const bases = isClassKind(kind) ? baseNamesOf(reference, name) : [];
  const summary = summaryOfSymbol(symbol) || undefined;
  return { name, kind, cNames, url, owner, beta, bases: bases.length > 0 ? bases : undefined, summary };
}
