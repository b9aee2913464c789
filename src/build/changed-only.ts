/** `--changed-only`: a preview that has only the pages that differ from the baseline, and links to the main site. */
import { gzipSync } from 'node:zlib';
import { escapeHtml } from '../core/escape.ts';
import { UsageError } from '../core/errors.ts';
import { href, rootOf, URLS } from '../core/urls.ts';
import type { Project, SiteFile } from '../project/project.ts';
import { comparePagesWithBaseline } from '../render/changes/compare-pages.ts';
import { removedPage } from '../render/changes/page-list.ts';
import { mediaOf } from '../render/guides/files.ts';
import type { PageSource } from '../render/page/types.ts';
import { symbolIndex } from '../render/search/files.ts';
import { siteOf, sitePages } from '../render/site.ts';
import { dataFiles } from './site-files.ts';
import { loadTemplates } from './templates.ts';

interface Preview {
  pages: PageSource[];
  files: SiteFile[];
  pageFiles: () => AsyncIterable<SiteFile>;
}

/** Every `<` in text is escaped, so this matches only real start tags. */
const START_TAG = /<[a-z][^\s<>]*(?:\s+[^\s"<>=]+(?:="[^"]*")?)*/g;
const ATTRIBUTE = /(\s[^\s"<>=]+)="([^"]*)"/g;

export async function planPreview(project: Project, mainSite: string): Promise<Preview> {
  const compared = await comparePagesWithBaseline(project);
  if (!compared) {
    throw new UsageError(
      'The pages of the baseline are not known, so --changed-only cannot tell which have changed',
      'Give --baseline a git ref, or a whole checkout.',
    );
  }
  // The report links into the preview, even where a change leads to a page that is the same.
  const linked = project.changes?.entries.flatMap(({ url }) => url?.split('#', 1) ?? []) ?? [];
  const changed = new Set([URLS.home, ...linked, ...compared.pages.map(({ url }) => url)]);
  // Where the baseline has no C of its own, any page of C may have changed.
  const mayDiffer = (url: string): boolean => !project.changes?.baselineHasC && url.startsWith(URLS.handWrittenC);
  const all = sitePages(project);
  const pages = [
    ...all.filter(({ url }) => changed.has(url) || url.startsWith(URLS.changes) || mayDiffer(url)),
    ...compared.pages.filter(({ change }) => change === 'removed').map((page) => removedPage(page, mainSite)),
  ];
  const media = new Set(mediaOf(project).map(([url]) => url));
  const isNeeded = (url: string): boolean =>
    media.has(url) ? compared.files.has(url) || mayDiffer(url) : url.startsWith('assets/');
  const files = [...dataFiles(project, all).filter(({ url }) => isNeeded(url)), ...packedIndexFiles(project)];
  const urls = new Set([...pages, ...files].map(({ url }) => url));
  const list = JSON.stringify({ mainSite, urls: [...urls] });
  return {
    pages,
    files: [...files, { url: URLS.previewList, content: () => `window.eodocPreview=${list}\n` }],
    async *pageFiles() {
      const { renderPage } = await loadTemplates();
      const site = { ...siteOf(project), isChangedOnly: true };
      for (const { url, load } of pages) {
        yield {
          url,
          content: async () => relink(await renderPage({ page: await load(), site }), rootOf(url), mainSite, urls),
        };
      }
    },
  };
}

/**
 * The index of all names would be most of a preview, and a host's limit counts files as they are stored. So these
 * scripts export the same texts as the main site's, but hold them compressed.
 */
function packedIndexFiles(project: Project): SiteFile[] {
  const script = (json: string): string => {
    const bytes = `Uint8Array.from(atob('${gzipSync(json).toString('base64')}'),(c)=>c.charCodeAt(0))`;
    return `document.currentScript.exported=new Response(new Response(${bytes}).body.pipeThrough(new DecompressionStream('gzip'))).text()\n`;
  };
  return [
    { url: URLS.symbolIndex, content: async () => script((await symbolIndex(project)).first) },
    { url: URLS.laterTexts, content: async () => script((await symbolIndex(project)).later) },
  ];
}

/** Points a page's links and images to the main site, wherever the preview lacks their target. */
function relink(html: string, root: string, mainSite: string, urls: ReadonlySet<string>): string {
  const main = escapeHtml(href(root, mainSite));
  const relinked = (attribute: string, name: string, value: string): string => {
    if (!/[\s:](?:href|src)$/.test(name) || !value.startsWith(root)) return attribute;
    const target = value.slice(root.length);
    const isHere = urls.has(target.replace(/[?#].*/s, '')) || /^(?:assets|\.\.)\//.test(target);
    return isHere ? attribute : `${name}="${main}${target}"`;
  };
  return html.replace(START_TAG, (tag) => tag.replace(ATTRIBUTE, relinked));
}
