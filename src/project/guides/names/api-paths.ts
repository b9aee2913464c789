/**
 * Resolves paths of EFL's old reference, such as `efl/io/reader/method/read`. Its `api-include` folder uses them too.
 */
import { visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isMemberKind } from '../../../core/kinds.ts';
import { memoize } from '../../../core/memoize.ts';
import { anchorOf } from '../../catalogue/anchors.ts';
import { isHandWrittenC, type ApiSymbol } from '../../catalogue/symbols.ts';
import type { Reference } from '../../project.ts';

/** The oldest paths start with the declaration's kind. */
const KINDS = new Set(['class', 'abstract', 'mixin', 'interface', 'struct', 'enum', 'alias', 'constant', 'var']);

/** Many classes were renamed from `A.B` to `A_B`, so each declaration has a second key in which the two are equal. */
const indexOf = memoize(({ names }: Reference): Record<'declarations' | 'members', Map<string, ApiSymbol>> => {
  const declarations = new Map<string, ApiSymbol>();
  const members = new Map<string, ApiSymbol>();
  for (const symbol of names.symbols) {
    const name = symbol.name.toLowerCase();
    if (symbol.owner) members.set(symbol.owner + symbol.url.slice(symbol.url.indexOf('#')).toLowerCase(), symbol);
    else if (!isHandWrittenC(symbol)) {
      for (const key of [name, looseKey(name)]) if (!declarations.has(key)) declarations.set(key, symbol);
    }
  }
  return { declarations, members };
});

function looseKey(name: string): string {
  return `~${name.replaceAll('_', '.')}`;
}

export function findApiPath(reference: Reference, path: readonly string[]): ApiSymbol | undefined {
  const segments = path.map((segment) => segment.toLowerCase());
  const find = (rest: string[]): ApiSymbol | undefined => {
    const [kind = '', member] = rest.slice(-2);
    const owner = isMemberKind(kind) ? findDeclaration(reference, rest.slice(0, -2)) : undefined;
    return findDeclaration(reference, rest) ?? (owner && findAnchor(reference, owner, `${kind}-${member}`));
  };
  return find(segments) ?? (KINDS.has(segments[0] ?? '') ? find(segments.slice(1)) : undefined);
}

function findDeclaration(reference: Reference, segments: readonly string[]): ApiSymbol | undefined {
  const { declarations } = indexOf(reference);
  const name = segments.join('.');
  return declarations.get(name) ?? declarations.get(looseKey(name));
}

/** Finds the member that has this anchor, in a declaration or its ancestors. */
export function findAnchor(reference: Reference, { name }: ApiSymbol, anchor: string): ApiSymbol | undefined {
  const { members } = indexOf(reference);
  const cls = reference.api.getClass(name);
  const owners = [name, ...(cls ? reference.api.ancestors(cls).map((base) => base.name) : [])];
  const key = anchor.toLowerCase().replaceAll(',', '_');
  return owners.map((owner) => members.get(`${owner}#${key}`)).find(Boolean);
}

export function anchorsOfDeclaration({ api }: Reference, name: string): string[] {
  const declaration = api.get(name);
  return declaration ? visibleMembers(declaration).map((member) => anchorOf(declaration, member)) : [];
}

/** Guesses the Eolian name that a lower-case path stands for. */
export function nameOfApiPath(path: readonly string[]): string {
  const rest = KINDS.has(path[0] ?? '') ? path.slice(1) : path;
  const isMember = isMemberKind(rest.at(-2) ?? '');
  const owner = (isMember ? rest.slice(0, -2) : rest)
    .join('.')
    .replace(/(?<![a-z0-9])[a-z]/g, (first) => first.toUpperCase());
  return isMember ? `${owner}.${rest.at(-1)}` : owner;
}
