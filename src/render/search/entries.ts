import { isClassKind } from '../../../eo-loader/model/members.ts';
import { HEADING_SEPARATOR, type Entry } from '../../core/search/index-format.ts';
import type { ProsePage } from '../../core/search/prose-format.ts';
import { isListed } from '../../project/guides/listed.ts';
import { baseNamesOf } from '../../project/names/linked.ts';
import { summaryOfSymbol } from '../../project/names/symbols.ts';
import type { Project } from '../../project/project.ts';
import { present } from '../page/text.ts';
import { GUIDE_WEIGHT, HEADING_WEIGHT, weightOf } from './weights.ts';

/** More than a result's one line can show. */
const SUMMARY_LENGTH = 140;

/** This site's symbols, and those of linked sites. */
export function symbolEntries(project: Project): Entry[] {
  const { names, settings } = project;
  const own = new Set(names.symbols.flatMap(({ external, name, cNames }) => (external ? [] : [name, ...cNames])));
  return names.symbols
    .filter(({ external, name, beta }) => !external || (!own.has(name) && (settings.beta || !beta)))
    .map((symbol) => ({
      name: symbol.name,
      kind: symbol.kind,
      url: symbol.url,
      cNames: symbol.cNames.filter((cName) => cName !== symbol.name),
      summary: shorten(summaryOfSymbol(symbol)),
      bases: isClassKind(symbol.kind) ? baseNamesOf(project, symbol.name) : [],
      weight: weightOf(project, symbol),
      badges: present([symbol.beta && 'beta', symbol.external && 'external']),
    }));
}

/** Each guide, followed by its headings. `prose` has the text under those. */
export function guideEntries({ guides }: Project, prose: readonly ProsePage[]): Entry[] {
  const sectionsByUrl = new Map(prose.map(({ url, sections }) => [url, sections]));
  const entry = (name: string, url: string, summary: string, weight: number): Entry => {
    return { name, kind: 'guide', url, cNames: [], summary: shorten(summary), bases: [], weight, badges: [] };
  };
  return guides.pages
    .filter(isListed)
    .flatMap(({ title, url, summary }) => [
      entry(title, url, summary, GUIDE_WEIGHT),
      ...(sectionsByUrl.get(url) ?? [])
        .filter(({ anchor, suffix }) => anchor && suffix)
        .map(({ anchor, suffix, text }) =>
          entry(title + suffix, `${url}#${anchor}`, withoutHeading(text, suffix), HEADING_WEIGHT),
        ),
    ]);
}

/** A section's text starts with its heading and a colon. */
function withoutHeading(text: string, suffix: string): string {
  return text.slice(suffix.length - HEADING_SEPARATOR.length + ': '.length);
}

function shorten(text: string): string {
  if (text.length <= SUMMARY_LENGTH) return text;
  const lastSpace = text.lastIndexOf(' ', SUMMARY_LENGTH);
  return `${text.slice(0, lastSpace > SUMMARY_LENGTH / 2 ? lastSpace : SUMMARY_LENGTH).toWellFormed()}…`;
}
