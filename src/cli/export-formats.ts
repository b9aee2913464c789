/** The formats of `eodoc export` that stand in for what Doxygen and a wiki gave. */
import { printable } from '../../eo-loader/source/format-diagnostic.ts';
import { checkOutFolder, contentsOf, refusal, type OutFolder } from '../build/out-folder.ts';
import { recover, replaceFolder } from '../build/swap.ts';
import { Writer } from '../build/writer.ts';
import { UsageError } from '../core/errors.ts';
import { countOf, printNote, printResult } from '../core/node/terminal.ts';
import type { Settings } from '../core/settings.ts';
import { firstFew } from '../core/words.ts';
import { oldDoxygenPages } from '../project/doxygen/old-pages.ts';
import { oldWikiPages } from '../project/guides/old-pages.ts';
import { apiInputsOf } from '../project/load.ts';
import type { OldPage } from '../project/old-address.ts';
import type { Project, SiteFile } from '../project/project.ts';
import { devhelpIndex } from '../render/exports/devhelp.ts';
import { doxygenTagfile } from '../render/exports/doxygen-tagfile.ts';
import { MAN_FOLDER, manFiles } from '../render/exports/man/pages.ts';
import { oldPageFile } from '../render/exports/redirects.ts';

export interface Exporter {
  /** The settings without the inputs that this format does not show. */
  inputs: Settings;
  run: (project: Project) => Promise<void> | void;
}

const MOST_EXAMPLES = 3;

/** Checks the call and the output folder, before the slow work of reading starts. */
export async function exporterFor(
  format: 'devhelp' | 'tagfile' | 'man' | 'redirects',
  settings: Settings,
): Promise<Exporter> {
  const all = { ...settings, baseline: undefined, changedOnly: undefined };
  const api = { ...apiInputsOf(all), headers: all.headers, examples: all.examples, menuLinks: [], start: undefined };
  switch (format) {
    case 'devhelp':
      return { inputs: all, run: (project) => printResult(devhelpIndex(project)) };
    case 'tagfile':
      return { inputs: api, run: (project) => printResult(doxygenTagfile(project)) };
    case 'man': {
      const date = dateOfPages();
      const out = await claimExportFolder(settings, [MAN_FOLDER]);
      return { inputs: api, run: (project) => writeManPages(project, out, date) };
    }
    case 'redirects': {
      const { site, content, doxygen, doxyfile } = settings;
      if (site === undefined) {
        throw new UsageError('Redirects need the address of the new site.', "Add '--site https://example.org/docs/'.");
      }
      if ((content ?? doxygen ?? doxyfile) === undefined) {
        throw new UsageError('There is no old site to redirect.', "Give '--doxyfile', '--doxygen' or '--content'.");
      }
      const out = await claimExportFolder(settings, ['doxygen', 'wiki']);
      return { inputs: all, run: (project) => writeRedirects(project, out, site) };
    }
  }
}

/** A site, or an export in another format, is eodoc's too, but is not for this export to replace. */
async function claimExportFolder(settings: Settings, ownNames: readonly string[]): Promise<OutFolder> {
  const out = checkOutFolder(settings, 'the export');
  await recover(out);
  if (contentsOf(out).own.every((name) => ownNames.includes(name))) return out;
  throw refusal(out, 'it holds a site, or an export in another format');
}

function writeExport(out: OutFolder, files: SiteFile[]): Promise<void> {
  return replaceFolder(out, (folder) => {
    const writer = new Writer(folder);
    return writer.write(files).finally(() => writer.close());
  });
}

/** Distributions set `SOURCE_DATE_EPOCH`, so that a package is the same each time that they build it. */
function dateOfPages(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return new Date();
  if (/^\d{1,11}$/.test(seconds)) return new Date(1000 * Number(seconds));
  throw new UsageError(`SOURCE_DATE_EPOCH is '${seconds}', which is not a time.`, 'Give the seconds since 1970.');
}

async function writeManPages(project: Project, out: OutFolder, date: Date): Promise<void> {
  const { files, tooLong } = await manFiles(project, date);
  await writeExport(out, files);
  if (tooLong.length > 0) printNote(`These names are too long for a file: ${firstFew(tooLong, MOST_EXAMPLES)}.`);
  printNote(`Wrote ${countOf(files.length, 'man page')} into ${out.name}.`);
}

async function writeRedirects(project: Project, out: OutFolder, site: string): Promise<void> {
  const inWiki = oldWikiPages(project);
  const paths = new Set(inWiki.map(({ path }) => path));
  // A wiki's page `a/index.html` needs a folder where the page `a` has its file.
  const { wiki = [], blocked = [] } = Object.groupBy(inWiki, ({ path }) =>
    paths.has(/^(?:.*?\/)??index\.html(?=\/)/.exec(path)?.[0] ?? '') ? 'blocked' : 'wiki',
  );
  const oldSites = Object.entries({ doxygen: await oldDoxygenPages(project), wiki });
  await writeExport(
    out,
    oldSites.flatMap(([folder, pages]) => pages.map((page) => oldPageFile(folder, page, site))),
  );
  for (const [folder, pages] of oldSites)
    if (pages.length > 0) printNote(summarizeRedirects(`${out.name}/${folder}`, pages));
  for (const { path } of blocked)
    printNote(printable(`Left out wiki/${path}, whose folder is the file of another page.`));
}

function summarizeRedirects(folder: string, pages: readonly OldPage[]): string {
  const anchors = pages.flatMap((page) =>
    Array.from(page.anchors, ([id, place]) => ({ ...place, path: `${page.path}#${id}` })),
  );
  const [lostPages = [], lostAnchors = []] = [pages, anchors].map((all) =>
    all.flatMap(({ isNearest, path }) => (isNearest ? path : [])),
  );
  const sizeOf = (pageList: readonly unknown[], anchorList: readonly unknown[]): string =>
    `${countOf(pageList.length, 'page')} and ${countOf(anchorList.length, 'anchor')}`;
  const lost = [...lostPages, ...lostAnchors];
  const rest = `Of these, ${sizeOf(lostPages, lostAnchors)} have no new place and lead to the nearest page: ${printable(firstFew(lost, MOST_EXAMPLES))}.`;
  return `Wrote redirects for ${sizeOf(pages, anchors)} into ${folder}. ${lost.length > 0 ? rest : 'Each has a new place.'}`;
}
