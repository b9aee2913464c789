/** What the pages call things, and the order that they come in. */
import type { ClassMember, DeclarationKind } from '../../eo-loader/model/types.ts';
import { compareText } from '../../eo-loader/source/diagnostic.ts';
import type { CKind } from './kinds.ts';

export const BETA_MACRO = 'EFL_BETA_API_SUPPORT';

export interface KindWords {
  one: string;
  /** The plural, which is also the title and the anchor of the section that lists this kind. */
  many: string;
}

export const MEMBER_WORDS: Record<ClassMember['kind'], KindWords> = {
  property: { one: 'property', many: 'properties' },
  method: { one: 'method', many: 'methods' },
  event: { one: 'event', many: 'events' },
  part: { one: 'part', many: 'parts' },
};

export const DECLARATION_WORDS: Record<DeclarationKind | 'namespace', KindWords> = {
  namespace: { one: 'namespace', many: 'namespaces' },
  class: { one: 'class', many: 'classes' },
  abstract: { one: 'abstract class', many: 'abstract classes' },
  interface: { one: 'interface', many: 'interfaces' },
  mixin: { one: 'mixin', many: 'mixins' },
  struct: { one: 'struct', many: 'structs' },
  enum: { one: 'enum', many: 'enums' },
  alias: { one: 'alias', many: 'aliases' },
  function: { one: 'function type', many: 'function types' },
  constant: { one: 'constant', many: 'constants' },
  error: { one: 'error', many: 'errors' },
};

export function cKindWord(kind: CKind): string {
  return kind === 'c-constant' ? 'enum value' : kind === 'c-typedef' ? 'type' : kind.slice('c-'.length);
}

export interface KindGroup<Item> {
  id: string;
  title: string;
  /** Such as `3 properties`. */
  count: string;
  items: Item[];
}

/** The items of each kind that has any, in the order of `words`. */
export function groupByKind<Kind extends string, Item extends { kind: Kind }>(
  words: Record<Kind, KindWords>,
  items: readonly Item[],
): KindGroup<Item>[] {
  const groups: KindGroup<Item>[] = [];
  for (const kind in words) {
    const found = items.filter((item) => item.kind === kind);
    if (found.length === 0) continue;
    const { one, many } = words[kind];
    const title = many.charAt(0).toUpperCase() + many.slice(1);
    groups.push({ id: many.replace(' ', '-'), title, count: counted(found.length, one, many), items: found });
  }
  return groups;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** The first few of a list, such as `a, b and 2 more`. */
export function firstFew(items: readonly string[], most: number): string {
  const more = items.length - most;
  return items.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Alphabetical order, whatever the case. */
export function compareNames(a: string, b: string): number {
  return compareText(a.toLowerCase(), b.toLowerCase()) || compareText(a, b);
}

/** A key that sorts numbers by size: `1.9` before `1.10`. */
export function withPaddedNumbers(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}

export function sortedByName<Item extends { name: string }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => compareNames(a.name, b.name));
}
