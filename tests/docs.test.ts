/** The manual's own links. */
import { existsSync, globSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { ROOT } from './support/files.ts';

const PAGES = globSync('docs/*.md', { cwd: ROOT });
const parser = unified().use(remarkParse).use(remarkGfm);
const trees = new Map(
  ['README.md', 'CONTRIBUTING.md', ...PAGES].map((page) => [page, parser.parse(readFileSync(join(ROOT, page)))]),
);

function urlsIn(tree) {
  const urls: string[] = [];
  visit(tree, ['link', 'image', 'definition'], (node: any) => void urls.push(node.url));
  return urls;
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string) {
  const slugger = new Slugger();
  const headings = trees.get(page)?.children.filter(({ type }) => type === 'heading') ?? [];
  return headings.map((heading) => slugger.slug(toString(heading)));
}

function leadsSomewhere(page: string, url: string) {
  const [path, anchor] = url.split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return anchor === undefined ? existsSync(join(ROOT, target)) : anchorsOf(target).includes(anchor);
}

test('every relative link and anchor leads somewhere', () => {
  const links = [...trees].flatMap(([page, tree]) => urlsIn(tree).map((url) => ({ page, url })));
  const relative = links.filter(({ url }) => !URL.canParse(url));
  expect(relative.length).toBeGreaterThan(PAGES.length);
  expect(relative.filter(({ page, url }) => !leadsSomewhere(page, url))).toEqual([]);
});

test("the README's table lists every page", () => {
  const table = trees.get('README.md')!.children.findLast(({ type }) => type === 'table');
  expect(urlsIn(table).toSorted()).toEqual(PAGES.toSorted());
});
