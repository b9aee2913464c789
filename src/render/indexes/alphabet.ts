/** The A to Z index: a page for each initial. */
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoize } from '../../core/memoize.ts';
import { letterUrl, URLS } from '../../core/urls.ts';
import type { CSymbol } from '../../project/doxygen/types.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { notPublicBadge } from '../page/badges.ts';
import { linkColumns, paragraph, rows, section, tocOf } from '../page/blocks.ts';
import { aside, link, present } from '../page/text.ts';
import type { Block, Page, PageSource, Section } from '../page/types.ts';
import { cSymbolRow, publicFirst, symbolRow } from './symbol-row.ts';

/** A C library starts all its names with one letter. More than this many are listed without their summaries. */
const MOST_SUMMARIES = 500;
/** In such a list, a prefix with at least this many names gets a section. */
const LEAST_IN_SECTION = 20;

const symbolsByLetter = memoize(({ names }: Project) =>
  Map.groupBy(
    names.symbols.filter(({ origin }) => origin === 'eolian'),
    ({ name }) => shortName(name).charAt(0).toUpperCase(),
  ),
);

/** The tag `_Eina_List` stands beside `Eina_List`. */
const cSymbolsByLetter = memoize(({ names }: Project) =>
  Map.groupBy(names.c, ({ name }) => withoutUnderscores(name).charAt(0).toUpperCase()),
);

const lettersIn = memoize((project: Project): string[] => {
  const letters = new Set([...symbolsByLetter(project).keys(), ...cSymbolsByLetter(project).keys()]);
  return [...letters].toSorted((a, b) => compareText(a.toLowerCase(), b.toLowerCase()));
});

function withoutUnderscores(name: string): string {
  return name.startsWith('_') ? name.replace(/^_+(?=[A-Za-z])/, '') : name;
}

function sortedBy<Item>(items: readonly Item[] = [], keyOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, key: keyOf(item).toLowerCase() }))
    .toSorted((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);
}

/** The Eolian symbols whose own name starts with a letter, in order, with those that are not public last. */
function symbolsAt(project: Project, letter: string): ApiSymbol[] {
  return publicFirst(
    project,
    sortedBy(symbolsByLetter(project).get(letter), ({ name }) => `${shortName(name)} ${name}`),
  );
}

export function alphabetPages(project: Project): PageSource[] {
  return [
    { url: URLS.alphabet, load: async () => firstPage(project) },
    ...lettersIn(project).map((letter) => ({ url: letterUrl(letter), load: async () => letterPage(project, letter) })),
  ];
}

function firstPage(project: Project): Page {
  const sections = lettersIn(project).flatMap((letter) => {
    const links = symbolsAt(project, letter)
      .filter(({ owner }) => !owner)
      .map(({ name, url }) => [link(shortName(name), url), aside(namespaceOf(name)), notPublicBadge(project, name)]);
    return section({ id: `letter-${letter.toLowerCase()}`, title: letter, filtered: true }, linkColumns(links));
  });
  const isOnlyC = project.names.hasC && sections.length === 0;
  const more = project.names.hasC ? 'the members and the names of the C API' : 'the members';
  return {
    url: URLS.alphabet,
    title: 'A to Z',
    crumbs: [{ text: 'A to Z' }],
    blocks: present<Block>([
      paragraph(
        isOnlyC
          ? 'Each letter has a page of the C names that start with it.'
          : `Every declaration and namespace is below. The page of each letter has ${more} too.`,
      ),
      lettersOf(project, URLS.alphabet),
      !isOnlyC && { kind: 'filter', noun: 'declarations' },
    ]),
    sections,
  };
}

function letterPage(project: Project, letter: string): Page {
  const url = letterUrl(letter);
  const list = symbolsAt(project, letter).map((symbol) => symbolRow(project, symbol));
  const sections = cSections(sortedBy(cSymbolsByLetter(project).get(letter), ({ name }) => withoutUnderscores(name)));
  return {
    url,
    title: `A to Z: ${letter}`,
    crumbs: [{ text: 'A to Z', url: URLS.alphabet }, { text: letter }],
    blocks: present<Block>([
      lettersOf(project, url),
      { kind: 'filter', noun: 'this page' },
      list.length > 0 && { kind: 'rows', rows: list, filtered: true },
    ]),
    sections,
    toc: tocOf(sections),
  };
}

function cSections(symbols: readonly CSymbol[]): Section[] {
  const head = (id: string, title: string, { length }: readonly CSymbol[]) => ({
    id,
    title,
    count: length,
    filtered: true,
  });
  if (symbols.length <= MOST_SUMMARIES)
    return section(head('c-names', 'C API', symbols), rows(symbols.map(cSymbolRow)));
  const columns = (items: readonly CSymbol[]) =>
    linkColumns(
      items.map(({ name, url }) => link(name, url)),
      'broad',
    );
  const prefixOf = ({ name }: CSymbol): string => withoutUnderscores(name).toLowerCase().replace(/_.*/, '');
  const prefixes = new Map([...Map.groupBy(symbols, prefixOf)].filter(([, items]) => items.length >= LEAST_IN_SECTION));
  const others = symbols.filter((symbol) => !prefixes.has(prefixOf(symbol)));
  return [
    ...[...prefixes].flatMap(([prefix, items]) =>
      section(head(`c-names-${prefix}`, `C API: ${prefix}_`, items), columns(items)),
    ),
    ...section(head('c-names', prefixes.size > 0 ? 'C API: other names' : 'C API', others), columns(others)),
  ];
}

function lettersOf(project: Project, current: string): Block {
  return { kind: 'letters', letters: lettersIn(project).map((text) => ({ text, url: letterUrl(text) })), current };
}
