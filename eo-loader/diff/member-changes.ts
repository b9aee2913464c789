/** Compares the members of a declaration that exists on both sides. */
import type { Target } from '../docstring/types.ts';
import type { Api } from '../model/api.ts';
import { callablesOf, isClass, membersOf } from '../model/members.ts';
import type { Declaration, Member } from '../model/types.ts';
import { cNamesOf, renamingsOf, type Renaming } from './c-names.ts';
import {
  breaks,
  code,
  compareBeta,
  classifyChange,
  keeps,
  mapPair,
  type Apis,
  type Finding,
  type Pair,
} from './findings.ts';
import { compareMembers } from './members.ts';
import { memberSignature } from './signatures.ts';
import type { Reason, TargetedChange } from './types.ts';

export interface Comparison {
  apis: Apis;
  /** Explains the effect of removing something that had these C names. */
  explainRemoval: (cNames: Iterable<string>) => Reason[];
}

/** A member, and the declaration that declares it. */
interface OwnedMember {
  owner: Declaration;
  member: Member;
}

export function diffMembers(
  comparison: Comparison,
  owners: Pair<Declaration>,
): { changes: TargetedChange[]; renamings: Renaming[] } {
  const members = mapPair(owners, (owner) => new Map(membersOf(owner).map((member) => [keyOf(member), member])));
  const changes: TargetedChange[] = [];
  const renamings: Renaming[] = [];
  for (const key of new Set([...members.before.keys(), ...members.after.keys()])) {
    const { before, after } = mapPair(members, (byKey) => byKey.get(key));
    if ([before, after].every((member) => !member || isPrivate(member))) continue;
    if (before && after) {
      renamings.push(...renamingsOf({ before, after }));
      changes.push(...diffKept(comparison.apis, owners, { before, after }));
    } else if (before) changes.push(diffMissing(comparison, owners, before));
    else if (after) changes.push(diffAdded(comparison.apis, owners, after));
  }
  return { changes, renamings };
}

export function targetOf(owner: Declaration, { name, kind }: Pick<Member, 'name' | 'kind'>): Target {
  return { declaration: owner.name, member: name, memberKind: kind };
}

function diffKept(apis: Apis, owners: Pair<Declaration>, members: Pair<Member>): TargetedChange[] {
  const owned = {
    before: { owner: owners.before, member: members.before },
    after: { owner: owners.after, member: members.after },
  };
  const comparesBodies = (owners.before.kind === 'interface') === (owners.after.kind === 'interface');
  const findings = [...compareOwnBeta(owned), ...compareMembers({ apis, comparesBodies }, members)];
  return findings.length > 0 ? [entryOf(owned.after, owned, findings)] : [];
}

/** When a declaration becomes beta or stable, so do its members, and they get no entries of their own. */
function compareOwnBeta(owned: Pair<OwnedMember>): Reason[] {
  const { before, after } = owned;
  if (before.owner.beta === after.owner.beta) return compareBeta(mapPair(owned, isBeta));
  const staysBeta = before.owner.beta && after.member.beta && !before.member.beta;
  return staysBeta ? [keeps('It stays beta, though its class is now stable.')] : [];
}

function diffAdded(apis: Apis, owners: Pair<Declaration>, member: Member): TargetedChange {
  const after = { owner: owners.after, member };
  const reason = whyAddingBreaks(after);
  // Nobody could rely on a declaration that was beta until now.
  const isBreaking =
    reason !== undefined && !owners.before.beta && !wasAlreadyRequired(apis.before, owners.before, member);
  const reasons = isBreaking ? [breaks(reason)] : [];
  const entry = entryOf(after, { before: undefined, after }, reasons);
  return { ...entry, breaking: entry.breaking && !entry.beta };
}

function whyAddingBreaks({ owner, member }: OwnedMember): string | undefined {
  if (owner.kind === 'struct') return 'The size and layout of the struct change.';
  if (!callablesOf(member).some(({ pureVirtual }) => pureVirtual) || member.beta) return undefined;
  return `${owner.kind === 'abstract' ? 'Subclasses' : 'Implementors'} must write it.`;
}

/** Whether the member moved down from an ancestor, for which implementors already wrote the same C functions. */
function wasAlreadyRequired(api: Api, subclass: Declaration, member: Member): boolean {
  const pureNames = (of: Member): string[] =>
    callablesOf(of).flatMap(({ pureVirtual, cName }) => (pureVirtual ? cName : []));
  const inherited = findInherited(api, subclass, member);
  return inherited !== undefined && pureNames(member).every((cName) => pureNames(inherited.member).includes(cName));
}

/** Reports a member that the declaration no longer declares: it was removed, or it moved up to an ancestor. */
function diffMissing({ apis, explainRemoval }: Comparison, owners: Pair<Declaration>, member: Member): TargetedChange {
  const before = { owner: owners.before, member };
  const after = findInherited(apis.after, owners.after, member);
  if (!after) return entryOf(before, { before, after }, explainRemoval(cNamesOf(member).values()));
  const members = { before: member, after: after.member };
  const [renaming] = renamingsOf(members);
  if (renaming) {
    const inheritedName = code(`${after.owner.name}.${member.name}`);
    const text = `The class now inherits ${inheritedName}, but its C name is ${code(renaming.after)}, not ${code(renaming.before)}.`;
    return entryOf(before, { before, after: undefined }, [breaks(text)]);
  }
  const hasBody =
    isClass(owners.after) &&
    owners.after.overrides.some(({ owner, name }) => owner === after.owner.name && name === member.name);
  return entryOf(before, { before, after }, [
    keeps(`Moves up to ${code(after.owner.name)}${member.kind === 'part' ? '' : ', with the same C name'}.`),
    ...(owners.after.beta ? [] : compareBeta({ before: isBeta(before), after: isBeta(after) })),
    ...compareMembers({ apis, comparesBodies: !hasBody }, members),
  ]);
}

function findInherited(api: Api, subclass: Declaration, wanted: Member): OwnedMember | undefined {
  for (const owner of isClass(subclass) ? api.ancestors(subclass) : []) {
    const member = api.getMember(owner.name, wanted.kind, wanted.name);
    if (member && !isPrivate(member)) return { owner, member };
  }
  return undefined;
}

function entryOf(named: OwnedMember, owned: Pair<OwnedMember | undefined>, findings: Finding[]): TargetedChange {
  const verdict = classifyChange(
    findings,
    mapPair(owned, (side) => side && isBeta(side)),
  );
  const signatures = mapPair(owned, (side) => side && memberSignature(side.member, side.owner));
  return {
    name: `${named.owner.name}.${named.member.name}`,
    kind: named.member.kind,
    ...verdict,
    ...(verdict.change !== 'docs' && signatures),
    target: owned.after && targetOf(owned.after.owner, owned.after.member),
  };
}

function keyOf({ kind, name }: Member): string {
  return `${kind} ${name}`;
}

function isBeta({ owner, member }: OwnedMember): boolean {
  return Boolean(owner.beta ?? member.beta);
}

function isPrivate(member: Member): boolean {
  return 'scope' in member && member.scope === 'private';
}
