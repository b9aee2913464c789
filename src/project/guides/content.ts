import { basename, resolve, sep } from 'node:path';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { FoundFile } from '../../../eo-loader/source/find-files.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import type { Settings } from '../../core/settings.ts';
import { baseOf, folderOf, isWikiPage, stemOf, type Document } from './document.ts';
import { listFolder } from './folder.ts';
import { sortFiles } from './kinds.ts';
import { MediaFiles } from './links/media.ts';
import { PathMap } from './links/paths.ts';
import { parseGuide } from './parse.ts';

/** What the content and media folders hold. It does not depend on the API, and never changes. */
export interface Content {
  /** The parsed guides by file name, sorted by name. */
  documents: ReadonlyMap<string, Document>;
  /** The same guides, by every path that a link or an include may use for them. */
  paths: PathMap<Document>;
  /** The drafts that are left out. */
  drafts: PathMap<Document>;
  /** The name on disk of each guide whose name is stored with percent signs. */
  storedNames: ReadonlyMap<string, string>;
  /** A wiki's folder page is `start`, unless it has none and `index` is at its top, as DokuWiki can be set to have. */
  indexIsStart: boolean;
  media: MediaFiles;
  /** The last segments of the content folder's path. */
  mount: readonly string[];
}

/** The guides from the previous load, kept so that `eodoc dev` parses only the file that was edited. */
let parsed: ReadonlyMap<string, { source: SourceFile; document: Document }> = new Map();

export function readContent(settings: Settings, diagnostics: Diagnostic[]): Content {
  const { content = '.', media, out } = settings;
  const files = listFolder(content, 'content', media ? [out, media] : [out], diagnostics);
  const { guides, others } = sortFiles(files, settings, diagnostics);
  const all = parseChanged(guides, diagnostics);
  const isShown = ({ meta }: Document): boolean => settings.drafts || !meta.draft;
  const shown = all.filter(isShown);
  for (const document of shown) for (const diagnostic of document.diagnostics) diagnostics.push(diagnostic);
  const mount = resolve(content).split(sep).slice(1).slice(-8);
  const mediaFiles = media ? listFolder(media, 'media', [out], diagnostics) : [];
  const wikiPages = guides.filter(({ name }) => isWikiPage(name)).map(({ name }) => stemOf(name));
  const indexIsStart = wikiPages.includes('index') && !wikiPages.some((stem) => baseOf(stem) === 'start');
  return {
    documents: new Map(shown.map((document) => [document.source.name, document])),
    paths: pathsOf(shown, indexIsStart),
    drafts: pathsOf(
      all.filter((document) => !isShown(document)),
      indexIsStart,
    ),
    indexIsStart,
    storedNames: new Map(guides.flatMap(({ name, storedName }) => (storedName === name ? [] : [[name, storedName]]))),
    media: new MediaFiles(others, mediaFiles, basename(media ?? ''), mount),
    mount,
  };
}

function parseChanged(files: readonly FoundFile[], diagnostics: Diagnostic[]): Document[] {
  const sources = files.flatMap(({ path, name }) => readSource(path, name, diagnostics) ?? []);
  parsed = new Map(
    sources.map((source) => {
      const known = parsed.get(source.name);
      const isSame = known?.source.path === source.path && known.source.text === source.text;
      return [source.name, isSame ? known : { source, document: parseGuide(source) }];
    }),
  );
  return Array.from(parsed.values(), ({ document }) => document);
}

/** Lists each file under all its paths: a link may leave out the extensions, and `a/start.txt` is also `a`. */
function pathsOf(documents: readonly Document[], indexIsStart: boolean): PathMap<Document> {
  const paths = new PathMap<Document>();
  const folderFor = (page: string) => (name: string) =>
    baseOf(stemOf(name)).toLowerCase() === page && (page !== 'index' || indexIsStart || !isWikiPage(name))
      ? folderOf(name)
      : name;
  const withoutTxt = (name: string): string => name.replace(/\.txt$/i, '');
  for (const pathOf of [String, withoutTxt, stemOf, ...['start', 'index', '_index', 'readme'].map(folderFor)]) {
    for (const document of documents) paths.add(pathOf(document.source.name), document);
  }
  return paths;
}

/**
 * Finds a guide by path. The extension may be wrong, because pages are converted to other formats and links are not.
 */
export function findDocument(paths: PathMap<Document>, candidates: readonly string[]): Document | undefined {
  return paths.find(candidates.flatMap((path) => [path, stemOf(path), path.replace(/\.html?$/, '')]));
}
