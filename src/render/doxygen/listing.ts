/** How the pages of the C API stand in a list: their order, and the row of each. */
import { memoize } from '../../core/memoize.ts';
import { compareNames } from '../../core/words.ts';
import type { CPage } from '../../project/doxygen/types.ts';
import type { Project } from '../../project/project.ts';
import { code, joined, link, present, styled, withNotes, type Text } from '../page/text.ts';
import type { Row } from '../page/types.ts';

const SAMPLE_NAMES = 2;
const WARNING = /^\W*(?:warning|attention|caution|important|note|todo|fixme)\s*[!:]/i;

/**
 * The pages below one. Groups go by title, and at the top those with subgroups come first. Doxygen lists subgroups as
 * it meets them, which is the author's order only if one header has them all. That order stays, as does that of pages.
 */
export const childrenOf = memoize(({ parent, children }: CPage): CPage[] => {
  const groups = children.filter(({ kind }) => kind === 'group');
  if (parent && new Set(groups.flatMap(headersIn)).size <= 1) return children;
  const rank = (group: CPage): number => Number(!parent && group.children.length === 0);
  return [
    ...groups.toSorted((a, b) => rank(a) - rank(b) || compareNames(a.title, b.title)),
    ...children.filter(({ kind }) => kind !== 'group'),
  ];
});

export function topGroupsOf({ cApi }: Project): CPage[] {
  return cApi ? childrenOf(cApi.top).filter(({ kind }) => kind === 'group') : [];
}

export function headersIn({ entries }: CPage): string[] {
  return [...new Set(present(entries.map(({ header }) => header)))];
}

export function pageRow(page: CPage): Row {
  return { term: [link(page.title, page.url), nameOf(page) && styled('c-name', page.name)], text: topicOf(page) };
}

/** A title such as "List" says too little without the group's name, `Eina_List_Group`. */
export function nameOf({ kind, name, title }: CPage): string | undefined {
  return kind === 'group' && name.toLowerCase() !== title.toLowerCase() ? name : undefined;
}

/** Where the summary is absent or only a warning, the first names on the page tell what it is about. */
function topicOf({ summary, entries }: CPage): Text {
  if (summary && !WARNING.test(summary)) return summary;
  const documented = entries.filter(({ name, docs }) => name && docs.summary);
  const functions = documented.filter(({ kind }) => kind === 'function');
  const names = (functions.length > 0 ? functions : documented).slice(0, SAMPLE_NAMES).map(({ name }) => code(name));
  if (names.length === 0) return summary;
  return withNotes([joined(names, ', '), entries.length > names.length && ' and more'], present([summary]));
}
