/** Methods and properties share one name space across a hierarchy; events have another, and parts a third. */
import type { Api } from '../../model/api.ts';
import { NO_BITS, Numbering, union, without, type Bits } from '../../model/bits.ts';
import { accumulate } from '../../model/derive.ts';
import { isClass } from '../../model/members.ts';
import { baseUsesOf } from '../../model/relatives.ts';
import type { Class, ClassMember, NameUse } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, forClasses, quoteAll, type Check, type Finding, type Rule } from '../rule.ts';

export const memberClash = clashRule('member-clash', ['method', 'property']);
export const eventClash = clashRule('event-clash', ['event']);
export const partClash = clashRule('part-clash', ['part']);

interface Claim {
  owner: Class;
  member: ClassMember;
  /** All the claims to this name, this one too. */
  rivals: Claim[];
}

function clashRule(code: Rule['code'], kinds: readonly ClassMember['kind'][]): Rule {
  return { code, since: ERA.v1_23, start: ({ api }) => checkClashes(api, findClaims(api, kinds)) };
}

/** By class, the members whose name some other class has too. */
function findClaims(api: Api, kinds: readonly ClassMember['kind'][]): Map<Class, Claim[]> {
  const byName = new Map<string, Claim[]>();
  const byOwner = new Map<Class, Claim[]>();
  for (const owner of api.model.declarations.filter(isClass)) {
    const claims: Claim[] = [];
    for (const member of owner.members.filter(({ kind }) => kinds.includes(kind))) {
      const rivals = byName.get(member.name) ?? [];
      if (rivals.at(-1)?.owner === owner) continue;
      const claim = { owner, member, rivals };
      byName.set(member.name, rivals);
      rivals.push(claim);
      claims.push(claim);
    }
    byOwner.set(owner, claims);
  }
  return new Map([...byOwner].map(([owner, claims]) => [owner, claims.filter(({ rivals }) => rivals.length > 1)]));
}

function checkClashes(api: Api, claims: ReadonlyMap<Class, Claim[]>): Check {
  const numbering = new Numbering<Claim>();
  const heldBy = accumulate<Class>(
    (cls) => api.bases(cls),
    (cls) => numbering.bitsOf(claims.get(cls) ?? []),
  );
  const rivalIn = (bits: Bits, claim: Claim): Claim | undefined =>
    claim.rivals.find((rival) => rival !== claim && numbering.has(bits, rival));

  /** Two claims that one base holds have met before, and were reported there. */
  function* meeting(earlier: Bits, added: Bits): Generator<[Claim, Claim]> {
    const onlyEarlier = without(earlier, added);
    const seen = new Set<Claim[]>();
    for (const claim of numbering.itemsIn(without(added, earlier))) {
      const rival = seen.has(claim.rivals) ? undefined : rivalIn(onlyEarlier, claim);
      seen.add(claim.rivals);
      if (rival) yield [claim, rival];
    }
  }

  return forClasses(function* (cls) {
    let inherited = NO_BITS;
    for (const use of baseUsesOf(cls)) {
      const base = api.getClass(use.name);
      if (!base) continue;
      const pairs = inherited === NO_BITS ? [] : [...meeting(inherited, heldBy(base))];
      if (pairs.length > 0) yield inheritedClash(use, pairs);
      inherited = union([inherited, heldBy(base)]);
    }
    for (const claim of claims.get(cls) ?? []) {
      const rival = rivalIn(inherited, claim);
      if (rival) yield ownClash(claim, rival);
    }
  });
}

function ownClash({ member }: Claim, rival: Claim): Finding {
  const { kind } = rival.member;
  const canOverride = kind === member.kind && (kind === 'method' || kind === 'property');
  return {
    ...at(member),
    message: `The ${member.kind} '${member.name}' clashes with the inherited ${kind} '${fullName(rival)}'`,
    hint: canOverride ? `Rename it, or list '${fullName(rival)}' in 'implements' to override that.` : 'Rename it.',
  };
}

function inheritedClash(use: NameUse, pairs: readonly [Claim, Claim][]): Finding {
  const added = quoteAll(pairs.map(([claim]) => fullName(claim)));
  const earlier = quoteAll(pairs.map(([, rival]) => fullName(rival)));
  return {
    ...at(use),
    message: `'${use.name}' brings in ${added}, which ${pairs.length > 1 ? 'clash' : 'clashes'} with ${earlier}`,
    hint: 'Rename one of the two, or do not inherit both.',
  };
}

function fullName({ owner, member }: Claim): string {
  return `${owner.name}.${member.name}`;
}
