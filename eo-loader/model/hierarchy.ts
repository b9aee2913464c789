import { problem } from '../source/codes.ts';
import type { ClassNode } from '../syntax/tree.ts';
import type { DeclarationIndex } from './declaration-index.ts';
import type { ForeignSymbols } from './foreign.ts';
import { describeCycle, reach, visitInOrder } from './graph.ts';
import { isClassKind } from './members.ts';
import type { Reporter } from './reporter.ts';
import type { Class, NameUse } from './types.ts';

export type Relatives = Pick<Class, 'parent' | 'extensions' | 'requires' | 'composites'>;

interface ResolvedBases extends Relatives {
  /** The parent and extensions that are known. */
  bases: ClassNode[];
  /** True if some ancestor is unknown, so that the class may inherit members that cannot be listed. */
  hasUnknownAncestor: boolean;
}

/** Resolves the bases of classes. A cycle is reported and broken here, so that later steps never meet one. */
export class Hierarchy {
  readonly #index: DeclarationIndex;
  readonly #foreign: ForeignSymbols;
  readonly #reporter: Reporter;
  readonly #resolved = new Map<ClassNode, ResolvedBases>();

  constructor(index: DeclarationIndex, foreign: ForeignSymbols, reporter: Reporter) {
    this.#index = index;
    this.#foreign = foreign;
    this.#reporter = reporter;
  }

  of(node: ClassNode): ResolvedBases {
    const known = this.#resolved.get(node);
    if (known) return known;
    visitInOrder(
      node,
      this.#resolved,
      (each) => this.#known(inherited(this.#listed(each))),
      (each) => this.#resolved.set(each, this.#resolve(each)),
      (cycle) => this.#reportCycle(cycle),
    );
    return this.#resolved.get(node) as ResolvedBases;
  }

  /** Lists every class whose members this one has: its ancestors, and the classes that its mixins require. */
  providers(node: ClassNode): ClassNode[] {
    return reach(node, (each) => [...this.of(each).bases, ...this.#known(this.of(each).requires)]);
  }

  /** All bases of the class are resolved before this is called, except a base that closes a cycle. */
  #resolve(node: ClassNode): ResolvedBases {
    const listed = this.#listed(node);
    const uses = [...inherited(listed), ...listed.requires];
    const unknown = uses.filter(({ name }) => !this.#index.findClass(name));
    for (const use of unknown) this.#reportUnknown(use);

    const isAcyclic = ({ name }: NameUse): boolean => {
      const base = this.#index.findClass(name);
      return !base || this.#resolved.has(base.node);
    };
    const parent = listed.parent && isAcyclic(listed.parent) ? listed.parent : undefined;
    const extensions = listed.extensions.filter(isAcyclic);
    const composites = listed.composites.filter(isAcyclic);
    const bases = this.#known(parent ? [parent, ...extensions] : extensions);
    if (composites.length > 0) {
      const above = reach(node, (each) => (each === node ? bases : this.of(each).bases));
      const names = new Set([...above, ...extensions].map(({ name }) => name));
      const added = composites.filter(({ name }) => !names.has(name));
      extensions.push(...added);
      bases.push(...this.#known(added));
    }
    const hasUnknownAncestor = unknown.length > 0 || bases.some((base) => this.of(base).hasUnknownAncestor);
    return { parent, extensions, requires: listed.requires, composites, bases, hasUnknownAncestor };
  }

  /**
   * Returns the bases that a class lists. In the old `(A, B)` form, the first entry of a class is its parent, and a
   * mixin requires the regular classes in its list.
   */
  #listed(node: ClassNode): Relatives {
    const { kind, bases, composites } = node;
    const [first, ...rest] = bases;
    if (!first) return node;
    const kindOf = ({ name }: NameUse): string | undefined =>
      (this.#index.find(name)?.node ?? this.#foreign.get(name))?.kind;
    const isRegular = (use: NameUse): boolean => kindOf(use) === 'class' || kindOf(use) === 'abstract';
    if (kind === 'mixin') {
      return { extensions: bases.filter((use) => !isRegular(use)), requires: bases.filter(isRegular), composites };
    }
    const hasParent = kind !== 'interface' && (isRegular(first) || kindOf(first) === undefined);
    return { parent: hasParent ? first : undefined, extensions: hasParent ? rest : bases, requires: [], composites };
  }

  #known(uses: readonly NameUse[]): ClassNode[] {
    return uses.map(({ name }) => this.#index.findClass(name)?.node).filter((node) => node !== undefined);
  }

  #reportUnknown(use: NameUse): void {
    if (isClassKind(this.#foreign.get(use.name)?.kind)) return;
    const other = this.#index.find(use.name)?.node;
    const classes = (): string[] =>
      [...this.#index.entries.values()].flatMap(({ node }) => (isClassKind(node.kind) ? node.name : []));
    const message = other ? `The ${other.kind} '${use.name}' is not a class` : `Unknown class '${use.name}'`;
    this.#reporter.unknown('unknown-parent', use, message, classes, other && 'Name a class, mixin or interface.');
  }

  #reportCycle(cycle: readonly ClassNode[]): void {
    const last = cycle.at(-1) as ClassNode;
    const use = inherited(this.#listed(last)).find(({ name }) => name === cycle[0]?.name) ?? last;
    const names = [last, ...cycle.slice(0, -1)].map(({ name }) => name);
    const message = `'${last.name}' inherits itself: ${describeCycle(names)}`;
    this.#reporter.report(
      use.place,
      problem('inheritance-cycle', message, 'Remove one of these links.', use.name.length),
    );
  }
}

function inherited({ parent, extensions, composites }: Relatives): NameUse[] {
  return [...(parent ? [parent] : []), ...extensions, ...composites];
}
