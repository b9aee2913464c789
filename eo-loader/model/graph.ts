/**
 * Visits `start` and everything that it depends on, once each and dependencies first, without recursion. `done` holds
 * the nodes that were visited, and may be shared between calls. An edge that closes a cycle is not followed: `onCycle`
 * gets the nodes of the cycle instead, or only the first and last few of a long one.
 */
export function visitInOrder<T>(
  start: T,
  done: { has(node: T): boolean },
  dependenciesOf: (node: T) => readonly T[],
  visit: (node: T) => void,
  onCycle?: (cycle: T[]) => void,
): void {
  if (done.has(start)) return;
  const needed = dependenciesOf(start);
  // In the common case, all dependencies were visited already.
  if (needed.every((node) => done.has(node))) return visit(start);
  const path = [{ node: start, pending: needed.toReversed() }];
  const depths = new Map([[start, 0]]);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = top.pending.pop();
    if (next === undefined) {
      visit(top.node);
      depths.delete(top.node);
      path.pop();
    } else if (depths.has(next)) onCycle?.(endsOf(path, depths.get(next) ?? 0).map(({ node }) => node));
    else if (!done.has(next)) {
      depths.set(next, path.length);
      path.push({ node: next, pending: dependenciesOf(next).toReversed() });
    }
  }
}

function endsOf<T>(path: readonly T[], from: number): T[] {
  return path.length - from <= 8 ? path.slice(from) : [...path.slice(from, from + 4), ...path.slice(-4)];
}

/**
 * Lists the nodes that can be reached from `start`, once each and depth first, without recursion. The search stops at
 * the first node for which `isLast` is true.
 */
export function reach<T>(start: T, next: (from: T) => readonly T[], isLast?: (item: T) => boolean): T[] {
  const seen = new Set<T>();
  const pending = [start];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (seen.has(item)) continue;
    seen.add(item);
    if (item !== start && isLast?.(item)) break;
    const following = next(item);
    for (let index = following.length - 1; index >= 0; index--) pending.push(following[index] as T);
  }
  seen.delete(start);
  return [...seen];
}

/** Formats a cycle as `A -> B -> A`. The middle of a long one is left out. */
export function describeCycle(names: readonly string[]): string {
  const shown = names.length > 6 ? [...names.slice(0, 3), '...', ...names.slice(-2)] : names;
  return [...shown, names[0]].join(' -> ');
}
