import type { Change, Signature } from '../../../eo-loader/diff/types.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import { cCode, eolianCode } from '../page/code.ts';
import type { DiffLine } from '../page/types.ts';
import { compareSignatures, foldLines } from './compare-text.ts';

/** Each side is highlighted whole, since a line alone does not parse. Only the newer side's types are linked. */
export function signatureLines(
  project: Project,
  change: Pick<Change, 'before' | 'after'>,
  language: keyof Signature,
): DiffLine[] {
  const edits = compareSignatures(change, language);
  const without = (other: string): string => edits.flatMap(({ side, text }) => (side === other ? [] : text)).join('\n');
  const before = highlight(without('after'), language === 'c' ? 'c-signature' : 'eolian');
  const after = (language === 'c' ? cCode : eolianCode)(project, without('before')).lines;
  const lines = edits.map(({ side, text }) => {
    const older = side === 'after' ? undefined : before.shift();
    return { side, text, tokens: (side === 'before' ? older : after.shift()) ?? [] };
  });
  return foldLines(lines).map(({ side, text, tokens = [{ text, role: 'plain' }] }) => ({ side, tokens }));
}
