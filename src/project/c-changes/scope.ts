/** Looks up the names of one version of a C API, and works out its constants. */
import { memoize } from '../../core/memoize.ts';
import { constantValue } from '../c-source/evaluate.ts';
import { tokenizeC } from '../c-syntax/lexer.ts';
import { isAggregate, type CModel, type CModelItem } from './model.ts';

/** A constant that is defined through more others than this has no known value. */
const LONGEST_CHAIN = 100;

/** A number, or else the text of the expression that gives the value. */
export type CValue = bigint | string;

export class CScope {
  readonly model: CModel;
  readonly #byName = new Map<string, CModelItem>();
  readonly #byTag = new Map<string, CModelItem>();
  readonly #members: Map<string | undefined, CModelItem[]>;
  readonly #otherNames: Set<string>;
  readonly #values = new Map<CModelItem, CValue | undefined>();
  #depth = 0;

  constructor(model: CModel) {
    this.model = model;
    for (const item of model.items.toReversed()) {
      if (item.tag !== undefined) this.#byTag.set(item.tag, item);
      if (!isOnlyTag(item)) this.#byName.set(item.name, item);
    }
    this.#members = Map.groupBy(model.items, ({ owner }) => owner);
    this.#otherNames = new Set(model.otherNames);
  }

  /** Finds a name, or with `isTag` a tag. Doxygen does not always tell the two apart, so each stands in for the other. */
  find(name: string, isTag = false): CModelItem | undefined {
    const [named, tagged] = [this.#byName.get(name), this.#byTag.get(name)];
    return isTag ? (tagged ?? (named && isAggregate(named) ? named : undefined)) : (named ?? tagged);
  }

  /** Finds what an item of another version is in this one. A type may have gained or lost its tag or its typedef. */
  counterpartOf(item: CModelItem): CModelItem | undefined {
    const named = this.find(item.name, isOnlyTag(item));
    return named ?? (item.tag === undefined ? undefined : this.#byTag.get(item.tag));
  }

  declares(name: string): boolean {
    return this.#byName.has(name) || this.#byTag.has(name) || this.#otherNames.has(name);
  }

  membersOf(item: CModelItem): CModelItem[] {
    const kind = item.kind === 'c-enum' ? 'c-constant' : 'c-field';
    return isAggregate(item) ? (this.#members.get(item.name) ?? []).filter((member) => member.kind === kind) : [];
  }

  /** The value of an enum's value, of a macro without parameters, or of a variable with an initializer. */
  valueOf(item: CModelItem): CValue | undefined {
    if (this.#values.has(item) || this.#depth > LONGEST_CHAIN) return this.#values.get(item);
    this.#depth++;
    const { tree } = item;
    if (tree.kind === 'enumerator') this.#countValues(this.#members.get(item.owner) ?? []);
    else {
      this.#values.set(item, undefined);
      const text = tree.kind === 'typed' ? tree.initializer : tree.kind === 'macro' && !tree.parameters && tree.body;
      if (typeof text === 'string') this.#values.set(item, this.evaluate(text));
    }
    this.#depth--;
    return this.#values.get(item);
  }

  evaluate(expression: string): CValue {
    const lookup = (name: string): { body: string } | bigint | undefined => {
      const item = this.#byName.get(name);
      if (item?.tree.kind === 'macro' && item.tree.body !== name) return item.tree;
      const value = item && this.valueOf(item);
      return typeof value === 'bigint' ? value : undefined;
    };
    return constantValue(expression, lookup) ?? normalizedText(expression);
  }

  /** A value without an initializer is one more than the value before it. */
  #countValues(members: readonly CModelItem[]): void {
    for (const member of members) this.#values.set(member, undefined);
    let [start, step]: [CValue, bigint] = [0n, 0n];
    for (const member of members) {
      const initializer = member.tree.kind === 'enumerator' ? member.tree.initializer : undefined;
      if (initializer !== undefined) [start, step] = [this.evaluate(initializer), 0n];
      this.#values.set(member, typeof start === 'bigint' ? start + step : step > 0n ? `${start} + ${step}` : start);
      step++;
    }
  }
}

export const scopeOf = memoize((model: CModel) => new CScope(model));

/** Whether a program must write `struct`, `union` or `enum` before the name. */
export function isOnlyTag({ tree }: CModelItem): boolean {
  return tree.kind === 'tag' && tree.spelling === 'tag';
}

/** The tokens of C text, so that spaces, comments and continued lines make no difference. */
export function normalizedText(text: string): string {
  const tokens = tokenizeC(text.replaceAll('\\\n', ' '));
  return tokens.map((token) => token.text).join(' ');
}
