import { describeCycle, visitInOrder } from '../../model/graph.ts';
import { namesWithin } from '../../model/members.ts';
import type { Declaration } from '../../model/types.ts';
import { slotsOf } from '../../model/walk.ts';
import { ERA } from '../era.ts';
import { at, type Rule } from '../rule.ts';

export const recursiveType: Rule = {
  code: 'recursive-type',
  since: ERA.v1_23,
  start({ api }) {
    const typesUsedBy = (declaration: Declaration): Declaration[] =>
      namesUsedBy(declaration).flatMap((name) => api.get(name) ?? []);
    const done = new Set<Declaration>();
    const cycles = new Map<Declaration, Declaration[]>();
    // The loader reports a cycle that has nothing but aliases.
    const record = (cycle: Declaration[]): void => {
      const start = cycle.findIndex(({ kind }) => kind !== 'alias');
      const first = cycle[start];
      if (first && !cycles.has(first)) cycles.set(first, [...cycle.slice(start), ...cycle.slice(0, start)]);
    };
    for (const each of api.declarations) visitInOrder(each, done, typesUsedBy, (node) => done.add(node), record);

    return function* ({ declaration }) {
      const cycle = cycles.get(declaration);
      if (!cycle) return;
      const path = describeCycle(cycle.map(({ name }) => name));
      yield {
        ...at(declaration),
        message: `'${declaration.name}' contains itself, which makes EFL's own tools crash: ${path}`,
        hint: 'They crash even on a pointer or a container. Use an opaque struct or a class for one of the links.',
      };
    };
  },
};

function namesUsedBy(declaration: Declaration): string[] {
  if (declaration.kind === 'alias') return namesWithin(declaration.type);
  if (declaration.kind === 'function') return slotsOf(declaration).flatMap(({ type }) => namesWithin(type));
  return declaration.kind === 'struct' ? declaration.members.flatMap(({ type }) => namesWithin(type)) : [];
}
