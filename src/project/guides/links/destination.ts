/** Finds where one link leads. */
import type { Link } from 'mdast';
import { memoize, memoizePairs } from '../../../core/memoize.ts';
import { isSafeUrl, schemeOf } from '../../../core/safe-url.ts';
import { URLS, withFinalSlash } from '../../../core/urls.ts';
import type { Catalogue } from '../../catalogue/catalogue.ts';
import { isHandWrittenC } from '../../catalogue/symbols.ts';
import { findDocument, type Content } from '../content.ts';
import { baseOf, isGuideFile, stemOf } from '../document.ts';
import { splitAt } from '../dokuwiki/links.ts';
import type { PendingPage } from '../pending-page.ts';
import { anchorsOfDeclaration, findAnchor, findApiPath, nameOfApiPath } from '../names/api-paths.ts';
import { findName, namesInCode } from '../../catalogue/find.ts';
import { missingName } from '../names/missing.ts';
import { findRemovedName } from '../names/removed.ts';
import { ID_PREFIX } from '../outline.ts';
import { quote, type Fault } from '../report.ts';
import { sourceOf, type LinkContext } from './context.ts';
import { decode, targetOf, type Target } from './paths.ts';
import { urlOfSource } from './sources.ts';

/** Without a `url`, the link is shown as plain text. */
export interface Destination {
  url?: string;
  title?: string;
  /** The title is a name of the API, and is shown as code. */
  isName?: boolean;
  fault?: Fault;
}

const BUILT_IN_PAGES = new Set<string>([URLS.home, URLS.reference, URLS.classTree, URLS.alphabet]);

export function destinationOf(link: Link, context: LinkContext): Destination {
  const url = link.url.trim();
  if (link.data?.wiki || !isRemote(url)) return resolveLocal(url, link, context, context.reference.settings.oldSite);
  if (!isSafeUrl(url)) return { fault: unsafeUrlFault(url) };
  const path = pathOnOldSite(url, context);
  const moved = path === undefined ? undefined : resolveLocal(path, link, context);
  return moved?.url !== undefined && !moved.fault ? moved : { url: context.doxygen.urlOf(url) ?? url };
}

/** Turns a URL on the `--old-site` into a path from its root, which may now be a file in the content folder. */
export function pathOnOldSite(url: string, { reference }: LinkContext): string | undefined {
  const root = reference.settings.oldSite && withFinalSlash(reference.settings.oldSite);
  return root && url.startsWith(root) ? `/${url.slice(root.length)}` : undefined;
}

export function isRemote(url: string): boolean {
  return schemeOf(url) !== undefined || url.startsWith('//');
}

export function unsafeUrlFault(url: string): Fault {
  const message = `A URL that starts with ${quote(`${schemeOf(url)}:`)} could run a script, so it is removed`;
  return { code: 'unsafe-url', message, hint: 'Link to a page or an https URL.' };
}

function resolveLocal(url: string, link: Link, context: LinkContext, oldSite?: string): Destination {
  const { content, current, pending, reference } = context;
  const [located, fragment] = splitAt(url, '#');
  const anchor = decode(fragment);
  const file = sourceOf(context, link).name;
  const wiki = link.data?.wiki;
  const [path] = splitAt(located, '?');
  if (path === '') return resolveAnchor(current, anchor, context);
  if (path === '/' && anchor === '') return { url: URLS.home };
  const target = targetOf(path, file, wiki !== undefined, content.mount);
  const found = content.media.find(located, file, wiki !== undefined);
  // `requirements.txt` means that file, even if there is a `requirements.md`.
  const isFile = wiki === 'media' || (found && /\.txt$/i.test(path) && !content.paths.find(target.candidates));
  const document = isFile ? undefined : findDocument(content.paths, target.candidates);
  const page = document && pending.get(document);
  const doxygen =
    context.doxygen.urlOf(url) ?? doxygenPages(reference.names).get(splitAt(anchor, '#')[0] || baseOf(path));
  // EFL's site has a page that shows Doxygen's in a frame, and takes the name of one as its anchor.
  if (page)
    return doxygen !== undefined && /\.html\b/.test(anchor) ? { url: doxygen } : resolveAnchor(page, anchor, context);
  if (found) {
    const { url: media, fault } = context.media.add(found);
    return { url: media && fragment ? `${media}#${fragment}` : media, fault };
  }
  const source = urlOfSource(reference, decode(path), anchor);
  if (source !== undefined) return { url: source };
  const api = wiki === 'media' ? undefined : resolveApiPath(target.sitePath, anchor, context);
  if (api?.url !== undefined) return api;
  const folder = wiki === 'media' ? undefined : resolveSitePath(target, anchor, context);
  if (folder) return folder;
  const named = wiki === 'media' ? undefined : resolveName(path, anchor, context);
  if (named) return named;
  if (findDocument(content.drafts, target.candidates)) {
    const message = `${quote(path)} is a draft, and is not published`;
    return { fault: { code: 'dead-link', message, hint: 'Publish the draft, or remove the link.' } };
  }
  if (doxygen !== undefined) return { url: doxygen };
  if (oldSite && (target.mayBeOutside || wiki === 'media')) {
    const rest = encodeURI(target.sitePath.toWellFormed()) + (/.[/:]$/.test(path) ? '/' : '') + url.slice(path.length);
    return { url: withFinalSlash(oldSite) + (wiki === 'media' ? '_media/' : '') + rest, fault: api?.fault };
  }
  return api ?? { fault: deadLink(path, target, context) };
}

function resolveAnchor(page: PendingPage, anchor: string, context: LinkContext): Destination {
  const from = context.current;
  const { url, title, anchors, placement } = page;
  const symbol = placement.kind === 'addition' ? placement.symbol : undefined;
  const id = anchor === '' ? undefined : anchors.find(anchor);
  if (id !== undefined && id !== page.opening?.data?.id) {
    const prefix = placement.kind === 'addition' ? ID_PREFIX : '';
    return { url: url === from.url ? `#${id}` : `${url}#${prefix}${id}`, title };
  }
  if (anchor === '' || id !== undefined || (anchor === 'top' && page === from))
    return { url: symbol?.url ?? url, title };
  const member = symbol && findAnchor(context.reference, symbol, anchor);
  if (member) return { url: member.url, title: member.name };
  const near = context.suggest(anchor.toLowerCase().replaceAll('_', '-'), () => anchors.ids);
  return { url: page === from ? undefined : url, title, fault: deadAnchor(page.document.source.name, anchor, near) };
}

function deadAnchor(page: string, anchor: string, near: string | undefined): Fault {
  const hint = near ? `Did you mean '#${near}'?` : 'Link to one of its headings, or to the page as a whole.';
  return { code: 'dead-anchor', message: `${page} has no anchor ${quote(`#${anchor}`)}`, hint };
}

/** Resolves a link to a folder that has no page of its own, or a link written as a URL of the built site. */
function resolveSitePath(target: Target, anchor: string, context: LinkContext): Destination | undefined {
  const { candidates, sitePath } = target;
  const published = `${sitePath}/`.startsWith(URLS.guides) ? [sitePath.slice(URLS.guides.length)] : [];
  const document = findDocument(context.content.paths, published);
  const page = document && context.pending.get(document);
  if (page) return resolveAnchor(page, anchor, context);
  const folders = [...candidates, ...published].map((path) => stemOf(path).replace(/(?:^|\/)(?:start|_?index)$/, ''));
  const folder = folders.map((path) => context.entries.get(path.toLowerCase())).find(Boolean)?.guide;
  if (folder) return { url: folder.url, title: folder.title };
  return BUILT_IN_PAGES.has(sitePath && `${sitePath}/`) ? { url: sitePath && `${sitePath}/` } : undefined;
}

/** Resolves a link whose target is a name of the API, such as `[[Efl.Object]]` or `[add one](efl_add)`. */
function resolveName(written: string, anchor: string, { reference }: LinkContext): Destination | undefined {
  const [name] = namesInCode(written);
  const symbol = name && /[._]|^[A-Z]/.test(name) ? findName(reference, name) : undefined;
  if (!symbol) return undefined;
  const member = anchor ? findAnchor(reference, symbol, anchor) : undefined;
  return { url: (member ?? symbol).url, title: written, isName: true };
}

/** Resolves an API path: `/develop/api/efl/loop/method/quit` of EFL's old site, or `/api/efl/loop/#method-quit`. */
function resolveApiPath(sitePath: string, anchor: string, context: LinkContext): Destination | undefined {
  const { reference } = context;
  const rest = /^(?:(?:develop\/)?api|docs\/efl\/auto)(?:\/(.*))?$/i.exec(sitePath);
  if (!rest) return undefined;
  const path = (rest[1] ?? '').split('/').filter(Boolean);
  const symbol = findApiPath(reference, path);
  if (!symbol && /^(?:start|index(?:\.html)?|reference)$/.test(path.at(-1) ?? '')) {
    return resolveApiPath(['api', ...path.slice(0, -1)].join('/'), anchor, context);
  }
  if (path.length === 0) return { url: URLS.reference, title: 'Reference' };
  if (!symbol) {
    // This is a file in a folder that happens to be called `api`.
    if (/\.[a-z]+$/.test(path.at(-1) ?? '')) return undefined;
    const name = nameOfApiPath(path);
    // With `--no-beta`, a name that seems to be missing may be a beta name.
    if (!reference.settings.beta) return {};
    const fault = deadApiLink(name, context.stale().suggest(name.slice(0, 200)), context);
    return { url: findRemovedName(reference, name)?.url, fault };
  }
  const member = findAnchor(reference, symbol, anchor) ?? symbol;
  if (member !== symbol || !/^(?:method|property|event|part|field)-/.test(anchor) || !reference.settings.beta) {
    return { url: member.url, title: member.name };
  }
  const near = context.suggest(anchor, () => anchorsOfDeclaration(reference, symbol.name));
  return { url: symbol.url, title: symbol.name, fault: deadAnchor(symbol.name, anchor, near) };
}

/** The pages of tag files, by file name. */
const doxygenPages = memoize((names: Catalogue): Map<string, string> => {
  const urls = names.symbols
    .filter((symbol) => symbol.origin === 'linked' && isHandWrittenC(symbol))
    .map(({ url }) => splitAt(url, '#')[0]);
  return new Map(urls.map((url) => [baseOf(url), url]));
});

function deadApiLink(name: string, suggestions: string[], { reference }: LinkContext): Fault {
  return { ...missingName(name, suggestions, reference), code: 'dead-link' };
}

/** It depends on the content alone, so an edit of the API does not repeat the search. */
const closestPath = memoizePairs(
  ({ paths, media }: Content, wanted: string, { suggest }: LinkContext) =>
    suggest(wanted, () => [...paths.keys(), ...media.names()]) ?? '',
);

function deadLink(path: string, { candidates, mayBeOutside }: Target, context: LinkContext): Fault {
  const wanted = candidates[0] ?? path;
  const gone =
    /^[A-Z]\w*(?:\.\w+)+$/.test(path) && !isGuideFile(path) ? context.stale().check(path.slice(0, 200)) : undefined;
  if (gone) return deadApiLink(path, gone, context);
  const near = closestPath(context.content, wanted, context);
  const fallback = mayBeOutside
    ? 'Set --old-site to send links that leave the content folder there.'
    : 'Fix or remove the link.';
  const hint = near ? `Did you mean '/${near}'?` : fallback;
  return { code: 'dead-link', message: `There is no page or file ${quote(path)}`, hint };
}
