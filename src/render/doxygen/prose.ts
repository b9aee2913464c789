/** The text of the C API, for the full-text index. */
import type { ProsePage, Section } from '../../core/search/prose-format.ts';
import { textsOf } from '../../project/doxygen/docs.ts';
import type { Blocks, CItem } from '../../project/doxygen/types.ts';
import type { Project } from '../../project/project.ts';
import { proseSections } from '../guides/text.ts';
import { shownEntries } from './entry.ts';

/** A section for each heading of a page's own text, and one for each entry. Entries that Eolian has are left out. */
export function cApiProse(project: Project): ProsePage[] {
  return (project.cApi?.pages ?? []).flatMap((page) => {
    const own = sectionsOf(page.text).map(({ id = '', title, text }): Section => ({
      anchor: id,
      suffix: title ? ` › ${title}` : '',
      text: title ? `${title}: ${text}` : text,
    }));
    const entries = shownEntries(project, page).map(({ entry, name, parts, members }): Section => ({
      anchor: entry.anchor,
      suffix: ` › ${name}`,
      text: [...parts, ...members].map(plainDocsOf).join(' ').trim(),
    }));
    const all = [...own, ...entries].filter(({ text }) => text !== '');
    const byPart = Map.groupBy(all, ({ anchor }) => page.movedAnchors?.get(anchor) ?? page.url);
    return Array.from(new Map([[page.url, []], ...byPart]), ([url, sections]) => ({
      url,
      title: page.title,
      sections,
    }));
  });
}

function sectionsOf(children: Blocks): ReturnType<typeof proseSections> {
  return proseSections({ tree: { type: 'root', children }, headings: [] });
}

function plainDocsOf({ docs }: CItem): string {
  const sections = sectionsOf(textsOf({ ...docs, seeAlso: [] }).flat());
  return sections.map(({ title = '', text }) => `${title} ${text}`.trim()).join(' ');
}
