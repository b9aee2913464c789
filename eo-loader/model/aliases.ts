import { problem } from '../source/codes.ts';
import type { AliasNode } from '../syntax/tree.ts';
import type { DeclarationIndex } from './declaration-index.ts';
import { describeCycle, visitInOrder } from './graph.ts';
import { namesWithin } from './members.ts';
import type { Reporter } from './reporter.ts';
import type { Type } from './types.ts';

/** Follows chains of aliases, and reports cycles. */
export class Aliases {
  readonly #index: DeclarationIndex;
  readonly #reporter: Reporter;
  readonly #ends = new Map<AliasNode, Type>();

  constructor(index: DeclarationIndex, reporter: Reporter) {
    this.#index = index;
    this.#reporter = reporter;
  }

  /** Returns the type at the end of a chain of aliases. A type that is not an alias is returned unchanged. */
  readonly unalias = (type: Type): Type => {
    const alias = type.kind === 'named' && this.#aliasNamed(type.name);
    return alias ? this.endOf(alias) : type;
  };

  endOf(alias: AliasNode): Type {
    visitInOrder(
      alias,
      this.#ends,
      ({ type }) => namesWithin(type).flatMap((name) => this.#aliasNamed(name) ?? []),
      (node) => {
        const next = node.type.kind === 'named' && this.#aliasNamed(node.type.name);
        this.#ends.set(node, (next && this.#ends.get(next)) || node.type);
      },
      (cycle) => {
        const [{ name, place } = alias] = cycle;
        const message = `'${name}' stands for itself: ${describeCycle(cycle.map((node) => node.name))}`;
        this.#reporter.report(
          place,
          problem('alias-cycle', message, 'Make one of them name a real type.', name.length),
        );
      },
    );
    return this.#ends.get(alias) ?? alias.type;
  }

  #aliasNamed(name: string): AliasNode | undefined {
    const node = this.#index.find(name)?.node;
    return node?.kind === 'alias' ? node : undefined;
  }
}
