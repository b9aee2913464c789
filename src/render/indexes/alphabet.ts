/** The A to Z index: a page for each initial. */
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { letterUrl, URLS } from '../../core/urls.ts';
import type { ApiSymbol } from '../../project/names/symbols.ts';
import type { Project } from '../../project/project.ts';
import { linkColumns, paragraph, section } from '../page/blocks.ts';
import { aside, link } from '../page/text.ts';
import type { Block, Page, PageSource } from '../page/types.ts';
import { symbolRow } from './symbol-row.ts';

/** This site's symbols by the initial of their own name, in order. */
const symbolsByLetter = memoize(({ names }: Project): Map<string, ApiSymbol[]> => {
  const sorted = names.symbols
    .filter(({ external }) => !external)
    .map((symbol) => ({ symbol, key: `${shortName(symbol.name)} ${symbol.name}`.toLowerCase() }))
    .toSorted((a, b) => compareText(a.key, b.key))
    .map(({ symbol }) => symbol);
  return Map.groupBy(sorted, ({ name }) => shortName(name).charAt(0).toUpperCase());
});

export function alphabetPages(project: Project): PageSource[] {
  return [
    { url: URLS.alphabet, load: async () => firstPage(project) },
    ...Array.from(symbolsByLetter(project), ([letter, symbols]) => ({
      url: letterUrl(letter),
      load: async () => letterPage(project, letter, symbols),
    })),
  ];
}

function firstPage(project: Project): Page {
  return {
    url: URLS.alphabet,
    title: 'A to Z',
    crumbs: [{ text: 'A to Z' }],
    blocks: [
      paragraph('Every declaration and namespace is below. The page of each letter has the members too.'),
      lettersOf(project, URLS.alphabet),
      { kind: 'filter', noun: 'declarations' },
    ],
    sections: [...symbolsByLetter(project)].flatMap(([letter, symbols]) => {
      const links = symbols
        .filter(({ owner }) => !owner)
        .map(({ name, url }) => [link(shortName(name), url), aside(namespaceOf(name))]);
      return section({ id: `letter-${letter.toLowerCase()}`, title: letter, filtered: true }, linkColumns(links));
    }),
  };
}

function letterPage(project: Project, letter: string, symbols: readonly ApiSymbol[]): Page {
  const url = letterUrl(letter);
  return {
    url,
    title: `A to Z: ${letter}`,
    crumbs: [{ text: 'A to Z', url: URLS.alphabet }, { text: letter }],
    blocks: [
      lettersOf(project, url),
      { kind: 'filter', noun: 'this page' },
      { kind: 'rows', rows: symbols.map((symbol) => symbolRow(project, symbol)), filtered: true },
    ],
  };
}

function lettersOf(project: Project, current: string): Block {
  const letters = Array.from(symbolsByLetter(project).keys(), (text) => ({ text, url: letterUrl(text) }));
  return { kind: 'letters', letters, current };
}
