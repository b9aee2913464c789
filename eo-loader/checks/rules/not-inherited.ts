import { Numbering, union } from '../../model/bits.ts';
import { accumulate } from '../../model/derive.ts';
import { isClass } from '../../model/members.ts';
import { classesNamed, isRegularKind } from '../../model/relatives.ts';
import type { Class } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { forClasses, type Rule } from '../rule.ts';

export const notInherited: Rule = {
  code: 'not-inherited',
  since: ERA.v1_23,
  start({ api, isComplete }) {
    const entriesOf = (cls: Class): Class['constructors'] =>
      [...cls.overrides, ...cls.constructors].filter(({ owner }) => owner !== cls.name);
    const owners = new Set(api.declarations.filter(isClass).flatMap((cls) => entriesOf(cls).map(({ owner }) => owner)));
    const numbering = new Numbering<string>();
    const basesOf = (cls: Class): readonly Class[] => api.bases(cls);
    const inherited = accumulate(basesOf, ({ name }) => numbering.bitsOf(owners.has(name) ? [name] : []));
    // This is kept separate from `inherited`, because a class may use a mixin that requires that same class.
    const required = accumulate(basesOf, ({ requires }) => union(classesNamed(api, requires).map(inherited)));

    return forClasses(function* (cls) {
      if (cls.kind === 'interface' || !isComplete(cls) || !classesNamed(api, cls.requires).every(isComplete)) return;
      for (const { owner, name, place } of entriesOf(cls)) {
        const declaring = api.getClass(owner);
        if (!declaring || numbering.has(inherited(cls), owner) || numbering.has(required(cls), owner)) continue;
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

function clauseFor(cls: Class, base: Class): string {
  const isRegular = isRegularKind(base.kind);
  if (cls.kind === 'mixin') return isRegular ? 'requires' : 'extends';
  return isRegular ? 'extends' : 'implements';
}
