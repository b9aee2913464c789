/** The index with which Devhelp, and the editors that read its format, show a built site as a book. */
import { namespaceOf } from '../../core/dotted.ts';
import { URLS } from '../../core/urls.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import { isListed } from '../../project/guides/listed.ts';
import type { Project } from '../../project/project.ts';
import { topicTree } from '../doxygen/topic-tree.ts';
import type { NavItem } from '../page/types.ts';
import { escapeXml, fileAndAnchorOf, indexedCNames } from './c-names.ts';

/** Devhelp has these two kinds beside those of C. It shows any other kind as a plain keyword. */
const EOLIAN_KEYWORD_TYPES: Record<string, string> = { property: 'property', event: 'signal' };

export function devhelpIndex(project: Project): string {
  const { title } = project.settings;
  const name =
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '') || 'api';
  const book = { xmlns: 'http://www.devhelp.net/book', title, name, link: 'index.html', version: '2', language: 'c' };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<book${xmlAttributes({ ...book, online: project.settings.site })}>`,
    '<chapters>',
    ...devhelpChapters(project).flatMap(chapterLines),
    '</chapters>',
    '<functions>',
    ...indexedCNames(project).map((each) => keywordLine(each.role, each.name, each.symbol)),
    ...project.names.eolian
      .filter(({ name: eolianName, cNames }) => !cNames.includes(eolianName))
      .map((symbol) => keywordLine(eolianKeywordType(symbol), symbol.name, symbol)),
    '</functions>',
    '</book>',
  ].join('\n');
}

function devhelpChapters(project: Project): NavItem[] {
  const { guides, names } = project;
  const byNamespace = Map.groupBy(names.pages, ([name]) => namespaceOf(name));
  const namespaceItems = (namespace: string): NavItem[] =>
    (byNamespace.get(namespace) ?? [])
      .toSorted(([a], [b]) => (a < b ? -1 : 1))
      .map(([text, url]) => ({ text, url, items: namespaceItems(text) }));
  const byParent = Map.groupBy(guides.pages, ({ parent }) => parent);
  const guideItems = (parent: string): NavItem[] =>
    (byParent.get(parent) ?? [])
      .filter((guide) => guide.url !== URLS.guides)
      .flatMap((guide) =>
        isListed(guide) ? { text: guide.title, url: guide.url, items: guideItems(guide.url) } : guideItems(guide.url),
      );
  return [
    ...(guides.pages.length > 0 ? [{ text: 'Guides', url: URLS.guides, items: guideItems(URLS.guides) }] : []),
    ...(names.pages.size > 0 ? [{ text: 'Reference', url: URLS.reference, items: namespaceItems('') }] : []),
    ...topicTree(project),
  ];
}

function chapterLines({ text, url, items = [] }: NavItem): string[] {
  const start = `<sub${xmlAttributes({ name: text, link: devhelpLink(url) })}`;
  return items.length > 0 ? [`${start}>`, ...items.flatMap(chapterLines), '</sub>'] : [`${start}/>`];
}

function eolianKeywordType({ kind, owner }: ApiSymbol): string {
  return EOLIAN_KEYWORD_TYPES[kind] ?? (kind === 'method' ? 'function' : owner ? 'member' : 'typedef');
}

function keywordLine(type: string, name: string, { url, since, deprecated, beta }: ApiSymbol): string {
  const marks = { since, deprecated: deprecated && '', stability: beta && 'unstable' };
  return `<keyword${xmlAttributes({ type, name, link: devhelpLink(url), ...marks })}/>`;
}

/** Devhelp takes a link as the path of a file, and does the escaping of a URL itself. */
function devhelpLink(url: string): string {
  const { file, anchor } = fileAndAnchorOf(url);
  return anchor ? `${file}#${anchor}` : file;
}

function xmlAttributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${escapeXml(value)}"`))
    .join('');
}
