/** Methods and properties share one name space across a hierarchy; events have another, and parts a third. */
import type { Api } from '../../model/api.ts';
import { NO_BITS, Numbering, union, without, type Bits } from '../../model/bits.ts';
import { accumulate } from '../../model/derive.ts';
import { addTo } from '../../model/groups.ts';
import { isClass } from '../../model/members.ts';
import { baseUsesOf } from '../../model/relatives.ts';
import type { Class, ClassMember, NameUse } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, forClasses, quoteAll, type Check, type Finding, type Rule } from '../rule.ts';

export const memberClash = clashRule('member-clash', ['method', 'property']);
export const eventClash = clashRule('event-clash', ['event']);
export const partClash = clashRule('part-clash', ['part']);

interface OwnedMember {
  owner: Class;
  member: ClassMember;
  /** All members of this name in the API, including this one. */
  sameName: OwnedMember[];
}

function clashRule(code: Rule['code'], kinds: readonly ClassMember['kind'][]): Rule {
  return { code, since: ERA.v1_23, start: ({ api }) => checkClashes(api, findSharedNames(api, kinds)) };
}

/** For each class, lists the members whose name another class also uses. */
function findSharedNames(api: Api, kinds: readonly ClassMember['kind'][]): Map<Class, OwnedMember[]> {
  const classes = api.model.declarations.filter(isClass);
  const byName = new Map<string, OwnedMember[]>();
  const all: OwnedMember[] = [];
  for (const owner of classes) {
    for (const member of owner.members) {
      if (!kinds.includes(member.kind)) continue;
      let sameName = byName.get(member.name);
      if (!sameName) byName.set(member.name, (sameName = []));
      else if (sameName.at(-1)?.owner === owner) continue;
      const owned = { owner, member, sameName };
      sameName.push(owned);
      all.push(owned);
    }
  }
  const byOwner = new Map<Class, OwnedMember[]>();
  for (const owned of all) if (owned.sameName.length > 1) addTo(byOwner, owned.owner, owned);
  return byOwner;
}

function checkClashes(api: Api, members: ReadonlyMap<Class, OwnedMember[]>): Check {
  const numbering = new Numbering<OwnedMember>();
  const membersHeldBy = accumulate<Class>(
    (cls) => api.bases(cls),
    (cls) => numbering.bitsOf(members.get(cls) ?? []),
  );
  const findSameName = (bits: Bits, owned: OwnedMember): OwnedMember | undefined =>
    owned.sameName.find((other) => other !== owned && numbering.has(bits, other));

  /** Finds the clashes between two sets of members. A clash within one set was reported for the base that has it. */
  function* clashesBetween(earlier: Bits, added: Bits): Generator<[OwnedMember, OwnedMember]> {
    const onlyEarlier = without(earlier, added);
    const seen = new Set<OwnedMember[]>();
    for (const owned of numbering.itemsIn(without(added, earlier))) {
      const other = seen.has(owned.sameName) ? undefined : findSameName(onlyEarlier, owned);
      seen.add(owned.sameName);
      if (other) yield [owned, other];
    }
  }

  return forClasses(function* (cls) {
    // A clash arises only where a class adds a name of its own, or joins two bases.
    if (!members.has(cls) && api.bases(cls).length < 2) return;
    let inherited = NO_BITS;
    for (const use of baseUsesOf(cls)) {
      const base = api.getClass(use.name);
      if (!base) continue;
      const pairs =
        inherited === NO_BITS || membersHeldBy(base) === NO_BITS
          ? []
          : [...clashesBetween(inherited, membersHeldBy(base))];
      if (pairs.length > 0) yield inheritedClash(use, pairs);
      inherited = union([inherited, membersHeldBy(base)]);
    }
    for (const owned of inherited === NO_BITS ? [] : (members.get(cls) ?? [])) {
      const other = findSameName(inherited, owned);
      if (other) yield ownClash(owned, other);
    }
  });
}

function ownClash({ member }: OwnedMember, other: OwnedMember): Finding {
  const { kind } = other.member;
  const canOverride = kind === member.kind && (kind === 'method' || kind === 'property');
  return {
    ...at(member),
    message: `The ${member.kind} '${member.name}' clashes with the inherited ${kind} '${fullName(other)}'`,
    hint: canOverride ? `Rename it, or list '${fullName(other)}' in 'implements' to override that.` : 'Rename it.',
  };
}

function inheritedClash(use: NameUse, pairs: readonly [OwnedMember, OwnedMember][]): Finding {
  const added = quoteAll(pairs.map(([owned]) => fullName(owned)));
  const earlier = quoteAll(pairs.map(([, other]) => fullName(other)));
  return {
    ...at(use),
    message: `'${use.name}' brings in ${added}, which ${pairs.length > 1 ? 'clash' : 'clashes'} with ${earlier}`,
    hint: 'Rename one of the two, or do not inherit both.',
  };
}

function fullName({ owner, member }: OwnedMember): string {
  return `${owner.name}.${member.name}`;
}
