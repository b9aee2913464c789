/**
 * What a class's diagram shows. The graph of its ancestors is unfolded into a tree, so that no lines cross: the chain
 * of parents is the trunk, and each other base hangs from the class nearest the root that names it.
 */
import type { Api } from '../../../eo-loader/model/api.ts';
import { isRegularKind, uncompositedExtensions } from '../../../eo-loader/model/relatives.ts';
import type { Class } from '../../../eo-loader/model/types.ts';

export type Relation = 'extends' | 'implements' | 'composites' | 'requires';

export interface Relative {
  name: string;
  /** The class is drawn in full elsewhere in the diagram. */
  repeated?: boolean;
  /** The class has bases that the diagram leaves out. */
  cut?: boolean;
  branches: Branch[];
}

/** The classes that one class is related to in the same way, such as all that it implements. */
export interface Branch {
  relation: Relation;
  /** The relatives are subclasses, not bases. */
  below?: boolean;
  relatives: Relative[];
  /** How many further relatives the diagram leaves out. */
  omitted: number;
}

/** These limits keep the time and size of each page constant, however large the hierarchy is. */
const MOST = { parents: 16, depth: 8, bases: 120, subclasses: 8 };

/** The chain of parents from the root down to the class itself. */
export function familyOf(api: Api, cls: Class): Relative[] {
  const chain = parentChain(api, cls);
  const drawn = new Set(chain.map(({ name }) => name));
  let room = MOST.bases;

  for (const step of chain) {
    const queue = [{ relative: step, depth: 0 }];
    for (const { relative, depth } of queue) {
      const found = api.getClass(relative.name);
      // The classes that a mixin requires are among the parents of a class that uses it, so they are drawn already.
      const bases = (found ? basesOf(found, depth > 0) : []).filter(
        ([key]) => key !== 'requires' || cls.kind === 'mixin',
      );
      if (bases.length > 0 && depth > 0 && (depth >= MOST.depth || room <= 0)) relative.cut = true;
      else {
        for (const [relation, names] of bases) {
          const relatives = names.slice(0, Math.max(room, 1)).map((name): Relative => ({ name, branches: [] }));
          relative.branches.push({ relation, relatives, omitted: names.length - relatives.length });
          room -= relatives.length;
          for (const base of relation === 'requires' ? [] : relatives) {
            base.repeated = drawn.has(base.name);
            if (!base.repeated) queue.push({ relative: base, depth: depth + 1 });
            drawn.add(base.name);
          }
        }
      }
    }
  }
  chain.at(-1)?.branches.push(...subclassBranches(api, cls));
  return chain;
}

function parentChain(api: Api, cls: Class): Relative[] {
  let top: Relative = { name: cls.name, branches: [] };
  const chain = [top];
  for (let parent = cls.parent; parent; parent = api.getClass(parent.name)?.parent) {
    if (chain.length > MOST.parents || chain.some(({ name }) => name === parent?.name)) {
      top.cut = true;
      break;
    }
    chain.unshift((top = { name: parent.name, branches: [] }));
  }
  return chain;
}

/** The bases that a class's declaration names, grouped by the keyword before them. */
export function basesOf(cls: Class, withParent: boolean): [Relation, string[]][] {
  const listed = uncompositedExtensions(cls).map(({ name }) => name);
  const parent = withParent && cls.parent ? [cls.parent.name] : [];
  const isFull = isRegularKind(cls.kind);
  const all: [Relation, string[]][] = [
    ['requires', cls.requires.map(({ name }) => name)],
    ['extends', isFull ? parent : [...parent, ...listed]],
    ['implements', isFull ? listed : []],
    ['composites', cls.composites.map(({ name }) => name)],
  ];
  return all.filter(([, names]) => names.length > 0).map(([relation, names]) => [relation, [...new Set(names)]]);
}

function subclassBranches(api: Api, cls: Class): Branch[] {
  const children = api.children(cls).filter(({ included }) => !included);
  const groups = Map.groupBy(children, (child) => relationTo(child, cls));
  return (['extends', 'implements', 'composites'] as const).flatMap((relation) => {
    const all = groups.get(relation) ?? [];
    const shown = all.length > MOST.subclasses ? mostExtended(api, all) : all;
    const relatives = shown.map(({ name }) => ({ name, branches: [] }));
    return all.length > 0 ? { relation, below: true, relatives, omitted: all.length - shown.length } : [];
  });
}

/** Keeps the classes that have the most subclasses, in their order, and leaves one row for "and N more". */
function mostExtended(api: Api, classes: readonly Class[]): Class[] {
  const ranked = classes.toSorted((a, b) => api.children(b).length - api.children(a).length);
  const kept = new Set(ranked.slice(0, MOST.subclasses - 1));
  return classes.filter((each) => kept.has(each));
}

function relationTo(child: Class, base: Class): Relation {
  if (child.composites.some(({ name }) => name === base.name)) return 'composites';
  return child.parent?.name === base.name || child.kind === 'mixin' || child.kind === 'interface'
    ? 'extends'
    : 'implements';
}
