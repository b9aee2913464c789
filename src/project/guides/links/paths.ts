/** Turns a written link into the paths in the content folder that it may mean. */
import { baseOf, folderOf, formatOf, isFolderPage, isGuideFile, stemOf } from '../document.ts';
import { cleanId } from '../dokuwiki/ids.ts';

export interface Target {
  /** Paths from the content folder, the most likely first. */
  candidates: string[];
  /** The path from the root of the site that the guide was written for. */
  sitePath: string;
  /** Whether the link starts at that root or goes above the content folder, and so may be meant for the old site. */
  mayBeOutside: boolean;
}

/** `mount` is the end of the content folder's path. With `--content pages/develop`, it lets `/develop/a` mean `a`. */
export function targetOf(written: string, file: string, isWikiId: boolean, mount: readonly string[]): Target {
  const target = targetAsWritten(written, file, isWikiId, mount);
  const { candidates } = target;
  if (isWikiId) candidates.push(...candidates.map(cleanId).filter(Boolean));
  // MkDocs and Hugo show `a/b.md` at `a/b/`, so their writers also link to its neighbour as `../c/`.
  else if (written.startsWith('../') && !isGuideFile(written) && formatOf(file) === 'markdown') {
    const fromUrl = normalize(`${stemOf(file)}/${decode(written)}`);
    if (!fromUrl.isAboveRoot && fromUrl.path && !isFolderPage(file)) candidates.push(fromUrl.path);
  }
  return target;
}

function targetAsWritten(written: string, file: string, isWikiId: boolean, mount: readonly string[]): Target {
  const path = isWikiId ? pathOfId(written, file) : decode(written).replaceAll('\\', '/');
  const fromRoot = normalize(path);
  const withoutMount = mount
    .map((_, index) => `${mount.slice(index).join('/')}/`)
    .filter((prefix) => `${fromRoot.path}/`.startsWith(prefix))
    .map((prefix) => fromRoot.path.slice(prefix.length));
  if (path.startsWith('/'))
    return { candidates: [fromRoot.path, ...withoutMount], sitePath: fromRoot.path, mayBeOutside: true };
  const beside = normalize(`${folderOf(file)}/${path}`);
  // DokuWiki resolves `a/b` from its root, and Markdown from the page's folder. Wiki pages use both, so try both.
  const alsoFromRoot = !path.startsWith('.') && (isWikiId || (/\.txt$/i.test(file) && fromRoot.path.includes('/')));
  const isFromRoot = alsoFromRoot && isWikiId && fromRoot.path.includes('/');
  return {
    candidates: beside.isAboveRoot ? [] : [beside.path, ...(alsoFromRoot ? [fromRoot.path, ...withoutMount] : [])],
    sitePath: isFromRoot ? fromRoot.path : beside.path,
    mayBeOutside: beside.isAboveRoot || isFromRoot,
  };
}

/** `a:b` starts at the root, `b` and `.:b` in the page's folder, `..:b` above it, and `~b` below the page. */
function pathOfId(id: string, file: string): string {
  const path = id.replace(/[:;]/g, '/');
  if (id.startsWith('~')) return `./${stemOf(baseOf(file))}/${path.slice(1)}`;
  if (id.startsWith('.')) return path.replace(/^(\.{1,2})(?![./])/, '$1/');
  return id.includes(':') ? `/${path}` : path;
}

function normalize(path: string): { path: string; isAboveRoot: boolean } {
  const segments: string[] = [];
  let isAboveRoot = false;
  for (const segment of path.split('/')) {
    if (segment === '..') isAboveRoot = segments.pop() === undefined || isAboveRoot;
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return { path: segments.join('/'), isAboveRoot };
}

export function decode(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/**
 * A map by path. If a path is not found as written, it is tried as DokuWiki stores it: lower case, with underscores.
 */
export class PathMap<Value extends object> {
  readonly #exact = new Map<string, Value>();
  readonly #folded = new Map<string, Value>();

  /** If two values have the same path, the first is kept. */
  add(path: string, value: Value): void {
    if (!this.#exact.has(path)) this.#exact.set(path, value);
    if (!this.#folded.has(fold(path))) this.#folded.set(fold(path), value);
  }

  find(paths: readonly string[]): Value | undefined {
    for (const path of paths) {
      const found = this.#exact.get(path) ?? this.#folded.get(fold(path));
      if (found) return found;
    }
    return undefined;
  }

  keys(): Iterable<string> {
    return this.#exact.keys();
  }
}

function fold(path: string): string {
  return path.normalize('NFC').toLowerCase().replaceAll(' ', '_');
}
