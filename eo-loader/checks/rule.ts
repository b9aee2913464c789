import type { ReferenceToken } from '../docstring/types.ts';
import type { Api } from '../model/api.ts';
import type { Class, Declaration } from '../model/types.ts';
import type { Place, SourceFile } from '../source/source-file.ts';
import type { ClassNode, FileNode } from '../syntax/tree.ts';
import type { CheckCode } from './codes.ts';
import type { Era, IncludedTree } from './era.ts';
import type { SlotUse } from './slots.ts';
import type { TypeUse } from './type-uses.ts';

export interface Finding {
  place: Place;
  /** How many characters to underline. */
  length?: number;
  message: string;
  hint: string;
}

/** The facts that stay the same for a whole run. */
export interface Context {
  api: Api;
  /** All source files, including those that are not checked because of a syntax error. */
  files: readonly CheckedFile[];
  /** Absent if the includes are not at hand. */
  includedTree?: IncludedTree;
  /** Whether beta API counts as unimplemented too. */
  unimplementedBeta: boolean;
  /** False if the class or an ancestor has an unknown base, or is in a file that could not be read completely. */
  isComplete: (cls: Class) => boolean;
}

/** A source file to check. */
export interface CheckedFile {
  source: SourceFile;
  /** Absent for an exported model, which keeps no syntax. Rules that need the tree then report nothing. */
  tree?: FileNode;
  declarations: readonly Declaration[];
  era: Era;
  /** False if parts of the file may be missing from the model because of an error. */
  isFullyRead: boolean;
}

/** A declaration to check, with the facts about it that several rules need. */
export interface Subject extends Pick<CheckedFile, 'source' | 'tree' | 'era'> {
  declaration: Declaration;
  /** The syntax of the declaration, if it is a class and its file has a tree. */
  classNode?: ClassNode;
  slots: SlotUse[];
  types: TypeUse[];
}

export type Check = (subject: Subject) => Iterable<Finding>;

interface RuleBase {
  code: CheckCode;
  /** The rule does not apply to sources that were written for an earlier release. */
  since: Era;
}

/** A rule about declarations. `start` is called once for a run, and returns the check for each declaration. */
export interface Rule extends RuleBase {
  start: (context: Context) => Check;
}

/** A rule about whole files. `startFiles` is called once for a run, and returns the check for each file. */
export interface FileRule extends RuleBase {
  startFiles: (context: Context) => (file: CheckedFile) => Iterable<Finding>;
}

/** Applies a check to classes, and to no other declaration. */
export function forClasses(check: (cls: Class, subject: Subject) => Iterable<Finding>): Check {
  return (subject) => ('overrides' in subject.declaration ? check(subject.declaration, subject) : []);
}

/** Returns the range to underline for a name. */
export function at({ name, place }: { name: string; place: Place }): Pick<Finding, 'place' | 'length'> {
  return { place, length: name.length };
}

/** Returns the range to underline for a reference in a doc. */
export function atReference(
  { line, column, text, event }: ReferenceToken,
  source: SourceFile,
): Pick<Finding, 'place' | 'length'> {
  return { place: { file: source.name, line, column }, length: text.length + (event ? '@[]' : '@').length };
}

/** Finds the declaration that one of a file's `uses` names. An expression may name an enum's member. */
export function declarationUsed(api: Api, name: string): Declaration | undefined {
  return api.get(name) ?? api.get(name.slice(0, Math.max(0, name.lastIndexOf('.'))));
}

const MOST_LISTED = 100;

/** Formats names as `'a', 'b' and 'c'`. The limit keeps the report small for a long chain of classes. */
export function quoteAll(names: Iterable<string>): string {
  const quoted: string[] = [];
  for (const name of names) {
    quoted.push(quoted.length < MOST_LISTED ? `'${name}'` : 'more');
    if (quoted.length > MOST_LISTED) break;
  }
  const last = quoted.pop() ?? '';
  return quoted.length > 0 ? `${quoted.join(', ')} and ${last}` : last;
}

/** Names the kind of a class with its article, such as `an interface`. */
export function kindWithArticle({ kind }: Class): string {
  return { class: 'a class', abstract: 'an abstract class', mixin: 'a mixin', interface: 'an interface' }[kind];
}
