/** Which names get an entry though they have no docs. */
import { isExportMacro, looksLikeMacro, type WordRoles } from '../c-syntax/words.ts';
import type { ReadPage } from './compounds.ts';
import { isDocumented } from './docs.ts';
import type { CEntry, CPage } from './types.ts';

const INCLUDE_GUARD = /(?:^|_)(?:H|HH|HPP|H_INCLUDED?|INCLUDED|H_GUARD)_*$|^INCLUDED?_\w+_[hH]_*$/;

export interface Visibility {
  /** The paths of the files that the public headers include, if those are given. */
  publicFiles?: readonly string[];
  roles: WordRoles;
}

export function isSourceFile(path: string): boolean {
  return /\.(?:c|cc|cpp|cxx|m|mm)$/.test(path);
}

/**
 * Whether an entry is left out, even if it has docs. A file of inline functions, such as `list.inl`, is compiled into
 * each program, so a compiler's message may name its private functions. Those keep an entry that no index lists.
 */
export function isLeftOut({ tree, header, isPrivate }: CEntry): boolean {
  if (isPrivate) return !/\.(?:x|inl|inc|ipp)$/.test(header);
  return isSourceFile(header) && tree.kind === 'typed' && tree.storage?.includes('static') === true;
}

/** Doxygen's names of the headers that document something. They count as public if no public header is given. */
export function documentingHeaders(homes: ReadonlyMap<CEntry, CPage>, pages: readonly ReadPage[]): Set<string> {
  const documented = [...homes].filter(([entry, { kind }]) => kind === 'group' || entry.section || isDocumented(entry));
  const described = pages.filter(({ page }) => page.kind === 'header' && page.text.length > 0);
  const headers = [...documented.map(([{ header }]) => header), ...described.map(({ page }) => page.name)];
  return new Set(headers.filter((header) => !isSourceFile(header)));
}

/** Doxygen may have cut the start off a path, or read a copy of the file. So a path matches the names that end most alike. */
export function sameFiles(names: readonly string[], paths: readonly string[]): Set<string> {
  const endings = (path: string): string[] => path.split(/[/\\]/).map((_, at, parts) => parts.slice(at).join('/'));
  const pairs = names.flatMap((name) => endings(name).map((ending) => ({ name, ending })));
  const byEnding = Map.groupBy(pairs, ({ ending }) => ending);
  const matches = paths.flatMap((path) => {
    const ending = endings(path).find((each) => byEnding.has(each)) ?? '';
    const alike = byEnding.get(ending)?.map(({ name }) => name) ?? [];
    return alike.includes(ending) ? [ending] : alike;
  });
  return new Set(matches);
}

/** Whether a name serves the header itself and not its users, or is only the call of a macro that declares other names. */
export function isPlumbing({ name, tree }: CEntry, roles: WordRoles): boolean {
  if (name.startsWith('_')) return true;
  if (tree.kind === 'unparsed') return looksLikeMacro(name) && tree.text.startsWith(name);
  if (tree.kind !== 'macro') return false;
  return isExportMacro(tree, roles) || (!tree.parameters && /^1?$/.test(tree.body) && INCLUDE_GUARD.test(name));
}
