import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { diagnosticAt } from '../../../eo-loader/source/diagnostic.ts';
import { conflictProblem, findConflicts } from '../../../eo-loader/syntax/conflict-markers.ts';
import type { ParseState } from './document.ts';
import { startOf } from './report.ts';

/** A guide about git shows a conflict in a code block of this language, or of none. */
const TRANSCRIPT = /^(?:|text|txt|plain|plaintext|none|diff|patch|console|git)$/i;

export function warnOfConflicts(tree: Root, { source, diagnostics }: ParseState): void {
  const conflicts = findConflicts(source.text);
  if (conflicts.length === 0) return;
  const isExample = new Uint8Array(source.text.length);
  visit(tree, 'code', (node) => {
    if (TRANSCRIPT.test(node.lang ?? '')) isExample.fill(1, startOf(node), node.position?.end.offset);
  });
  for (const { start } of conflicts) {
    if (!isExample[start]) diagnostics.push(diagnosticAt(source, source.placeAt(start), conflictProblem()));
  }
}
