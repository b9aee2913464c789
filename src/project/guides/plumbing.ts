/** Finds the pages that serve a site's own machinery. They keep their URLs, but navigation and search leave them out. */
import { memoize } from '../../core/memoize.ts';
import type { Content } from './content.ts';
import { baseOf, stemOf, type Document } from './document.ts';
import { includedDocuments } from './includes.ts';
import { plainText } from './outline.ts';
import type { PendingPage } from './pending-page.ts';

/** The pages that GitHub's wikis, Docsify and DokuWiki put around other pages, or copy for new ones. */
const FRAME = /^_(?:sidebar|navbar|footer|_?template)$/i;
const REDIRECT = /^\s*(?:This page is redirected to |~~REDIRECT>)[^\n]*\s*$/;
/** DokuWiki's navi plugin makes a menu of the page that it names. */
const MENU_PLUGIN = /\{\{navi>(?:[^{}?\n]{0,300}:)?([^{}?:\n]{1,300})/g;

const menuNames = memoize(({ documents }: Content): Set<string | undefined> => {
  const used = [...documents.values()].flatMap(({ source }) => [...source.text.matchAll(MENU_PLUGIN)]);
  return new Set(used.map(([, name]) => name));
});

export function isPlumbing({ document, entry, tree }: PendingPage, content: Content): boolean {
  const name = baseOf(stemOf(document.source.name));
  if (FRAME.test(name) || REDIRECT.test(document.source.text.slice(0, 1000))) return true;
  // An unlisted folder would hide its other pages too.
  if (document.format === 'markdown' || entry?.children.length !== 0) return false;
  if (name === 'sidebar' || menuNames(content).has(name)) return true;
  if (!entry.untitled) return false;
  return name === 'navigation' || includedDocuments(content).has(document) || isBlank(document, plainText(tree));
}

/** A page that holds only a pattern such as `/ref/{NAME}` is a plugin's setting. An image is content even though it has no text. */
function isBlank({ source }: Document, text: string): boolean {
  return text === '' ? !/\{\{|<img|!\[/.test(source.text) : /^\/\S*\{\w+\}\S*$/.test(text);
}
