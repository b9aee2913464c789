import { createContext, Script } from 'node:vm';
import type { Nodes, Root } from 'mdast';
import { startOf, type Fault } from './report.ts';

export const MAX_DEPTH = 100;

/** Stops the parsing of a file that exceeds a limit. */
export class LimitError extends Error {
  readonly offset: number;
  readonly fault: Fault;

  constructor(offset: number, fault: Fault) {
    super(fault.message);
    this.offset = offset;
    this.fault = fault;
  }
}

export function tooDeep(offset: number): LimitError {
  const message = `This is nested more than ${MAX_DEPTH} levels deep`;
  const hint = 'Close the blocks around it, or use fewer levels.';
  return new LimitError(offset, { code: 'guide-too-deep', message, hint });
}

export function tooComplex(offset: number, message: string, hint: string): LimitError {
  return new LimitError(offset, { code: 'guide-too-complex', message, hint });
}

/** These nodes do not count as a level of nesting, because a writer does not see them as one. */
const NO_LEVEL = new Set(['root', 'paragraph', 'heading', 'listItem', 'tableRow', 'tableCell']);

export function levelsOf(node: Nodes): number {
  return 'children' in node && !NO_LEVEL.has(node.type) ? 1 : 0;
}

/** Throws if a tree is too deep for the recursive functions that process it later. */
export function checkDepth(tree: Root): void {
  const pending: [Nodes, number][] = [[tree, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > MAX_DEPTH) throw tooDeep(startOf(node));
    if ('children' in node) for (const child of node.children) pending.push([child, depth + levelsOf(child)]);
  }
}

/** Node 22 has `threadCpuUsage` only from 22.19 on. */
const cpuUsage = process.threadCpuUsage ?? process.cpuUsage;
const sandbox = createContext();
const runParser = new Script('parse()');

/**
 * Runs a parser with a limit on its processor time, so that a busy or sleeping machine does not fail a good file. Only
 * `node:vm` can stop a synchronous function, and it counts wall time, so a parser that was kept waiting starts again.
 */
export function withTimeLimit<Result>(seconds: number, parse: () => Result): Result {
  for (let timeout = seconds * 1500; ; timeout *= 4) {
    const before = cpuUsage();
    try {
      return runParser.runInContext(Object.assign(sandbox, { parse }), { timeout }) as Result;
    } catch (error) {
      // This is how a recursive parser overflows the stack.
      if (error instanceof RangeError) throw tooDeep(0);
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
    const { user, system } = cpuUsage(before);
    if (user + system >= seconds * 1e6) {
      throw tooComplex(0, `This file takes more than ${seconds} seconds to parse`, 'Split it into smaller files.');
    }
  }
}
