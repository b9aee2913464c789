import { Worker } from 'node:worker_threads';
import type { CustomRecord, IndexFile } from 'pagefind';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { codePath } from '../../core/node/package-root.ts';
import { encodeIndex } from '../../core/search/index-format.ts';
import { packPage } from '../../core/search/prose-format.ts';
import { URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { entriesOf } from './entries.ts';
import { prosePages } from './prose-pages.ts';

/** Pagefind's ready-made interfaces, and its code for other languages. */
const UNUSED = /^pagefind-(?:.*ui\.\w+|highlight\.js)$|^wasm\.unknown\./;

/** The index that results are ranked from, as JSON. */
export async function symbolIndex(project: Project): Promise<string> {
  const prose = await prosePages(project);
  const texts = new Map<string, string>();
  for (const { url, sections } of prose) {
    for (const { anchor, text } of sections) texts.set(anchor ? `${url}#${anchor}` : url, text);
  }
  return encodeIndex(entriesOf(project, prose), texts);
}

/** It is a script, because a page that is opened from disk can load no other kind of data. */
export function symbolIndexFile(project: Project): SiteFile {
  const literal = (json: string): string => `'${json.replace(/['\\]/g, '\\$&')}'`;
  const content = async (): Promise<string> =>
    `document.currentScript.exported=${literal(await symbolIndex(project))}\n`;
  return { url: URLS.symbolIndex, content };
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
