/** Compares the members of a declaration that exists on both sides. */
import type { Target } from '../docstring/types.ts';
import type { Api } from '../model/api.ts';
import { accessorsOf, callablesOf, isClass, membersOf } from '../model/members.ts';
import type { Declaration, Member } from '../model/types.ts';
import { cNamesOf, renamingsOf, type Renaming } from './c-names.ts';
import { compareConverted, counterpartOf, withAccessors } from './conversions.ts';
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
import type { FunctionContext } from './functions.ts';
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
  const findings = [...compareOwnBeta(owned), ...compareKept(contextOf(apis, owners), owners, members)];
  return findings.length > 0 ? [breakingIfRequired(memberChangeOf(owned.after, owned, findings), owned)] : [];
}

function contextOf(apis: Apis, { before, after }: Pair<Declaration>): FunctionContext {
  return { apis, comparesBodies: (before.kind === 'interface') === (after.kind === 'interface') };
}

/** An accessor that was a method, or now is one, is neither gained nor lost for C. */
function compareKept(context: FunctionContext, owners: Pair<Declaration>, members: Pair<Member>): Finding[] {
  const { before, after } = members;
  if (
    before.kind !== 'property' ||
    after.kind !== 'property' ||
    (!before.get === !after.get && !before.set === !after.set)
  ) {
    return compareMembers(context, members);
  }
  const others = {
    before: withAccessors(before, owners.after, false),
    after: withAccessors(after, owners.before, false),
  };
  return [
    ...compareConverted(context, withAccessors(before, owners.after, true), owners.after),
    ...accessorsOf(withAccessors(after, owners.before, true)).map(([, { cName }]) =>
      keeps(`Gains ${code(cName)}, which was a method.`),
    ),
    ...compareMembers(context, others),
  ];
}

/** Implementors may leave out a beta function, so one that turns stable is as new to them as one that is added. */
function breakingIfRequired(entry: TargetedChange, { before, after }: Pair<OwnedMember>): TargetedChange {
  const reason = entry.promoted && !before.owner.beta && isClass(after.owner) ? whyAddingBreaks(after) : undefined;
  return reason === undefined ? entry : { ...entry, breaking: true, reasons: [breaks(reason), ...entry.reasons] };
}

/** When a declaration becomes beta or stable, so do its members, and they get no entries of their own. */
function compareOwnBeta(owned: Pair<OwnedMember>): Reason[] {
  const { before, after } = owned;
  if (before.owner.beta === after.owner.beta) return compareBeta(mapPair(owned, isBeta), after.owner.extern);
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
  const entry = memberChangeOf(after, { before: undefined, after }, reasons);
  return { ...entry, breaking: entry.breaking && !entry.beta };
}

function whyAddingBreaks({ owner, member }: OwnedMember): string | undefined {
  if (owner.kind === 'struct') return 'The size and layout of the struct change.';
  if (!callablesOf(member).some(({ pureVirtual }) => pureVirtual) || member.beta) return undefined;
  return `${owner.kind === 'abstract' ? 'Subclasses' : 'Implementors'} must write it.`;
}

/** Whether implementors already wrote the same C functions: for an ancestor, or for a member of the other kind. */
function wasAlreadyRequired(api: Api, subclass: Declaration, member: Member): boolean {
  const pureNames = (of: Member | undefined): string[] =>
    of && !of.beta ? callablesOf(of).flatMap(({ pureVirtual, cName }) => (pureVirtual ? cName : [])) : [];
  const inherited = findInherited(api, subclass, member)?.member;
  const wasWritten = (cName: string): boolean =>
    [inherited, counterpartOf(subclass, member, cName)].some((earlier) => pureNames(earlier).includes(cName));
  return isClass(subclass) && pureNames(member).every(wasWritten);
}

/** Reports a member that the declaration no longer declares: it was removed, changed its kind, or moved up. */
function diffMissing({ apis, explainRemoval }: Comparison, owners: Pair<Declaration>, member: Member): TargetedChange {
  const before = { owner: owners.before, member };
  const [converted] = callablesOf(member).flatMap(({ cName }) => counterpartOf(owners.after, member, cName) ?? []);
  if (converted) {
    const owned = { before, after: { owner: owners.after, member: converted } };
    return memberChangeOf(before, owned, compareConverted(contextOf(apis, owners), member, owners.after));
  }
  const after = findInherited(apis.after, owners.after, member);
  if (!after) return memberChangeOf(before, { before, after }, explainRemoval(cNamesOf(member).values()));
  const members = { before: member, after: after.member };
  const [renaming] = renamingsOf(members);
  if (renaming) {
    const inheritedName = code(`${after.owner.name}.${member.name}`);
    const text = `The class now inherits ${inheritedName}, but its C name is ${code(renaming.after)}, not ${code(renaming.before)}.`;
    return memberChangeOf(before, { before, after: undefined }, [breaks(text)]);
  }
  const hasBody =
    isClass(owners.after) &&
    owners.after.overrides.some(({ owner, name }) => owner === after.owner.name && name === member.name);
  return memberChangeOf(before, { before, after }, [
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

function memberChangeOf(named: OwnedMember, owned: Pair<OwnedMember | undefined>, findings: Finding[]): TargetedChange {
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
