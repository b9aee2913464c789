/** From a link as written to the paths in the content folder that it may mean. */
import { baseOf, folderOf, stemOf } from '../document.ts';

export interface Target {
  /** From the content folder, the likeliest first. */
  candidates: string[];
  /** From the root of the site that the guide was written for. */
  sitePath: string;
  /** It starts from that root, or climbs out of the content folder. */
  leaves: boolean;
}

/** `mount` is the content folder's own path, which may end in a part of the site: `.../pages/develop/guides`. */
export function targetOf(written: string, file: string, isWikiId: boolean, mount: readonly string[]): Target {
  const path = isWikiId ? pathOfId(written, file) : decode(written).replaceAll('\\', '/');
  const fromRoot = normalize(path);
  const unmounted = mount
    .map((_, index) => `${mount.slice(index).join('/')}/`)
    .filter((prefix) => `${fromRoot.path}/`.startsWith(prefix))
    .map((prefix) => fromRoot.path.slice(prefix.length));
  if (path.startsWith('/')) return { candidates: [fromRoot.path, ...unmounted], sitePath: fromRoot.path, leaves: true };
  const beside = normalize(`${folderOf(file)}/${path}`);
  // A wiki reads `a/b` from its root, and Markdown from the page's folder; writers in a wiki expect both.
  const isLenient = !path.startsWith('.') && (isWikiId || (/\.txt$/i.test(file) && fromRoot.path.includes('/')));
  const isFromRoot = isLenient && isWikiId && fromRoot.path.includes('/');
  return {
    candidates: beside.climbs ? [] : [beside.path, ...(isLenient ? [fromRoot.path, ...unmounted] : [])],
    sitePath: isFromRoot ? fromRoot.path : beside.path,
    leaves: beside.climbs || isFromRoot,
  };
}

/** `a:b` starts at the root, `b` and `.:b` in the page's folder, `..:b` above it, and `~b` below the page. */
function pathOfId(id: string, file: string): string {
  const path = id.replace(/[:;]/g, '/');
  if (id.startsWith('~')) return `./${stemOf(baseOf(file))}/${path.slice(1)}`;
  if (id.startsWith('.')) return path.replace(/^(\.{1,2})(?![./])/, '$1/');
  return id.includes(':') ? `/${path}` : path;
}

function normalize(path: string): { path: string; climbs: boolean } {
  const segments: string[] = [];
  let climbs = false;
  for (const segment of path.split('/')) {
    if (segment === '..') climbs = segments.pop() === undefined || climbs;
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return { path: segments.join('/'), climbs };
}

export function decode(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** Looks a path up as written, then as DokuWiki stores it: in lower case, with underscores for blanks. */
export class PathMap<Value> {
  readonly #exact = new Map<string, Value>();
  readonly #folded = new Map<string, Value>();

  /** The first value for a path stays. */
  add(path: string, value: Value): void {
    if (!this.#exact.has(path)) this.#exact.set(path, value);
    if (!this.#folded.has(fold(path))) this.#folded.set(fold(path), value);
  }

  find(paths: readonly string[]): Value | undefined {
    return paths
      .map((path) => this.#exact.get(path) ?? this.#folded.get(fold(path)))
      .find((value) => value !== undefined);
  }

  keys(): Iterable<string> {
    return this.#exact.keys();
  }
}

function fold(path: string): string {
  return path.normalize('NFC').toLowerCase().replaceAll(' ', '_');
}
