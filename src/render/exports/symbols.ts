/** symbols.json: every name that this site documents. Other programs and other sites' builds read it. */
import { isClassKind } from '../../../eo-loader/model/members.ts';
import { storedKindOf } from '../../core/kinds.ts';
import { SYMBOLS_FORMAT, SYMBOLS_VERSION } from '../../core/symbols-format.ts';
import { headerOf } from '../../project/headers/header-of.ts';
import { baseNamesOf } from '../../project/catalogue/linked.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { CSymbol } from '../../project/doxygen/types.ts';
import type { Project } from '../../project/project.ts';

/** Each symbol has a line of its own, for grep and for small diffs. */
export function serializeSymbols(project: Project): string {
  const { names } = project;
  const symbols = names.symbols.filter(({ origin }) => origin === 'eolian').map((symbol) => recordOf(project, symbol));
  const cSymbols = [...names.c, ...names.cUnlisted, ...names.cFields.flatMap(listedInGroup)].map(cRecordOf);
  const lists = `"symbols":${listOf(symbols)}${names.hasC ? `,"cSymbols":${listOf(cSymbols)}` : ''}`;
  return `{"format":"${SYMBOLS_FORMAT}","version":${SYMBOLS_VERSION},${lists}}\n`;
}

/** Doxygen lists some fields in a group, as variables. Programs that know that list look for them under those names. */
function listedInGroup({ nameInGroup, ...field }: CSymbol): ApiSymbol[] {
  return nameInGroup && field.documented ? [{ ...field, name: nameInGroup, kind: 'c-variable' }] : [];
}

function cRecordOf({ name, kind, url, summary, owner, signature = '' }: ApiSymbol): object {
  return { name, kind: storedKindOf(kind), url, summary, declaration: signature, owner };
}

function listOf(records: readonly object[]): string {
  return `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n]`;
}

function recordOf(project: Project, symbol: ApiSymbol): object {
  const { name, kind, cNames, url, owner, beta } = symbol;
  const bases = isClassKind(kind) ? baseNamesOf(project, name) : [];
  const summary = symbol.summary || undefined;
  const included = owner === undefined && kind !== 'namespace' ? headerOf(project, name) : undefined;
  const { header, package: pkg } = included ?? {};
  return {
    name,
    kind,
    cNames,
    url,
    owner,
    beta,
    bases: bases.length > 0 ? bases : undefined,
    header,
    package: pkg,
    summary,
  };
}
