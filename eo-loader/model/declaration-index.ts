import { problem, type LoaderCode } from '../source/codes.ts';
import { diagnosticAt, type Diagnostic } from '../source/diagnostic.ts';
import { CURRENT_SYNTAX, type Releases } from '../syntax/releases.ts';
import type { ClassNode, DeclarationNode, FileNode, MethodNode, PropertyNode } from '../syntax/tree.ts';
import { addTo } from './groups.ts';
import type { Includes } from './includes.ts';
import type { MemberKind, NameUse } from './types.ts';

/** The syntax of a declaration, and the file that it is in. */
export interface IndexedDeclaration<Node extends DeclarationNode = DeclarationNode> {
  node: Node;
  file: FileNode;
  included?: true;
}

export type MemberNodeOf<Node> = Node extends { members: (infer Each)[] } ? Each : never;

type MemberNode = MemberNodeOf<DeclarationNode>;

/** A declaration's members, without those that repeat an earlier one of the same kind. */
interface Members {
  list: MemberNode[];
  byName: Map<string, MemberNode[]>;
  /** Each member that has the name of an earlier one in its name space, and that earlier one. */
  repeats: [MemberNode, MemberNode][];
}

/** Holds every declaration by its full name. One from an include folder is added when it is first looked up. */
export class DeclarationIndex {
  /** This map grows during look-ups, so a loop over it also reaches the included declarations that were added. */
  readonly entries = new Map<string, IndexedDeclaration>();
  readonly #includes: Includes;

  constructor(
    files: readonly FileNode[],
    includes: Includes,
    releaseOf: (file: Releases) => number,
    diagnostics: Diagnostic[],
  ) {
    this.#includes = includes;
    for (const file of files) {
      const reportTwice = (code: LoaderCode, use: NameUse, first: NameUse, firstFile = file): void => {
        const exclude = firstFile === file ? '' : ', or leave out tests, examples and copies with --exclude GLOB';
        const hint = `It is first declared at ${firstFile.source.path}:${first.place.line}; rename or remove one${exclude}.`;
        const found = problem(code, `'${use.name}' is declared twice`, hint, use.name.length);
        diagnostics.push(diagnosticAt(file.source, use.place, found));
      };
      for (const node of file.declarations) {
        const first = this.entries.get(node.name);
        if (first) {
          reportTwice('duplicate-name', node, first.node, first.file);
          continue;
        }
        this.entries.set(node.name, { node, file });
        // Old releases did not compare the names of a class's members. A method and a property differ in C anyway.
        const isLax = 'implements' in node && releaseOf(file.releases) < CURRENT_SYNTAX;
        for (const [member, earlier] of membersOf(node).repeats) {
          if (!isLax) reportTwice('duplicate-name', member, earlier);
          else if (member.kind === earlier.kind) reportTwice('repeated-member', member, earlier);
        }
      }
    }
  }

  find(name: string): IndexedDeclaration | undefined {
    const known = this.entries.get(name);
    if (known) return known;
    const included = this.#includes.find(name);
    if (included) this.entries.set(name, { ...included, included: true });
    return this.entries.get(name);
  }

  findClass(name: string): IndexedDeclaration<ClassNode> | undefined {
    const entry = this.find(name);
    return entry && 'implements' in entry.node ? (entry as IndexedDeclaration<ClassNode>) : undefined;
  }

  /** Finds a member that the declaration itself declares. */
  member<Node extends DeclarationNode, Kind extends MemberKind>(
    node: Node,
    kind: Kind,
    name: string,
  ): Extract<MemberNodeOf<Node>, { kind: Kind }> | undefined {
    const found = membersOf(node)
      .byName.get(name)
      ?.find((member) => member.kind === kind);
    return found as Extract<MemberNodeOf<Node>, { kind: Kind }> | undefined;
  }

  /** Finds a method or property. In old sources a class can have both, and then `preferred` decides. */
  function(node: ClassNode, name: string, preferred: 'method' | 'property'): MethodNode | PropertyNode | undefined {
    return (
      this.member(node, preferred, name) ?? this.member(node, preferred === 'method' ? 'property' : 'method', name)
    );
  }

  /** Lists a declaration's members. If one is declared twice, only the first is listed. */
  members<Node extends DeclarationNode>(node: Node): readonly MemberNodeOf<Node>[] {
    return membersOf(node).list as MemberNodeOf<Node>[];
  }
}

const knownMembers = new WeakMap<DeclarationNode, Members>();

function membersOf(node: DeclarationNode): Members {
  let members = knownMembers.get(node);
  if (members) return members;
  knownMembers.set(node, (members = { list: [], byName: new Map(), repeats: [] }));
  for (const member of 'members' in node ? node.members : []) {
    const sameName = members.byName.get(member.name);
    const sameKind = sameName?.find(({ kind }) => kind === member.kind);
    const earlier = sameKind ?? (isFunction(member) ? sameName?.find(isFunction) : undefined);
    if (earlier) members.repeats.push([member, earlier]);
    if (sameKind) continue;
    members.list.push(member);
    addTo(members.byName, member.name, member);
  }
  return members;
}

function isFunction({ kind }: MemberNode): boolean {
  return kind === 'method' || kind === 'property';
}
