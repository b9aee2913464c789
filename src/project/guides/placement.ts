/** Decides what each file is: a guide with a URL, or an addition to a reference page. */
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';
import type { Reference } from '../project.ts';
import { guideUrl } from '../../core/urls.ts';
import type { Content } from './content.ts';
import type { Context } from './context.ts';
import { baseOf, folderOf, isWikiPage, stemOf, type Document } from './document.ts';
import { includedDocuments } from './includes.ts';
import { findApiPath, nameOfApiPath } from './names/api-paths.ts';
import { findEolianName } from '../catalogue/find.ts';
import { missingName } from './names/missing.ts';
import type { StaleNames } from './names/stale.ts';
import { faultOfFile, quote } from './report.ts';

export type Placement =
  /** `path` is the part of the URL below `guides/`. */
  | { kind: 'guide'; path: string }
  /** An addition without a symbol goes on the first page of the reference. */
  | { kind: 'addition'; symbol?: ApiSymbol };

type Wanted = { symbol?: ApiSymbol } | { missing: string } | undefined;

export function placeDocuments(
  { content, reference, diagnostics }: Context,
  stale: () => StaleNames,
): Map<Document, Placement> {
  const placements = new Map<Document, Placement>();
  const guides: Document[] = [];
  for (const document of content.documents.values()) {
    const wanted = additionFor(stemOf(document.source.name), reference);
    if (!wanted) guides.push(document);
    else if (!('missing' in wanted)) placements.set(document, { kind: 'addition', ...wanted });
    else if (reference.settings.beta) {
      const message = `This page adds to ${quote(wanted.missing)}, which has no page here, and is left out`;
      const { hint } = missingName(wanted.missing, stale().suggest(wanted.missing), reference);
      diagnostics.push(faultOfFile(document.source.path, { code: 'unknown-addition', message, hint }));
    }
  }
  return new Map([...placements, ...claimPaths(content, guides, diagnostics)]);
}

/**
 * Finds what a file adds to: `api/Efl.Loop`, `api/efl/loop`, or EFL's `api-include/efl/loop/method/quit/description`.
 */
function additionFor(stem: string, reference: Reference): Wanted {
  const own = (symbol: ApiSymbol | undefined, missing?: string): Wanted => {
    if (symbol?.origin === 'eolian') return { symbol };
    return missing === undefined ? undefined : { missing };
  };
  const segments = stem.split('/');
  if (segments.slice(0, -1).includes('api-include')) {
    const path = segments.slice(segments.indexOf('api-include') + 1);
    if (path[0] === 'reference') return {};
    const owner = path.length > 1 ? path.slice(0, -1) : path;
    const isSection = path.at(-1)?.endsWith('description');
    const symbol = (isSection ? undefined : findApiPath(reference, path)) ?? findApiPath(reference, owner);
    return own(symbol, nameOfApiPath(owner));
  }
  const [folder, ...path] = segments;
  if (folder !== 'api' || path.length === 0) return undefined;
  const name = path.join('/');
  if (name === 'index' || name === 'start') return {};
  const isDotted = /^[A-Z]\w*(?:[.,]\w+)+$/.test(name);
  return own(findEolianName(reference, name) ?? findApiPath(reference, path), isDotted ? name : undefined);
}

/**
 * Gives each guide its path. If several files want one URL, the first gets it and the others use their full file names.
 */
function claimPaths(content: Content, guides: Document[], diagnostics: Diagnostic[]): Map<Document, Placement> {
  const included = includedDocuments(content);
  const plainPathOf = (name: string): string => pathOfGuide(name, content.indexIsStart);
  // A page that others include is often a menu, and so gives way.
  const rank = (document: Document): number =>
    (included.has(document) ? 2 : 0) + (/[A-Z]/.test(document.source.name) ? 1 : 0);
  const paths = new Map<Document, Placement>();
  const holders = new Map<string, Document>();
  const claim = (document: Document, path: string): Document | undefined => {
    const key = keyOf(path);
    if (holders.has(key)) return holders.get(key);
    holders.set(key, document);
    paths.set(document, { kind: 'guide', path });
    return undefined;
  };
  const ranked = guides.toSorted((a, b) => rank(a) - rank(b));
  const plainPaths = new Set(guides.map((document) => keyOf(plainPathOf(document.source.name))));
  // `_index` or else `README` is its folder's page, unless another file is that already.
  for (const pattern of [/^_index$/, /^readme$/i]) {
    for (const document of ranked.filter(({ source }) => pattern.test(baseOf(stemOf(source.name))))) {
      const folder = withoutFileNames(folderOf(document.source.name));
      if (!plainPaths.has(keyOf(folder))) claim(document, folder);
    }
  }
  const claims = ranked
    .filter((document) => !paths.has(document))
    .map((document) => ({ document, holder: claim(document, plainPathOf(document.source.name)) }));
  for (const { document, holder } of claims) {
    if (!holder) continue;
    const { name } = document.source;
    let path = withoutFileNames([folderOf(name), baseOf(name).replaceAll('.', '-')].filter(Boolean).join('/'));
    while (claim(document, path)) path += '-';
    const [wanted, held] = [guideUrl(plainPathOf(document.source.name)), guideUrl(plainPathOf(holder.source.name))];
    const what = wanted === held ? `the URL ${held}` : `${held}, which differs from ${wanted} only by case`;
    const message = `${holder.source.name} already has ${what}, so this page is at ${guideUrl(path)}`;
    const hint = 'Rename or remove one of the two.';
    diagnostics.push(faultOfFile(document.source.path, { code: 'guide-url-clash', message, hint }));
  }
  return paths;
}

function keyOf(path: string): string {
  return decodeURIComponent(guideUrl(path)).toLowerCase();
}

/** The path of a guide as its file name alone gives it. */
export function pathOfGuide(name: string, indexIsStart: boolean): string {
  const stem = stemOf(name);
  const isStart = baseOf(stem) === 'start' || (baseOf(stem) === 'index' && (indexIsStart || !isWikiPage(name)));
  return withoutFileNames(isStart ? folderOf(stem) : stem);
}

/**
 * A page's folder cannot be called `index.html` or `index.md`, because the page above it has files with those names.
 */
function withoutFileNames(path: string): string {
  return path.replace(/(?<=^|\/)(index)\.(html|md)(?=\/|$)/gi, '$1-$2');
}
