/** Builds the `implements` and `constructors` sections, whose entries each name a method or property. */
import { problem } from '../source/codes.ts';
import { CURRENT_SYNTAX } from '../syntax/releases.ts';
import type { ClassNode, ImplementNode, MethodNode, PropertyNode, TargetNode } from '../syntax/tree.ts';
import { ACCESSOR_KINDS } from './members.ts';
import type { DeclarationScope } from './scope.ts';
import type { AccessorKind, ClassMember, Constructor, Override } from './types.ts';

/** The member that an entry names, and the class that declares it. `member` is absent if that class is unknown. */
interface NamedMember {
  owner: string;
  member?: MethodNode | PropertyNode;
}

export function buildConstructors(node: ClassNode, scope: DeclarationScope): Constructor[] {
  return node.constructors.flatMap((entry) => {
    const named = findNamed(entry, node, scope);
    return named ? { owner: named.owner, name: entry.name, place: entry.place, optional: entry.optional } : [];
  });
}

/**
 * Returns the overrides of inherited members. An entry for one of the class's own members is not an override: it only
 * says that the body is `@auto` or `@empty`, which is recorded on that member in `members`.
 */
export function buildOverrides(node: ClassNode, members: readonly ClassMember[], scope: DeclarationScope): Override[] {
  // The key is the member, or its name if its class is unknown.
  const overrides = new Map<NamedMember['member'] | string, Override>();
  for (const entry of node.implements) {
    const named = findNamed(entry, node, scope);
    if (!named) continue;
    const override = buildOverride(entry, named, scope);
    const key = named.member ?? `${override.kind} ${named.owner}.${entry.name}`;
    const earlier = overrides.get(key);
    if (earlier) mergeRepeated(entry, override, earlier, scope);
    else overrides.set(key, override);
  }
  const all = [...overrides.values()];
  if (!all.some(({ owner }) => owner === node.name)) return all;
  for (const member of members) {
    if (member.kind !== 'method' && member.kind !== 'property') continue;
    const own = overrides.get(scope.resolver.index.member(node, member.kind, member.name));
    if (own && member.kind === 'method') member.body = own.body;
    if (own && member.kind === 'property') {
      for (const kind of ACCESSOR_KINDS) if (member[kind]) member[kind].body = own[kind]?.body;
    }
  }
  return all.filter(({ owner }) => owner !== node.name);
}

function mergeRepeated(entry: ImplementNode, override: Override, earlier: Override, scope: DeclarationScope): void {
  // In 1.18 each accessor had an entry of its own.
  if (scope.release >= CURRENT_SYNTAX || !ACCESSOR_KINDS.some((kind) => override[kind] && !earlier[kind])) {
    const message = `'${override.owner}.${override.name}' is already implemented here`;
    const hint = `Merge it into the entry on line ${earlier.place.line}.`;
    scope.resolver.reporter.report(entry.place, problem('repeated-override', message, hint, spell(entry).length));
  }
  for (const kind of ACCESSOR_KINDS) earlier[kind] ??= override[kind];
}

function buildOverride(entry: ImplementNode, { owner, member }: NamedMember, scope: DeclarationScope): Override {
  const { name, place, body } = entry;
  const listsAccessors = Boolean(entry.get ?? entry.set);
  const isProperty = member ? member.kind === 'property' : listsAccessors;
  const accessor = (kind: AccessorKind): Override[AccessorKind] => {
    const exists = !member || (member.kind === 'property' && member[kind]);
    if (entry[kind] && !exists) {
      const message = `The ${member.kind} '${owner}.${name}' has no '${kind}'`;
      scope.resolver.reporter.report(
        place,
        problem('unknown-member', message, `Remove '${kind};'.`, spell(entry).length),
      );
    }
    // EFL 1.18 allowed an entry to name a property without accessors, which overrides all of them.
    const written = listsAccessors ? entry[kind] : { body, doc: undefined };
    return isProperty && exists && written ? { body: written.body, doc: scope.doc(written.doc) } : undefined;
  };
  return {
    kind: isProperty ? 'property' : 'method',
    owner,
    name,
    place,
    body: isProperty ? undefined : body,
    doc: scope.doc(entry.doc),
    get: accessor('get'),
    set: accessor('set'),
  };
}

function findNamed(entry: TargetNode, node: ClassNode, scope: DeclarationScope): NamedMember | undefined {
  const { index, hierarchy } = scope.resolver;
  const named = entry.owner === undefined ? node : index.findClass(entry.owner)?.node;
  const member = named && index.function(named, entry.name, kindNamedBy(entry));
  if (named && member) return { owner: named.name, member };
  // The class has an unknown ancestor, which was reported. The named class may be one of that ancestor's bases.
  if (!named && hierarchy.of(node).hasUnknownAncestor) return { owner: entry.owner ?? node.name };
  return reportUnknownMember(entry, node, named, scope);
}

/** Reports an entry whose member was not found. If the named class inherits such a member, returns that member. */
function reportUnknownMember(
  entry: TargetNode,
  node: ClassNode,
  named: ClassNode | undefined,
  scope: DeclarationScope,
): NamedMember | undefined {
  const { index, hierarchy, reporter } = scope.resolver;
  const functionsOf = (owner: ClassNode): (MethodNode | PropertyNode)[] =>
    index.members(owner).filter((member) => member.kind === 'method' || member.kind === 'property');
  const declaredBy = (owner: ClassNode): NamedMember['member'] => index.function(owner, entry.name, kindNamedBy(entry));
  const use = { name: spell(entry), place: entry.place };
  const providers = [named ?? node, ...hierarchy.providers(named ?? node)];
  const declaring = named && providers.find(declaredBy);
  if (declaring) {
    const message = `'${named.name}' only inherits '${entry.name}'`;
    const hint = `Name the class that declares it: '${declaring.name}.${entry.name}'.`;
    reporter.report(entry.place, problem('unknown-member', message, hint, use.name.length));
    return { owner: declaring.name, member: declaredBy(declaring) };
  }
  const candidates = (): string[] =>
    providers.flatMap((owner) =>
      functionsOf(owner).map(({ name }) => `${owner === node && !entry.owner ? '' : owner.name}.${name}`),
    );
  const message = named
    ? `'${named.name}' has no method or property '${entry.name}'`
    : `Unknown class '${entry.owner}'`;
  reporter.unknown(
    'unknown-member',
    use,
    message,
    candidates,
    'Name a member of this class or of one that it inherits.',
  );
  return undefined;
}

function kindNamedBy({ get, set }: TargetNode & Pick<ImplementNode, 'get' | 'set'>): 'method' | 'property' {
  return get || set ? 'property' : 'method';
}

function spell({ owner, name }: TargetNode): string {
  return `${owner ?? ''}.${name}`;
}
