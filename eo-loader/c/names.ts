/** The names that `eolian_gen` gives things in C. */
import type { ClassNode, EnumNode } from '../syntax/tree.ts';

export function plainCName(name: string): string {
  return name.replaceAll('.', '_');
}

export function classMacro(node: ClassNode): string {
  return `${node.cName}_${node.kind === 'abstract' ? 'class' : node.kind}`.toUpperCase();
}

export function protectedMacro(node: ClassNode): string {
  return `${node.cName.toUpperCase()}_PROTECTED`;
}

/**
 * Returns the C name of a method, or of a property without `_get` or `_set`. If the member's name starts with the words
 * that the prefix ends with, they appear only once.
 */
export function functionName(owner: ClassNode, member: string, release: number): string {
  const prefix = owner.cPrefix ?? owner.cName.toLowerCase();
  const lastWord = prefix.slice(prefix.lastIndexOf('_') + 1);
  const start = member.indexOf(lastWord);
  const end = start + lastWord.length;
  const startsWord = start === 0 || (release > 18 && start > 0 && member[start - 1] === '_');
  const head = member.slice(0, end);
  const overlaps = startsWord && (member[end] ?? '_') === '_' && prefix.endsWith(head) && prefix.length > head.length;
  return overlaps ? prefix + member.slice(end) : `${prefix}_${member}`;
}

export function eventMacro(owner: ClassNode, event: string): string {
  return `${owner.eventCPrefix ?? owner.cPrefix ?? owner.name}_event_${event}`.replace(/[.,]/g, '_').toUpperCase();
}

export function enumConstant(owner: EnumNode, field: string): string {
  return `${owner.legacyPrefix ?? owner.cName}_${field}`.toUpperCase();
}
