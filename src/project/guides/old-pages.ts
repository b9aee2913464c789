/** The pages that a wiki served from the content folder, with its generated reference, and their new places. */
import { readSource } from '../../../eo-loader/source/read-source.ts';
import { memoize } from '../../core/memoize.ts';
import { guideUrl, URLS } from '../../core/urls.ts';
import { Catalogue } from '../catalogue/catalogue.ts';
import { findEolianName } from '../catalogue/find.ts';
import { findRemoved } from '../history/removed.ts';
import { urlOfLiveOrRemoved, type NewPlace, type OldPage } from '../old-address.ts';
import type { Project, Reference } from '../project.ts';
import { readContent } from './content.ts';
import { folderOf, isFolderPage, stemOf } from './document.ts';
import { decodeStoredName } from './dokuwiki/ids.ts';
import { listFolder } from './folder.ts';
import { findApiPath } from './names/api-paths.ts';
import { StaleNames } from './names/stale.ts';
import { placeDocuments } from './placement.ts';

/** EFL's wiki has a page for each C name, which includes that of its member. */
const C_KEYWORD = /^ref\/c\/key\/(\w+)$/;
const INCLUDED_API_PAGE = /\{\{page>:develop:api:([\w:]+)/;
const GENERATED = /^(?:develop\/)?api(?:-include)?\/(.*)/;

export function oldWikiPages(project: Project): OldPage[] {
  const { settings, guides } = project;
  if (settings.content === undefined) return [];
  const content = readContent(settings, []);
  const placements = placeDocuments({ reference: project, content, diagnostics: [] }, () => new StaleNames(project));
  const guidesByUrl = new Map(guides.pages.map((guide) => [guide.url, guide]));
  const wikiFiles = new Map(
    listFolder(settings.content, 'content', [settings.out], [])
      .filter(({ name }) => name.endsWith('.txt'))
      .map(({ name, path }) => [decodeStoredName(name), path]),
  );
  const placeOf = (name: string): NewPlace => {
    const document = content.documents.get(name);
    const placement = document && placements.get(document);
    if (placement)
      return { url: placement.kind === 'guide' ? guideUrl(placement.path) : (placement.symbol?.url ?? URLS.reference) };
    const [, apiPath] = GENERATED.exec(stemOf(name)) ?? [];
    if (apiPath !== undefined)
      return placeOfKeyword(project, apiPath, wikiFiles.get(name)) ?? placeOfApiPage(project, apiPath);
    let folder = folderOf(name);
    while (folder !== '' && !guidesByUrl.has(guideUrl(folder))) folder = folderOf(folder);
    return { url: guidesByUrl.get(guideUrl(folder))?.url ?? URLS.home, isNearest: true };
  };
  const pages = [...new Set([...content.documents.keys(), ...wikiFiles.keys()])].map((name) => {
    const place = placeOf(name);
    const headings = place.isNearest ? [] : (guidesByUrl.get(place.url)?.headings ?? []);
    return { name, ...place, anchors: new Map(headings.map(({ id }) => [id, { url: `${place.url}#${id}` }])) };
  });
  // DokuWiki serves `a/start.md.txt` at `a/start.md`. Links also leave out `.md`, and `start`.
  const pathsInOrder = [
    (name: string) => (name.endsWith('.txt') ? name.slice(0, -4) : stemOf(name)),
    stemOf,
    (name: string) => (isFolderPage(name) ? folderOf(name) : stemOf(name)),
  ];
  const byPath = new Map<string, OldPage>();
  for (const pathOf of pathsInOrder) {
    for (const { name, ...page } of pages) {
      const path = `${pathOf(name)}/index.html`.replace(/^\//, '');
      if (!byPath.has(path)) byPath.set(path, { ...page, path });
    }
  }
  return [...byPath.values()];
}

function placeOfKeyword(project: Project, apiPath: string, file = ''): NewPlace | undefined {
  const [, cName] = C_KEYWORD.exec(apiPath) ?? [];
  if (cName === undefined) return undefined;
  const url = urlOfLiveOrRemoved(project, cName);
  const [, included] = (url === undefined && INCLUDED_API_PAGE.exec(readSource(file, file, [])?.text ?? '')) || [];
  return included ? placeOfApiPage(project, included.replaceAll(':', '/')) : url === undefined ? undefined : { url };
}

/** If neither today's API nor a release has the subject, its class or namespace is the nearest page. */
function placeOfApiPage(project: Project, apiPath: string): NewPlace {
  const path = apiPath
    .replace(/(?:^|\/)(?:start|description)$/, '')
    .split('/')
    .filter(Boolean);
  for (let length = path.length; length > 0; length--) {
    const url = urlOfApiPath(project, path.slice(0, length));
    if (url !== undefined) return { url, isNearest: length < path.length };
  }
  return { url: URLS.reference, isNearest: path.length > 0 };
}

function urlOfApiPath(project: Project, path: readonly string[]): string | undefined {
  const { history } = project;
  const live = findApiPath(project, path);
  // A class that is gone may have left its name to a namespace.
  if ((live && live.kind !== 'namespace') || !history) return live?.url;
  for (const release of earlierReferences(project)) {
    const found = findApiPath(release, path);
    if (!found || found.kind === 'namespace') continue;
    const removed = history.removed.find(({ name, kind }) => name === found.name && kind === found.kind);
    // A member that is not listed as removed has moved to an ancestor.
    const url = (removed ?? findEolianName(project, found.name) ?? findRemoved(history, found.name))?.url;
    if (url) return url;
  }
  return live?.url;
}

/** The earlier releases, newest first. */
const earlierReferences = memoize((project: Project): Reference[] =>
  (project.history?.steps ?? [])
    .map(({ before: { api } }) => ({ settings: project.settings, sources: new Map(), api, names: new Catalogue(api) }))
    .toReversed(),
);
