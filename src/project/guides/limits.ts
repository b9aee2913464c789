import type { Nodes, Root } from 'mdast';
import { startOf, type Fault } from './report.ts';

export const MAX_DEPTH = 100;

/** Ends the reading of one file, which has passed a limit. */
export class Refusal extends Error {
  readonly offset: number;
  readonly fault: Fault;

  constructor(offset: number, fault: Fault) {
    super(fault.message);
    this.offset = offset;
    this.fault = fault;
  }
}

export function tooDeep(offset: number): Refusal {
  const message = `This is nested more than ${MAX_DEPTH} levels deep`;
  return new Refusal(offset, { code: 'guide-too-deep', message, hint: 'Close or flatten what is around it.' });
}

export function tooComplex(offset: number, message: string, hint: string): Refusal {
  return new Refusal(offset, { code: 'guide-too-complex', message, hint });
}

/** These come with what holds them, so that a writer does not see them as a level. */
const NO_LEVEL = new Set(['root', 'paragraph', 'heading', 'listItem', 'tableRow', 'tableCell']);

export function levelsOf(node: Nodes): number {
  return 'children' in node && !NO_LEVEL.has(node.type) ? 1 : 0;
}

/** Refuses a tree that is too deep for the recursive walks that come after. */
export function checkDepth(tree: Root): void {
  const pending: [Nodes, number][] = [[tree, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > MAX_DEPTH) throw tooDeep(startOf(node));
    if ('children' in node) for (const child of node.children) pending.push([child, depth + levelsOf(child)]);
  }
}
