/** The A to Z index: a page for each initial. */
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { namespaceOf, shortName } from '../../core/dotted.ts';
import { memoize, memoizePairs } from '../../core/memoize.ts';
import { letterPartUrl, letterUrl, URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import type { CSymbol } from '../../project/doxygen/types.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { notPublicBadge } from '../page/badges.ts';
import { linkColumns, paragraph, rows, section, tocOf, type Optional } from '../page/blocks.ts';
import { aside, link, present } from '../page/text.ts';
import type { Block, Page, PageSource } from '../page/types.ts';
import { cSymbolRow, publicFirst, symbolRow } from './symbol-row.ts';

/** A C library starts all its names with one letter. More than this many are listed without their summaries. */
const MOST_SUMMARIES = 500;
/** In such a list, a prefix with at least this many names gets a section. */
const LEAST_IN_SECTION = 20;

/** A letter with more C names than this links to pages that have at most this many each. */
const MOST_ON_PAGE = 1500;

interface CNameList {
  id: string;
  title: string;
  prefix: string;
  symbols: CSymbol[];
  /** The pages that have the names, if the letter's own page does not. */
  parts: LetterPart[];
}

interface LetterPart {
  url: string;
  /** The first name and the last. */
  range: string;
  symbols: CSymbol[];
}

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
    ...lettersIn(project).flatMap((letter) => [
      { url: letterUrl(letter), load: async () => letterPage(project, letter) },
      ...cListsAt(project, letter).flatMap(({ parts }) =>
        parts.map((part) => ({ url: part.url, load: async () => letterPartPage(project, letter, part) })),
      ),
    ]),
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
  const lists = cListsAt(project, letter);
  const hasSummaries = (cSymbolsByLetter(project).get(letter)?.length ?? 0) <= MOST_SUMMARIES;
  const sections = lists.flatMap(({ id, title, symbols, parts }) => {
    const partLinks = rows(
      parts.map((part) => ({ term: link(part.range, part.url), text: counted(part.symbols.length, 'name') })),
      'ranges',
    );
    const content = partLinks || (hasSummaries ? rows(symbols.map(cSymbolRow)) : nameColumns(symbols));
    return section({ id, title, count: symbols.length, filtered: !partLinks }, content);
  });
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

function letterPartPage(project: Project, letter: string, { url, range, symbols }: LetterPart): Page {
  return {
    url,
    title: range,
    crumbs: [{ text: 'A to Z', url: URLS.alphabet }, { text: letter, url: letterUrl(letter) }, { text: range }],
    blocks: [lettersOf(project, letterUrl(letter))],
    sections: section(
      { id: 'c-names', title: 'C names', filtered: true, filterBox: 'this page' },
      nameColumns(symbols),
    ),
  };
}

function nameColumns(symbols: readonly CSymbol[]): Optional<Block> {
  return linkColumns(
    symbols.map(({ name, url }) => link(name, url)),
    'broad',
  );
}

/** The C names of a letter, as one list or as one for each prefix. The shortest lists stay on the letter's own page. */
const cListsAt = memoizePairs((project: Project, letter: string): CNameList[] => {
  const all = sortedBy(cSymbolsByLetter(project).get(letter), ({ name }) => withoutUnderscores(name));
  const prefixOf = ({ name }: CSymbol): string => withoutUnderscores(name).toLowerCase().replace(/_.*/, '');
  const groups = all.length > MOST_SUMMARIES ? [...Map.groupBy(all, prefixOf)] : [];
  const prefixes = new Map(groups.filter(([, symbols]) => symbols.length >= LEAST_IN_SECTION));
  const others = all.filter((symbol) => !prefixes.has(prefixOf(symbol)));
  const lists: CNameList[] = [
    ...Array.from(prefixes, ([prefix, symbols]) => ({
      id: `c-names-${prefix}`,
      title: `C API: ${prefix}_`,
      prefix,
      symbols,
      parts: [],
    })),
    {
      id: 'c-names',
      title: prefixes.size > 0 ? 'C API: other names' : 'C API',
      prefix: 'other-names',
      symbols: others,
      parts: [],
    },
  ];
  let room = MOST_ON_PAGE;
  for (const { prefix, symbols, parts } of lists.toSorted((a, b) => a.symbols.length - b.symbols.length)) {
    if ((room -= symbols.length) >= 0) continue;
    const size = Math.ceil(symbols.length / Math.ceil(symbols.length / MOST_ON_PAGE));
    for (let start = 0; start < symbols.length; start += size) {
      const some = symbols.slice(start, start + size);
      parts.push({
        url: letterPartUrl(letter, prefix, parts.length + 1),
        range: `${some[0]?.name} to ${some.at(-1)?.name}`,
        symbols: some,
      });
    }
  }
  return lists;
});

function lettersOf(project: Project, current: string): Block {
  return { kind: 'letters', letters: lettersIn(project).map((text) => ({ text, url: letterUrl(text) })), current };
}
