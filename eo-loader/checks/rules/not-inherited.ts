import { Numbering, union } from '../../model/bits.ts';
import { accumulate } from '../../model/derive.ts';
import { isClass } from '../../model/members.ts';
import { classesNamed, isRegularKind } from '../../model/relatives.ts';
import type { Class, Constructor } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { forClasses, type Rule } from '../rule.ts';

export const notInherited: Rule = {
  code: 'not-inherited',
  since: ERA.v1_23,
  start({ api, isComplete }) {
    const numbering = new Numbering<string>();
    const owners = new Set<string>();
    for (const cls of api.declarations.filter(isClass)) for (const { owner } of entriesOf(cls)) owners.add(owner);
    const basesOf = (cls: Class): readonly Class[] => api.bases(cls);
    const inherited = accumulate(basesOf, ({ name }) => numbering.bitsOf(owners.has(name) ? [name] : []));
    // This is kept separate from `inherited`, because a class may use a mixin that requires that same class.
    const required = accumulate(basesOf, ({ requires }) => union(classesNamed(api, requires).map(inherited)));

    return forClasses(function* (cls) {
      if (cls.kind === 'interface') return;
      const ancestors = inherited(cls);
      for (const { owner, name, place } of entriesOf(cls)) {
        if (numbering.has(ancestors, owner) || numbering.has(required(cls), owner)) continue;
        const declaring = api.getClass(owner);
        if (!declaring || !isComplete(cls) || !classesNamed(api, cls.requires).every(isComplete)) continue;
        yield {
          place,
          length: `${owner}.${name}`.length,
          message: `'${cls.name}' does not inherit '${owner}', so it has no '${name}'`,
          hint: `Name '${owner}' after '${clauseFor(cls, declaring)}', or remove this entry.`,
        };
      }
    });
  },
};

function entriesOf({ overrides, constructors }: Class): Constructor[] {
  return constructors.length > 0 ? [...overrides, ...constructors] : overrides;
}

function clauseFor(cls: Class, base: Class): string {
  const isRegular = isRegularKind(base.kind);
  if (cls.kind === 'mixin') return isRegular ? 'requires' : 'extends';
  return isRegular ? 'extends' : 'implements';
}
