import { basename, resolve, sep } from 'node:path';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { FoundFile } from '../../../eo-loader/source/find-files.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import type { Settings } from '../../core/settings.ts';
import { baseOf, folderOf, formatOf, isGuideFile, stemOf, type Document } from './document.ts';
import { listFolder } from './folder.ts';
import { Media } from './links/media.ts';
import { PathMap } from './links/paths.ts';
import { parseGuide } from './parse.ts';
import { faultOfFile } from './report.ts';

/** What the content and media folders hold. */
export interface Content {
  /** The parsed guides by file name, sorted by name. */
  documents: ReadonlyMap<string, Document>;
  /** The same guides, by every path that a link or an include may use for them. */
  paths: PathMap<Document>;
  media: Media;
  /** The last segments of the content folder's path. */
  mount: readonly string[];
}

/** The guides from the previous load, kept so that `eodoc dev` parses only the file that was edited. */
let parsed: ReadonlyMap<string, Document> = new Map();

export function readContent({ content = '.', media, out }: Settings, diagnostics: Diagnostic[]): Content {
  const files = listFolder(content, 'content', media ? [out, media] : [out], diagnostics);
  const { written = [], others = [] } = Object.groupBy(files, ({ name }) => (isGuideFile(name) ? 'written' : 'others'));
  const guides = withoutOldReference(written, content, diagnostics);
  if (guides.length === 0 && diagnostics.length === 0) {
    const [message, hint] = ['The content folder holds no guide', 'Guides end in .md, .md.txt or .txt.'];
    diagnostics.push(faultOfFile(content, { code: 'empty-content', message, hint }));
  }
  const documents = new Map<string, Document>();
  for (const { path, name } of guides) {
    const source = readSource(path, name, diagnostics);
    if (!source) continue;
    const known = parsed.get(name);
    const document = known?.source.path === path && known.source.text === source.text ? known : parseGuide(source);
    documents.set(name, document);
    for (const diagnostic of document.diagnostics) diagnostics.push(diagnostic);
  }
  parsed = documents;
  return {
    documents,
    paths: pathsOf(documents),
    media: new Media(others, media ? listFolder(media, 'media', [out], diagnostics) : [], basename(media ?? '')),
    mount: resolve(content).split(sep).slice(1).slice(-8),
  };
}

/** EFL's wiki holds thousands of generated API pages, which the reference replaces. */
function withoutOldReference(files: FoundFile[], folder: string, diagnostics: Diagnostic[]): FoundFile[] {
  const isDevelop = files.some(({ name }) => name.startsWith('api-include/'));
  const old = isDevelop ? 'api/' : 'develop/api/';
  const kept = files.filter(({ name }) => !name.startsWith(old) || formatOf(name) !== 'dokuwiki');
  if (kept.length < files.length) {
    const message = `The wiki pages in ${old} (${files.length - kept.length}) look like the old generated reference, and are left out`;
    const hint = 'Links to them lead to the new pages. Move any that was written by hand.';
    diagnostics.push(faultOfFile(folder, { code: 'old-reference', message, hint }));
  }
  return kept;
}

/** Lists each file under all its paths: a link may leave out the extensions, and `a/start.txt` is also `a`. */
function pathsOf(documents: ReadonlyMap<string, Document>): PathMap<Document> {
  const paths = new PathMap<Document>();
  const folderFor = (page: string) => (name: string) => (baseOf(stemOf(name)) === page ? folderOf(name) : name);
  const withoutTxt = (name: string): string => name.replace(/\.txt$/i, '');
  for (const pathOf of [String, withoutTxt, stemOf, folderFor('start'), folderFor('index')]) {
    for (const [name, document] of documents) paths.add(pathOf(name), document);
  }
  return paths;
}

/**
 * Finds a guide by path. The extension may be wrong, because pages are converted to other formats and links are not.
 */
export function findDocument({ paths }: Content, candidates: readonly string[]): Document | undefined {
  return paths.find(candidates.flatMap((path) => [path, stemOf(path), path.replace(/\.html?$/, '')]));
}
