import { DOXYGEN_COMMANDS } from '../docstring/doxygen-commands.ts';
import type { Doc, ReferenceToken, Target } from '../docstring/types.ts';
import { problem } from '../source/codes.ts';
import type { DeclarationNode } from '../syntax/tree.ts';
import type { DeclarationIndex, IndexedDeclaration, MemberNodeOf } from './declaration-index.ts';
import type { ForeignSymbols } from './foreign.ts';
import { reach } from './graph.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Reporter } from './reporter.ts';
import type { AccessorKind, MemberKind } from './types.ts';

type Resolved = Pick<ReferenceToken, 'target' | 'inherited'>;
/** What a reference can name. For a struct or an enum, `function` stands for a field. */
type Wanted = 'function' | 'event' | 'part';
type Find = (name: string) => IndexedDeclaration | undefined;

/** One way to split a dotted name into an owner, a member and perhaps an accessor. */
interface MemberPath {
  owner: string;
  member: string;
  accessor?: AccessorKind;
}

/** Resolves the `@` references of docs. */
export class References {
  readonly #index: DeclarationIndex;
  readonly #hierarchy: Hierarchy;
  readonly #foreign: ForeignSymbols;
  readonly #reporter: Reporter;
  readonly #results = new Map<string, Resolved>();
  readonly #eventResults = new Map<string, Resolved>();

  constructor(index: DeclarationIndex, hierarchy: Hierarchy, foreign: ForeignSymbols, reporter: Reporter) {
    this.#index = index;
    this.#hierarchy = hierarchy;
    this.#foreign = foreign;
    this.#reporter = reporter;
  }

  /** Returns a copy of a doc in which the references have their targets, or the doc itself if it has none. */
  resolve(doc: Doc): Doc {
    if (!doc.text.includes('@')) return doc;
    const { place, text, since } = doc;
    const blocks = doc.blocks.map(({ kind, number, tokens }) => ({
      kind,
      number,
      tokens: tokens.map((token) => (token.kind === 'reference' ? this.#resolveToken(token, place.file) : token)),
    }));
    return { place, text, blocks, since };
  }

  #resolveToken(token: ReferenceToken, file: string): ReferenceToken {
    const results = token.event ? this.#eventResults : this.#results;
    let resolved = results.get(token.name);
    if (!resolved) {
      // Search the loaded declarations first, so that a member's name does not cause a search of the include folders.
      resolved =
        this.#search(token, (name) => this.#index.entries.get(name)) ??
        this.#search(token, (name) => this.#index.find(name)) ??
        this.#searchForeign(token) ??
        {};
      results.set(token.name, resolved);
    }
    const result = { ...token, ...resolved };
    if (!result.target) this.#reportUnknown(result, file);
    else if (result.target.memberKind === 'part') this.#reportPart(result, file);
    return result;
  }

  #search({ name, event }: ReferenceToken, find: Find): Resolved | undefined {
    if (event) return this.#searchMembers(name, 'event', find);
    if (find(name)) return { target: { declaration: name } };
    return this.#searchMembers(name, 'function', find) ?? this.#searchMembers(name, 'part', find);
  }

  #searchMembers(name: string, wanted: Wanted, find: Find): Resolved | undefined {
    for (const path of memberPathsOf(name)) {
      const owner = find(path.owner)?.node;
      const found = owner && this.#memberIn(owner, path, wanted);
      if (found) return { target: found };
      for (const provider of owner && 'implements' in owner ? this.#hierarchy.providers(owner) : []) {
        const target = this.#memberIn(provider, path, wanted);
        if (target) return { target, inherited: true };
      }
    }
    return undefined;
  }

  #memberIn(owner: DeclarationNode, { member, accessor }: MemberPath, wanted: Wanted): Target | undefined {
    const found =
      wanted === 'function' && 'implements' in owner
        ? this.#index.function(owner, member, accessor ? 'property' : 'method')
        : this.#index.member(owner, wanted === 'function' ? 'field' : wanted, member);
    if (!found || (accessor && !(found.kind === 'property' && found[accessor]))) return undefined;
    return { declaration: owner.name, member, memberKind: found.kind, accessor };
  }

  #searchForeign({ name, event }: ReferenceToken): Resolved | undefined {
    const whole = this.#foreign.get(name);
    if (whole && !whole.owner && whole.kind !== 'namespace' && !event) return { target: { declaration: name } };
    for (const { owner, member, accessor } of memberPathsOf(name)) {
      for (const declaration of [owner, ...reach(owner, (each) => this.#basesOf(each))]) {
        const found = this.#foreign.get(`${declaration}.${member}`);
        if (!found?.owner || this.#index.find(declaration)) continue;
        const memberKind = event ? 'event' : (found.kind as MemberKind);
        return { target: { declaration, member, memberKind, accessor }, inherited: declaration !== owner || undefined };
      }
    }
    return undefined;
  }

  /** Lists the bases of a class by name, so that a search can continue among the classes of a linked site. */
  #basesOf(name: string): readonly string[] {
    const node = this.#index.findClass(name)?.node;
    if (!node) return this.#foreign.get(name)?.bases ?? [];
    const { parent, extensions, requires } = this.#hierarchy.of(node);
    return [...(parent ? [parent] : []), ...extensions, ...requires].map((use) => use.name);
  }

  #reportPart({ text, line, column, target }: ReferenceToken, file: string): void {
    const message = `'@${text}' names a part, which EFL's own tools refuse in a reference`;
    const found = problem('part-reference', message, `Write '$${target?.member}'.`, text.length + 1);
    this.#reporter.report({ file, line, column }, found);
  }

  #reportUnknown(token: ReferenceToken, file: string): void {
    const { text, name, event, line, column } = token;
    const place = { file, line, column };
    const commandHint = event ? undefined : DOXYGEN_COMMANDS.get(text);
    if (commandHint) {
      const message = `Unknown reference '@${text}': Eolian has no Doxygen commands`;
      this.#reporter.report(place, problem('unknown-reference', message, commandHint, text.length + 1));
      return;
    }
    const spell = (body: string, isEvent: boolean): string => (isEvent ? `@[${body}]` : `@${body}`);
    const written = spell(text, Boolean(event));
    const path = memberPathsOf(name).find(({ owner }) => this.#index.find(owner));
    const owner = path && this.#index.find(path.owner)?.node;
    const prefix = text.startsWith('.') ? '' : (owner?.name ?? '');
    const candidates = (): string[] => [
      ...(owner ? this.#membersOf(owner) : []).flatMap((member) =>
        member.kind === 'part' ? [] : spell(`${prefix}.${member.name}`, member.kind === 'event'),
      ),
      ...(text.startsWith('.') ? [] : this.#fullNames(path ? undefined : memberPathsOf(name).at(-1)?.member)).map(
        (each) => spell(each, Boolean(event)),
      ),
    ];
    // If the class has an unknown ancestor, the member may be inherited from there.
    const hasUnknownAncestor = owner && 'implements' in owner && this.#hierarchy.of(owner).hasUnknownAncestor;
    const hint = hasUnknownAncestor ? undefined : owner ? `'${owner.name}' has no such member.` : hintFor(name);
    this.#reporter.unknown(
      'unknown-reference',
      { name: written, place },
      `Unknown reference '${written}'`,
      candidates,
      hint,
    );
  }

  #membersOf(owner: DeclarationNode): MemberNodeOf<DeclarationNode>[] {
    const owners = 'implements' in owner ? [owner, ...this.#hierarchy.providers(owner)] : [owner];
    return owners.flatMap((each) => this.#index.members(each));
  }

  /**
   * Lists the names to suggest: every declaration, and every member called `member`, in case its owner has the typo.
   */
  #fullNames(member: string | undefined): string[] {
    return [...this.#index.entries.values()].flatMap(({ node }) =>
      this.#index.members(node).some(({ name }) => name === member) ? [node.name, `${node.name}.${member}`] : node.name,
    );
  }
}

function memberPathsOf(name: string): MemberPath[] {
  const last = name.lastIndexOf('.');
  if (last === -1) return [];
  const owner = name.slice(0, last);
  const member = name.slice(last + 1);
  const dot = owner.lastIndexOf('.');
  if (dot === -1 || (member !== 'get' && member !== 'set')) return [{ owner, member }];
  return [
    { owner, member },
    { owner: owner.slice(0, dot), member: owner.slice(dot + 1), accessor: member },
  ];
}

/** A name that starts with a capital may belong to another library. The reporter has its own hint for that case. */
function hintFor(name: string): string | undefined {
  if (/^[A-Z]/.test(name)) return undefined;
  return `Write '@.${name}' for a member of this class, '$${name}' for code, or '\\@' for a plain @.`;
}
