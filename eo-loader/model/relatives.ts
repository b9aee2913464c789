import type { Api } from './api.ts';
import type { Class, NameUse } from './types.ts';

/** The classes among these names that are known. */
export function classesNamed(api: Api, uses: readonly NameUse[]): Class[] {
  return uses.flatMap(({ name }) => api.getClass(name) ?? []);
}

/** The parent, then the extensions. */
export function baseUsesOf({ parent, extensions }: Class): NameUse[] {
  return parent ? [parent, ...extensions] : extensions;
}

/** The extensions that are written as such, and not added for `composites`. */
export function listedExtensions({ extensions, composites }: Class): NameUse[] {
  const added = new Set(composites.map(({ place }) => `${place.line}:${place.column}`));
  return extensions.filter(({ place }) => !added.has(`${place.line}:${place.column}`));
}

/** A class or an abstract class: the kinds that can be a parent. */
export function isRegularKind(kind: string | undefined): boolean {
  return kind === 'class' || kind === 'abstract';
}

/** The extensions that the class does not composite, whether or not it lists them too. */
export function uncompositedExtensions({ extensions, composites }: Class): NameUse[] {
  const composited = new Set(composites.map(({ name }) => name));
  return extensions.filter(({ name }) => !composited.has(name));
}
