/** The whole class tree. Each class is listed once, under one of its bases, so the page grows in step with the API. */
import type { Api } from '../../../eo-loader/model/api.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import type { Class, ClassKind } from '../../../eo-loader/model/types.ts';
import { sortedByName } from '../../core/words.ts';
import { basesOf } from '../diagram/family.ts';

export interface TreeRow {
  name: string;
  /** Absent for a base that is not documented here. */
  cls?: Class;
  depth: number;
  /** The base that it is listed under, when the tree was too deep to go on indenting. */
  under?: string;
  /** A mixin's or interface's other bases. */
  others: string[];
}

interface Tree {
  id: string;
  title: string;
  /** How many documented classes the tree holds. */
  count: number;
  rows: TreeRow[];
}

const DEEPEST = 16;
const TREES: { id: string; title: string; kinds: ClassKind[] }[] = [
  { id: 'classes', title: 'Classes', kinds: ['class', 'abstract'] },
  { id: 'mixins', title: 'Mixins', kinds: ['mixin'] },
  { id: 'interfaces', title: 'Interfaces', kinds: ['interface'] },
];

export function classTrees(api: Api): Tree[] {
  const classes = sortedByName(api.declarations.filter(isClass));
  return TREES.flatMap(({ id, title, kinds }) => {
    const own = classes.filter(({ kind }) => kinds.includes(kind));
    return own.length > 0 ? { id, title, count: own.length, rows: rowsOf(own) } : [];
  });
}

function rowsOf(classes: readonly Class[]): TreeRow[] {
  const byName = new Map(classes.map((cls) => [cls.name, cls]));
  const baseOf = (cls: Class): string | undefined => cls.parent?.name ?? extended(cls).find((name) => byName.has(name));
  const children = Map.groupBy(classes, baseOf);
  const outside = [...children.keys()].flatMap((name) => (name === undefined || byName.has(name) ? [] : { name }));
  // The classes come last for the sake of those in a cycle, which no root leads to.
  const starts = [...sortedByName([...outside, ...(children.get(undefined) ?? [])]), ...classes];

  const rows = new Map<string, TreeRow>();
  const pending = starts.map(({ name }) => ({ name, depth: 0 })).toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { name, depth } = next;
    if (rows.has(name)) continue;
    const cls = byName.get(name);
    const base = cls && baseOf(cls);
    const others = cls ? extended(cls).filter((other) => other !== base) : [];
    rows.set(name, { name, cls, depth: Math.min(depth, DEEPEST), under: depth > DEEPEST ? base : undefined, others });
    for (const child of (children.get(name) ?? []).toReversed()) pending.push({ name: child.name, depth: depth + 1 });
  }
  return [...rows.values()];
}

function extended(cls: Class): string[] {
  return basesOf(cls, false).find(([relation]) => relation === 'extends')?.[1] ?? [];
}
