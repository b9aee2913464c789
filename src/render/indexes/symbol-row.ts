import { namespaceOf, shortName } from '../../core/dotted.ts';
import { cKindWord, DECLARATION_WORDS } from '../../core/words.ts';
import type { CSymbol } from '../../project/doxygen/types.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { DEPRECATED } from '../doxygen/words.ts';
import { badge, notPublicBadge } from '../page/badges.ts';
import { summaryOf } from '../page/docs.ts';
import { aside, link } from '../page/text.ts';
import type { Row } from '../page/types.ts';
import { cNameLine } from '../reference/members/row.ts';

/** A declaration or member in an index: its own name first, then where it is. */
export function symbolRow(project: Project, symbol: ApiSymbol, cNames = symbol.cNames): Row {
  const { name, kind, url, owner, doc, beta } = symbol;
  const home = namespaceOf(name);
  const word = kind === 'abstract' || kind === 'function' ? DECLARATION_WORDS[kind].one : kind;
  const term = [
    link(shortName(name), url),
    aside(`${word}${home && ` in ${home}`}`),
    beta && badge('beta'),
    notPublicBadge(project, owner ?? name),
  ];
  return { term: [term, cNameLine(owner ? cNames : cNames.slice(0, 1))], text: summaryOf(project, doc) };
}

/** Moves what no public header reaches to the end, and otherwise keeps the order. */
export function publicFirst<Item extends { name: string; owner?: string }>(
  project: Project,
  items: readonly Item[],
): Item[] {
  const rank = ({ name, owner }: Item): number => Number(!isPublic(project, owner ?? name));
  return items.toSorted((a, b) => rank(a) - rank(b));
}

export function cSymbolRow({ name, kind, url, summary, deprecated, page }: CSymbol): Row {
  return {
    term: [link(name, url), aside(`${cKindWord(kind)} in ${page.title}`), deprecated && DEPRECATED],
    text: summary,
  };
}
