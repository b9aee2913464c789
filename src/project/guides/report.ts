import type { Node } from 'mdast';
import { diagnosticAt, diagnosticFor, type Diagnostic, type Severity } from '../../../eo-loader/source/diagnostic.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { GUIDE_CODES, type GuideCode } from './codes.ts';

export interface Fault {
  code: GuideCode | 'unreadable-file';
  message: string;
  hint?: string;
  length?: number;
}

export function faultAt(source: SourceFile, offset: number, fault: Fault): Diagnostic {
  return diagnosticAt(source, source.placeAt(offset), { ...fault, severity: severityOf(fault) });
}

export function faultOfFile(path: string, fault: Fault): Diagnostic {
  return diagnosticFor(path, { ...fault, severity: severityOf(fault) });
}

function severityOf({ code }: Fault): Severity {
  return code === 'unreadable-file' ? 'error' : GUIDE_CODES[code].severity;
}

/** Reports a fault that underlines a node. */
export function faultOfNode(source: SourceFile, node: Node, fault: Fault): Diagnostic {
  const start = startOf(node);
  return faultAt(source, start, { length: (node.position?.end.offset ?? start + 1) - start, ...fault });
}

export function startOf(node: Node): number {
  return node.position?.start.offset ?? 0;
}

/** Source text, quoted for a message. */
export function quote(text: string): string {
  return `'${text.length > 160 ? `${text.slice(0, 160).toWellFormed()}…` : text}'`;
}

/**
 * Returns a function that finds a piece of a node's value in the source text, which also has escapes, indentation and
 * fences. Call it from left to right. It assumes that a piece occurs equally often in the value and the source.
 */
export function locator(sourceText: string, node: Node & { value: string }): (piece: string, index: number) => number {
  const start = startOf(node);
  const written = sourceText.slice(start, node.position?.end.offset);
  let inValue = 0;
  let inSource = node.type === 'code' && /^(?:```|~~~)/.test(written) ? written.indexOf('\n') : 0;
  return (piece, index) => {
    let found = -1;
    while (inValue <= index && inSource < written.length) {
      inValue = node.value.indexOf(piece, inValue) + piece.length;
      found = written.indexOf(piece, inSource);
      inSource = found === -1 ? written.length : found + piece.length;
    }
    return start + Math.max(found, 0);
  };
}
