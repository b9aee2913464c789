/** The A to Z index: a page for each initial. */
import { compareText } from '../../../../eo-loader/source/diagnostic.ts';
import { namespaceOf, shortName } from '../../../core/dotted.ts';
import { memoize } from '../../../core/memoize.ts';
import { letterUrl, rootOf, URLS } from '../../../core/urls.ts';
import type { ApiSymbol } from '../../../project/names/symbols.ts';
import type { Project } from '../../../project/project.ts';
import { link } from '../links.ts';
import { markup, rows } from '../markup.ts';
import { section, type Section } from '../page.ts';
import { viewOf } from '../view.ts';
import { symbolRow } from './symbol-row.ts';

/** This site's symbols by the initial of their own name, in order. */
export const symbolsByLetter = memoize(({ names }: Project): Map<string, ApiSymbol[]> => {
  const sorted = names.symbols
    .filter(({ external }) => !external)
    .map((symbol) => ({ symbol, key: `${shortName(symbol.name)} ${symbol.name}`.toLowerCase() }))
    .toSorted((a, b) => compareText(a.key, b.key))
    .map(({ symbol }) => symbol);
  return Map.groupBy(sorted, ({ name }) => shortName(name).charAt(0).toUpperCase());
});

/** The HTML of one letter's page: declarations and members. */
export function letterList(project: Project, letter: string): string {
  const view = viewOf(project, rootOf(letterUrl(letter)));
  const list = (symbolsByLetter(project).get(letter) ?? []).map((symbol) => symbolRow(view, symbol));
  return rows('rows', list).text;
}

/** The index's first page lists the declarations and namespaces alone. */
export function alphabetSections(project: Project): Section[] {
  const view = viewOf(project, rootOf(URLS.alphabet));
  return [...symbolsByLetter(project)].flatMap(([letter, symbols]) => {
    const items = symbols
      .filter(({ owner }) => !owner)
      .map(({ name, url }) => markup`<li>${link(view, url, shortName(name))} <small>${namespaceOf(name)}</small></li>`);
    return section(
      { id: `letter-${letter.toLowerCase()}`, title: letter, filtered: true },
      items.length > 0 && markup`<ul class="columns links">${items}</ul>`,
    );
  });
}
