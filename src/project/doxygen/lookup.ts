/** Questions that other parts ask of the C API. */
import { memoize } from '../../core/memoize.ts';
import { schemeOf } from '../../core/safe-url.ts';
import type { Names } from '../names/names.ts';
import { isHandWrittenC, type ApiSymbol } from '../names/symbols.ts';
import type { Reference } from '../project.ts';
import type { CApi, CSymbol, CTarget } from './types.ts';

/** Doxygen's anchor for a member or an enum value: a hash of its declaration, with `g` before it in a group. */
const MEMBER_HASH = /a([0-9a-f]{32})$/;
/** On another site, a page with a name such as `about.html` is probably not this library's. */
const DISTINCT_PAGE = /_|^struct|^union/;

/** Whether Doxygen saw the name, documented or not. */
export function knowsCName(cApi: CApi, name: string): boolean {
  return cApi.knownNames.has(name);
}

/** This site's Eolian symbol that has a C name. A name that both Eolian and the C API have is shown as Eolian. */
export function eolianSymbolOf(names: Names, cName: string): ApiSymbol | undefined {
  const symbol = names.byCName(cName);
  return symbol && isOwnEolian(symbol) ? symbol : undefined;
}

/** Whether a symbol comes from this site's Eolian sources. */
export function isOwnEolian(symbol: ApiSymbol): boolean {
  return !symbol.external && !symbol.builtIn && !isHandWrittenC(symbol);
}

/** The symbols of the C API, without the names that Eolian has too. */
export const cSymbolsOf = memoize(
  ({ cApi, names }: Reference): CSymbol[] => cApi?.symbols.filter(({ name }) => !eolianSymbolOf(names, name)) ?? [],
);

export function urlOfTarget({ url, name }: CTarget, names?: Names): string {
  return (names && name !== undefined && eolianSymbolOf(names, name)?.url) || url;
}

/** Doxygen escapes capitals and underscores in file names in ways that depend on its version and settings. */
function looseKey(id: string): string {
  return (id.split('/').at(-1) ?? '').replaceAll('_', '').toLowerCase();
}

const looseTargets = memoize(({ targets }: CApi): Map<string, CTarget> => {
  const found = new Map<string, CTarget>();
  for (const [id, target] of targets) {
    for (const key of [looseKey(id), MEMBER_HASH.exec(id)?.[1]]) if (key && !found.has(key)) found.set(key, target);
  }
  return found;
});

/**
 * The new place of a page or anchor of Doxygen's HTML, such as `group__Eina__List__Group.html#ga2cc2…`, on any host.
 * An anchor that is not known leads to its page. With `names`, a name that Eolian has too leads there.
 */
export function urlOfDoxygenLink(cApi: CApi, url: string, names?: Names): string | undefined {
  const [, page, anchor = ''] = /(?:^|\/)([\w-]+)\.x?html?(?:\?[^#]*)?(?:#(.*))?$/.exec(url) ?? [];
  if (page === undefined) return undefined;
  const find = (id: string): CTarget | undefined => cApi.targets.get(id) ?? looseTargets(cApi).get(looseKey(id));
  const hash = MEMBER_HASH.exec(anchor)?.[1];
  const place =
    anchor === '' ? undefined : (find(`${page}_1${anchor}`) ?? (hash === undefined ? undefined : find(hash)));
  const target =
    place ??
    (schemeOf(url) !== undefined && !DISTINCT_PAGE.test(page) ? undefined : find(page.replace(/_source$/, '')));
  return target && urlOfTarget(target, names);
}
