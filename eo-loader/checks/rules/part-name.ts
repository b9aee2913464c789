import { Numbering } from '../../model/bits.ts';
import { accumulate } from '../../model/derive.ts';
import { addTo } from '../../model/groups.ts';
import { isClass } from '../../model/members.ts';
import type { Class, ClassMember } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, forClasses, type Rule } from '../rule.ts';

export const partName: Rule = {
  code: 'part-name',
  since: ERA.v1_23,
  start({ api }) {
    const classes = api.model.declarations.filter(isClass);
    const partNames = new Set(classes.flatMap((cls) => partsOf(cls).map(({ name }) => name)));
    const functions = new Map<string, { owner: Class; member: ClassMember }[]>();
    const owners = new Set<Class>();
    for (const owner of partNames.size > 0 ? classes : []) {
      for (const member of owner.members) {
        if ((member.kind !== 'method' && member.kind !== 'property') || !partNames.has(member.name)) continue;
        addTo(functions, member.name, { owner, member });
        owners.add(owner);
      }
    }
    const numbering = new Numbering<Class>();
    const ownersAbove = accumulate<Class>(
      (cls) => api.bases(cls),
      (cls) => numbering.bitsOf(owners.has(cls) ? [cls] : []),
    );

    return forClasses(function* (cls) {
      for (const part of partsOf(cls)) {
        const other = functions.get(part.name)?.find(({ owner }) => numbering.has(ownersAbove(cls), owner));
        if (!other) continue;
        yield {
          ...at(part),
          message: `The part '${part.name}' has the name of the ${other.member.kind} '${other.owner.name}.${part.name}'`,
          hint: 'Rename it; bindings for other languages show a part as a property.',
        };
      }
    });
  },
};

function partsOf({ members }: Class): ClassMember[] {
  return members.filter(({ kind }) => kind === 'part');
}
