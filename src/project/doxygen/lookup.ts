/** Finds the new place of Doxygen's ids, URLs and images. */
import { memoize } from '../../core/memoize.ts';
import { schemeOf } from '../../core/safe-url.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Reference } from '../project.ts';
import type { CApi, CPage, CTarget } from './types.ts';

/** Doxygen's anchor for a member or an enum value: a hash of its declaration, with `g` before it in a group. */
const MEMBER_HASH = /a([0-9a-f]{32})$/;
/** On another site, a page with a name such as `about.html` is probably not this library's. */
const DISTINCT_PAGE = /_|^struct|^union/;

/** The path of each image in Doxygen's text, by its site URL. */
export function doxygenImages({ cApi }: Reference): ReadonlyMap<string, string> {
  return cApi?.images ?? new Map();
}

/** What `@example` says of the programs of `--examples`, by their names. Each has its earlier URL. */
export function programPagesOf({ cApi }: Reference): ReadonlyMap<string, CPage> {
  return cApi?.programPages ?? new Map();
}

export function urlOfTarget({ url, name }: CTarget, names: Catalogue): string {
  return (name !== undefined && names.byCName(name, 'eolian')?.url) || url;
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
 * An anchor that is not known leads to its page. A name that Eolian has too leads there.
 */
export function urlOfDoxygenLink({ cApi, names }: Reference, url: string): string | undefined {
  const [, page, anchor = ''] = /(?:^|\/)([\w-]+)\.x?html?(?:\?[^#]*)?(?:#(.*))?$/.exec(url) ?? [];
  if (page === undefined || !cApi) return undefined;
  const find = (id: string): CTarget | undefined => cApi.targets.get(id) ?? looseTargets(cApi).get(looseKey(id));
  const hash = MEMBER_HASH.exec(anchor)?.[1];
  const place =
    anchor === '' ? undefined : (find(`${page}_1${anchor}`) ?? (hash === undefined ? undefined : find(hash)));
  const target =
    place ??
    (schemeOf(url) !== undefined && !DISTINCT_PAGE.test(page) ? undefined : find(page.replace(/_source$/, '')));
  return target && urlOfTarget(target, names);
}
