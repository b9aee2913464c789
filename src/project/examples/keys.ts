/** C keeps tags apart from other names, as with `struct stat` and `stat()`. So the use of a tag has a key of its own. */
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';
import type { ExampleScan } from './types.ts';

const TAG_PREFIX = 'struct ';
const MAY_HAVE_TAG = /^(?:c-)?(?:struct|union|enum|type|typedef)$/;

export function tagKey(name: string): string {
  return TAG_PREFIX + name;
}

/** The keys under which programs use a symbol. A type's plain name is its typedef, unless a program calls that name. */
export function keysOfNames({ users }: ExampleScan, cNames: readonly string[], kind = ''): readonly string[] {
  if (!MAY_HAVE_TAG.test(kind)) return cNames;
  const isCalled = (name: string): boolean | undefined =>
    users.get(name)?.some(({ code }) => new RegExp(`\\b${name} ?\\((?!\\*)`).test(code));
  return [...cNames.filter((name) => !isCalled(name)), ...cNames.map(tagKey)];
}

export function symbolOfKey(names: Catalogue, key: string): ApiSymbol | undefined {
  const symbol = names.byCName(key.replace(TAG_PREFIX, ''));
  return key.startsWith(TAG_PREFIX) && !MAY_HAVE_TAG.test(symbol?.kind ?? '') ? undefined : symbol;
}
