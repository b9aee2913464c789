import { Worker } from 'node:worker_threads';
import type { CustomRecord, IndexFile } from 'pagefind';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoize } from '../../core/memoize.ts';
import { codePath } from '../../core/node/package-root.ts';
import { encodeIndex } from '../../core/search/index-format.ts';
import { packPage } from '../../core/search/prose-format.ts';
import { URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { entriesOf } from './entries.ts';
import { prosePages, textsByUrl } from './prose-pages.ts';

/** Pagefind's ready-made interfaces, and its code for other languages. */
const UNUSED = /^pagefind-(?:.*ui\.\w+|highlight\.js)$|^wasm\.unknown\./;

/** The two files of the index that results are ranked from, as JSON. */
export const symbolIndex = memoize(async (project: Project): Promise<ReturnType<typeof encodeIndex>> => {
  const prose = await prosePages(project);
  return encodeIndex(entriesOf(project, prose), textsByUrl(prose), project.settings.synonyms);
});

/** They are scripts, because a page that is opened from disk can load no other kind of data. */
export function symbolIndexFiles(project: Project): SiteFile[] {
  const script = (json: string): string => `document.currentScript.exported='${json.replace(/['\\]/g, '\\$&')}'\n`;
  return [
    { url: URLS.symbolIndex, content: async () => script((await symbolIndex(project)).first) },
    { url: URLS.laterTexts, content: async () => script((await symbolIndex(project)).later) },
  ];
}

/** Pagefind's index of the prose. The work starts at once and goes on outside this thread. */
export async function proseIndexFiles(project: Project): Promise<SiteFile[]> {
  const records = (await prosePages(project)).map((page): CustomRecord => {
    const filters = page.url.startsWith(URLS.guides) ? { kind: ['guide'] } : undefined;
    return { ...packPage(page), language: 'en', filters };
  });
  return (await runPagefind(records))
    .map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), content }))
    .filter(({ path }) => !UNUSED.test(path))
    .toSorted((a, b) => compareText(a.path, b.path))
    .map(({ path, content }) => ({ url: URLS.proseIndex + path, content: () => content }));
}

function runPagefind(records: CustomRecord[]): Promise<IndexFile[]> {
  const script = codePath('render/search/pagefind-worker.ts');
  return new Promise((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`Pagefind could not index the text: ${cause}`));
    new Worker(script, { workerData: records })
      .once('message', resolve)
      .once('error', (error) => fail(error instanceof Error ? error.message : String(error)))
      .once('exit', () => fail('it stopped early.'));
  });
}
