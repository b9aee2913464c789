/** Finds the API symbol for a name as a writer types it. */
import type { Api } from '../../../eo-loader/model/api.ts';
import type { Catalogue } from './catalogue.ts';
import type { ApiSymbol } from './symbols.ts';

export interface Lookup {
  names: Catalogue;
  /** Without the API, an inherited member is found only under the class that declares it. */
  api?: Api;
}

/**
 * Matches `name`, `name()`, `name(a, b)`, `const Name *` and `a_get/set()`, also after Doxygen's `#` or Eolian's `@`.
 */
const ONE_NAME = /^(?:const )?[#@&]?([A-Za-z_]\w*(?:[.,]\w+)*)((?:\/\w+)*)(?: ?\([^()]*\);?| ?\*+)?$/;

/** The names that a piece of inline code stands for: none if it is more than a name, two for `a_get/set()`. */
export function namesInCode(code: string): string[] {
  const [, name, others = ''] = (code.length <= 300 && ONE_NAME.exec(code.trim())) || [];
  if (name === undefined || (others !== '' && !name.includes('_'))) return [];
  const stem = name.slice(0, name.lastIndexOf('_') + 1);
  const endings = others.split('/').slice(1);
  return [name, ...endings.map((ending) => (ending.includes('_', 1) ? ending : stem + ending.replace(/^_/, '')))];
}

export function findName(lookup: Lookup, name: string): ApiSymbol | undefined {
  return findEolianName(lookup, name) ?? lookup.names.byCName(name);
}

/** Finds a declaration, namespace or member. A member may be inherited, and a property may end in `.get` or `.set`. */
export function findEolianName(lookup: Lookup, name: string): ApiSymbol | undefined {
  const found = lookup.names.byName(name) ?? findMember(lookup, name);
  if (found || !/\.[gs]et$/.test(name)) return found;
  const property = findMember(lookup, name.slice(0, -4), 'property');
  return property?.cNames.some((cName) => cName.endsWith(`_${name.slice(-3)}`)) ? property : undefined;
}

/** Finds `Class.member` in the class or its ancestors. */
export function findMember({ names, api }: Lookup, name: string, kind?: 'property' | 'event'): ApiSymbol | undefined {
  const dot = name.lastIndexOf('.');
  if (dot === -1) return undefined;
  const [owner, member] = [name.slice(0, dot), name.slice(dot + 1)];
  const cls = api?.getClass(owner);
  for (const declaration of [owner, ...(api && cls ? api.ancestors(cls).map((base) => base.name) : [])]) {
    const found = kind
      ? names.byTarget({ declaration, member, memberKind: kind })
      : names.byName(`${declaration}.${member}`);
    if (found) return found;
  }
  return undefined;
}
