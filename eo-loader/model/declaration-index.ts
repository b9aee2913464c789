import { problem } from '../source/codes.ts';
import { diagnosticAt, type Diagnostic } from '../source/diagnostic.ts';
import type { ClassNode, DeclarationNode, FileNode } from '../syntax/tree.ts';
import type { Includes } from './includes.ts';
import type { MemberKind, NameUse } from './types.ts';

/** The syntax of a declaration, and the file that it is in. */
export interface Entry<Node extends DeclarationNode = DeclarationNode> {
  node: Node;
  file: FileNode;
  included?: true;
}

export type MemberNodeOf<Node> = Node extends { members: (infer Each)[] } ? Each : never;

/** Holds every declaration by its full name. One from an include folder is added when it is first looked up. */
export class DeclarationIndex {
  /** This map grows during look-ups, so a loop over it also reaches the included declarations that were added. */
  readonly entries = new Map<string, Entry>();
  readonly #includes: Includes;
  readonly #members = new Map<DeclarationNode, Map<string, MemberNodeOf<DeclarationNode>>>();

  constructor(files: readonly FileNode[], includes: Includes, diagnostics: Diagnostic[]) {
    this.#includes = includes;
    for (const file of files) {
      const reportTwice = (use: NameUse, first: NameUse, firstFile: FileNode): void => {
        const hint = `It is first declared at ${firstFile.source.path}:${first.place.line}; rename or remove one.`;
        const found = problem('duplicate-name', `'${use.name}' is declared twice`, hint, use.name.length);
        diagnostics.push(diagnosticAt(file.source, use.place, found));
      };
      for (const node of file.declarations) {
        const first = this.entries.get(node.name);
        if (first) reportTwice(node, first.node, first.file);
        else this.#add({ node, file }, (member, earlier) => reportTwice(member, earlier, file));
      }
    }
  }

  find(name: string): Entry | undefined {
    const known = this.entries.get(name);
    if (known) return known;
    const included = this.#includes.find(name);
    if (included) this.#add({ ...included, included: true });
    return this.entries.get(name);
  }

  findClass(name: string): Entry<ClassNode> | undefined {
    const entry = this.find(name);
    return entry && 'implements' in entry.node ? (entry as Entry<ClassNode>) : undefined;
  }

  /** Finds a member that the declaration itself declares. Methods and properties share one name space. */
  member<Node extends DeclarationNode>(node: Node, kind: MemberKind, name: string): MemberNodeOf<Node> | undefined {
    return this.#members.get(node)?.get(memberKey(kind, name)) as MemberNodeOf<Node> | undefined;
  }

  /** Lists a declaration's members. If one is declared twice, only the first is listed. */
  members<Node extends DeclarationNode>(node: Node): MemberNodeOf<Node>[] {
    return [...(this.#members.get(node)?.values() ?? [])] as MemberNodeOf<Node>[];
  }

  #add(entry: Entry, onRepeat?: (member: NameUse, first: NameUse) => void): void {
    const { node } = entry;
    this.entries.set(node.name, entry);
    if (!('members' in node)) return;
    const members = new Map<string, MemberNodeOf<DeclarationNode>>();
    for (const member of node.members) {
      const key = memberKey(member.kind, member.name);
      const first = members.get(key);
      if (first) onRepeat?.(member, first);
      else members.set(key, member);
    }
    this.#members.set(node, members);
  }
}

function memberKey(kind: MemberKind, name: string): string {
  return kind === 'method' || kind === 'property' ? name : `${kind} ${name}`;
}
