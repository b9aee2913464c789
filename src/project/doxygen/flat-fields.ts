/**
 * Before 1.9.7, Doxygen lists the fields of a nameless struct or union as fields of the outer struct, each before the
 * field that holds it. Only their lines and columns tell where the inner fields start.
 */
import { printCType } from '../c-syntax/print.ts';
import type { CDeclaration } from '../c-syntax/tree.ts';
import type { WrittenDeclarations } from './declarations.ts';
import type { CEntry } from './types.ts';

export interface FieldNode {
  field: CEntry;
  children: FieldNode[];
}

/** A field is added to `guessed` if the places leave a doubt, or if Doxygen may have merged inner fields of one name. */
export function nestFlatFields(
  fields: readonly CEntry[],
  firstLine: number,
  written: WrittenDeclarations,
  guessed: Set<CDeclaration>,
): FieldNode[] {
  const nodes: FieldNode[] = [];
  const typeOf = (node?: FieldNode): string | undefined => node && written.get(node.field)?.namelessType;
  for (const field of fields) {
    const type = written.get(field)?.namelessType;
    // The fields of `struct { ... } a, b;` are listed once.
    let children = type && typeOf(nodes.at(-1)) === type ? nodes.at(-1)?.children : undefined;
    if (type && !children) {
      const isInside = (node: FieldNode): boolean => typeOf(node)?.startsWith(`${type}::`) === true;
      const earliest = nodes.findLastIndex((node) => typeOf(node) !== undefined && !isInside(node)) + 1;
      const before = nodes.slice(earliest).map((node) => node.field);
      const firstInside = nodes.slice(earliest).findIndex(isInside);
      const lineBefore = nodes[earliest - 1]?.field.line ?? firstLine;
      const possible = possibleStarts(field, before, lineBefore, written);
      const starts = firstInside === -1 ? possible : possible.filter((at) => at <= firstInside);
      children = nodes.splice(earliest + (starts[0] ?? Math.max(0, firstInside)));
      if (starts.length !== 1 || children.length === 0 || earliest > 0) guessed.add(field.tree);
    }
    nodes.push({ field, children: children ?? [] });
  }
  return nodes;
}

/** The places among the fields `before` at which those of `holder` may start, the likeliest first. */
function possibleStarts(
  holder: CEntry,
  before: readonly CEntry[],
  lineBefore: number,
  written: WrittenDeclarations,
): number[] {
  const columnOf = (field: CEntry): number => written.get(field)?.column ?? 0;
  if (before.at(-1)?.line === holder.line) {
    // On one line, Doxygen counts the column of the holder from the opening brace.
    const brace = columnOf(holder) - holder.name.length - 1;
    return [before.findLastIndex((field) => field.line < holder.line || columnOf(field) <= brace) + 1];
  }
  // The opening brace takes a line of its own.
  const afterGap = [...before.keys()].filter(
    (at) => (before[at]?.line ?? 0) - (before[at - 1]?.line ?? lineBefore) > 1,
  );
  // Fields at one level start in the same column, or have their names there. Doxygen does not count tabs.
  const startsLevel = (at: number): boolean => {
    const [field, previous] = [before[at], before[at - 1]];
    if (!field || !previous) return false;
    const shift = columnOf(field) - columnOf(previous);
    return Math.abs(shift) > 1 && Math.abs(shift - widthBeforeName(field) + widthBeforeName(previous)) > 1;
  };
  const score = (at: number): number => (at === before.length - 1 ? 0 : 2) + Number(startsLevel(at)) * 3;
  return afterGap.toSorted((a, b) => score(b) - score(a) || b - a);
}

/** The column that Doxygen gives to a function pointer is that of its start. */
function widthBeforeName({ tree }: CEntry): number {
  const text = tree.kind === 'typed' ? printCType(tree.type, '@') : '(';
  return text.includes('(') ? 0 : text.indexOf('@');
}
