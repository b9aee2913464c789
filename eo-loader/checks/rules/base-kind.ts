import { isClass } from '../../model/members.ts';
import { listedExtensions } from '../../model/relatives.ts';
import type { Class, ClassKind, NameUse } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { kindWithArticle, at, forClasses, type Rule } from '../rule.ts';

interface Clause {
  uses: readonly NameUse[];
  allowed: readonly ClassKind[];
  role: string;
  hint: string;
}

export const baseKind: Rule = {
  code: 'base-kind',
  since: ERA.v1_23,
  start: ({ api }) =>
    forClasses(function* (cls) {
      for (const { uses, allowed, role, hint } of clausesOf(cls)) {
        for (const use of uses) {
          const base = api.get(use.name);
          if (!base || !isClass(base) || allowed.includes(base.kind)) continue;
          yield { ...at(use), message: `'${base.name}' is ${kindWithArticle(base)}, so it cannot be ${role}`, hint };
        }
      }
    }),
};

function clausesOf(cls: Class): Clause[] {
  const extensionHints = {
    class: "A class has one parent, named after 'extends'; all other bases are mixins or interfaces.",
    mixin: "Name it after 'requires' instead.",
    interface: 'An interface extends only interfaces and mixins.',
  };
  return [
    {
      uses: cls.parent ? [cls.parent] : [],
      allowed: ['class', 'abstract'],
      role: 'a parent',
      hint: "Name it after 'implements' instead.",
    },
    {
      uses: listedExtensions(cls),
      allowed: ['mixin', 'interface'],
      role: 'an extension',
      hint: extensionHints[cls.kind === 'abstract' ? 'class' : cls.kind],
    },
    { uses: cls.requires, allowed: ['class', 'abstract'], role: 'required', hint: "Name it after 'extends' instead." },
    { uses: cls.composites, allowed: ['interface'], role: 'composited', hint: 'Only interfaces can be composited.' },
  ];
}
