import { isClassKind } from '../../../eo-loader/model/members.ts';
import type { Entry } from '../../core/search/index-format.ts';
import { isListed } from '../../project/guides/listed.ts';
import { baseNamesOf } from '../../project/names/linked.ts';
import { summaryOfSymbol } from '../../project/names/symbols.ts';
import type { Project } from '../../project/project.ts';

/** More than a result's one line can show. */
const SUMMARY_LENGTH = 140;

/** All that search finds by name: this site's symbols, those of linked sites, and the guides. */
export function entriesOf(project: Project): Entry[] {
  const { names, guides, settings } = project;
  const own = new Set(names.symbols.flatMap(({ external, name, cNames }) => (external ? [] : [name, ...cNames])));
  const symbols = names.symbols
    .filter(({ external, name, beta }) => !external || (!own.has(name) && (settings.beta || !beta)))
    .map((symbol) => ({
      name: symbol.name,
      kind: symbol.kind,
      url: symbol.url,
      cNames: symbol.cNames.filter((cName) => cName !== symbol.name),
      summary: shorten(summaryOfSymbol(symbol)),
      bases: isClassKind(symbol.kind) ? baseNamesOf(project, symbol.name) : [],
      beta: symbol.beta === true,
      external: symbol.external === true,
    }));
  const titles = guides.pages.filter(isListed).map(({ title, url, summary }): Entry => {
    const plain = { cNames: [], bases: [], beta: false, external: false };
    return { name: title, kind: 'guide', url, summary: shorten(summary), ...plain };
  });
  return [...symbols, ...titles];
}

function shorten(text: string): string {
  if (text.length <= SUMMARY_LENGTH) return text;
  const lastSpace = text.lastIndexOf(' ', SUMMARY_LENGTH);
  return `${text.slice(0, lastSpace > SUMMARY_LENGTH / 2 ? lastSpace : SUMMARY_LENGTH).toWellFormed()}…`;
}
