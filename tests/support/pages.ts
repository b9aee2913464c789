/** Renders pages with the real components, in this process. */
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import Page from '../../src/components/Page.astro';
import { pageMarkdown } from '../../src/render/markdown/page.ts';
import { siteOf, sitePages } from '../../src/render/site.ts';

const container = await AstroContainer.create();

export function dataAt(project, url: string) {
  const source = sitePages(project).find((each) => each.url === url);
  if (!source) throw new Error(`The site has no page at '${url}'.`);
  return source.load();
}

export async function htmlAt(project, url: string) {
  return container.renderToString(Page, { props: { page: await dataAt(project, url), site: siteOf(project) } });
}

export async function markdownAt(project, url: string) {
  return pageMarkdown(await dataAt(project, url));
}

/** The HTML of the parts of a page: its `head`, its `sidebar`, and by anchor each section, member and row. */
export async function partsAt(project, url: string): Promise<Record<string, string>> {
  const html = await htmlAt(project, url);
  const main = html.slice(html.indexOf('<h1'), html.indexOf('</main>'));
  const parts = {
    head: main.split('<section')[0],
    sidebar: /<aside class="sidebar".*<\/aside>/s.exec(html)?.[0] ?? '',
  };
  for (const { 0: start, 1: tag, 2: id, index } of main.matchAll(/<(section|div)\b[^>]* id="([^"]+)"[^>]*>/g)) {
    const inside = contentOf(tag, main.slice(index + start.length));
    parts[id] = tag === 'section' ? inside.replace(/^<h2>.*?<\/h2>/s, '') : inside;
  }
  return parts;
}

/** What stands before the tag that closes the element. */
function contentOf(tag: string, html: string) {
  let depth = 1;
  for (const { 1: slash, index } of html.matchAll(new RegExp(`<(/?)${tag}\\b`, 'g'))) {
    depth += slash ? -1 : 1;
    if (depth === 0) return html.slice(0, index);
  }
  throw new Error(`A <${tag}> is not closed.`);
}
