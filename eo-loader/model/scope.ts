import type { CScope } from '../c/types.ts';
import { parseDoc } from '../docstring/parse-doc.ts';
import type { Doc } from '../docstring/types.ts';
import { CONTAINER_TYPES, SIMPLE_TYPES } from '../syntax/builtins.ts';
import type { DocNode, FileNode } from '../syntax/tree.ts';
import type { Aliases } from './aliases.ts';
import type { DeclarationIndex, IndexedDeclaration } from './declaration-index.ts';
import type { ForeignSymbols } from './foreign.ts';
import type { Hierarchy } from './hierarchy.ts';
import { isClassKind } from './members.ts';
import type { References } from './references.ts';
import type { Reporter } from './reporter.ts';
import type { NameUse, Type } from './types.ts';
import type { Values } from './values.ts';

/** The services that resolve names across declarations. */
export interface Resolver {
  index: DeclarationIndex;
  foreign: ForeignSymbols;
  reporter: Reporter;
  aliases: Aliases;
  hierarchy: Hierarchy;
  references: References;
  values: Values;
}

/** For each place where a name can be used, a test of whether a declaration of some kind is allowed there. */
const FITS = {
  type: (kind: string): boolean => kind !== 'constant' && kind !== 'error' && kind !== 'namespace',
  error: (kind: string): boolean => kind === 'error',
  class: isClassKind,
};

/**
 * The docs of each file, before their references are resolved. A tree that is resolved again, as in `dev`, reuses them.
 * A doc with a warning is not kept, so that the warning comes again.
 */
const parsedDocs = new WeakMap<FileNode, Map<DocNode, Doc>>();

/** Resolves the types, names and docs of one declaration. */
export class DeclarationScope implements CScope {
  readonly resolver: Resolver;
  readonly release: number;
  readonly #entry: IndexedDeclaration;
  readonly #parsedDocs: Map<DocNode, Doc>;

  constructor(resolver: Resolver, entry: IndexedDeclaration, release: number) {
    this.resolver = resolver;
    this.release = release;
    this.#entry = entry;
    this.#parsedDocs = parsedDocs.get(entry.file) ?? new Map();
    parsedDocs.set(entry.file, this.#parsedDocs);
  }

  lookUp(name: string): ReturnType<CScope['lookUp']> {
    const declared = this.resolver.index.find(name)?.node;
    if (declared) return declared;
    const foreign = this.resolver.foreign.get(name);
    return foreign?.owner ? undefined : foreign;
  }

  unalias(type: Type): Type {
    return this.resolver.aliases.unalias(type);
  }

  doc(node: DocNode | undefined): Doc | undefined {
    if (!node) return undefined;
    const { file, node: declaration } = this.#entry;
    const { references, reporter } = this.resolver;
    let doc = this.#parsedDocs.get(node);
    if (!doc) {
      let isFaulty = false;
      doc = parseDoc(file.source, node, declaration.context?.name, (place, found) => {
        isFaulty = true;
        reporter.report(place, found);
      });
      if (!isFaulty) this.#parsedDocs.set(node, doc);
    }
    return references.resolve(doc);
  }

  /** Reports the unknown names in a type, and returns the type as the model stores it. */
  type(type: Type): Type {
    switch (type.kind) {
      case 'builtin':
        if (type.arguments) return { ...type, arguments: type.arguments.map((each) => this.type(each)) };
        // Old sources may declare a type under a name, such as `event`, that became a builtin later.
        return this.resolver.index.entries.has(type.name) ? { ...type, kind: 'named' } : type;
      case 'pointer':
        return { ...type, target: this.type(type.target) };
      case 'named':
        this.expect(type, 'type');
        return type;
      case 'error':
        for (const use of type.errors) this.expect(use, 'error');
        return type;
    }
  }

  expect(use: NameUse, wanted: keyof typeof FITS): void {
    const fits = FITS[wanted];
    const found = this.lookUp(use.name);
    if (found && fits(found.kind)) return;
    const { index, reporter } = this.resolver;
    const candidates = (): string[] => [
      ...[...index.entries.values()].flatMap(({ node }) => (fits(node.kind) ? node.name : [])),
      ...(wanted === 'type' ? [...SIMPLE_TYPES.keys(), ...CONTAINER_TYPES.keys()] : []),
    ];
    const message = found
      ? `The ${found.kind} '${use.name}' is not ${wanted === 'error' ? 'an' : 'a'} ${wanted}`
      : `Unknown ${wanted} '${use.name}'`;
    reporter.unknown('unknown-type', use, message, candidates, found && `Name a declared ${wanted}.`);
  }
}

/** Returns a doc's `@since` version, without a final full stop. */
export function sinceOf(doc: Doc | undefined): string | undefined {
  return doc?.since?.replace(/(?<=\w)\.$/, '');
}
