import type { Api } from './api.ts';
import type { Class, NameUse } from './types.ts';

/** Looks up the named classes, and leaves out the unknown ones. */
export function classesNamed(api: Api, uses: readonly NameUse[]): Class[] {
  return uses.flatMap(({ name }) => api.getClass(name) ?? []);
}

/** Lists the names of the parent and then of the extensions. */
export function baseUsesOf({ parent, extensions }: Class): NameUse[] {
  return parent ? [parent, ...extensions] : extensions;
}

/** Lists the extensions that the source names as such, without those that were added because of `composites`. */
export function listedExtensions({ extensions, composites }: Class): NameUse[] {
  if (composites.length === 0) return extensions;
  const added = new Set(composites.map(({ place }) => `${place.line}:${place.column}`));
  return extensions.filter(({ place }) => !added.has(`${place.line}:${place.column}`));
}

/** Whether the kind is `class` or `abstract`, which are the kinds that can be a parent. */
export function isRegularKind(kind: string | undefined): boolean {
  return kind === 'class' || kind === 'abstract';
}

/** Lists the extensions that the class does not composite. */
export function uncompositedExtensions({ extensions, composites }: Class): NameUse[] {
  const composited = new Set(composites.map(({ name }) => name));
  return extensions.filter(({ name }) => !composited.has(name));
}
