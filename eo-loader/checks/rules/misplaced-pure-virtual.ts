import { ERA } from '../era.ts';
import { kindWithArticle, at, forClasses, type Rule } from '../rule.ts';

export const misplacedPureVirtual: Rule = {
  code: 'misplaced-pure-virtual',
  since: ERA.v1_23,
  start: () =>
    forClasses(function* (cls, { classNode }) {
      if (cls.kind === 'abstract' || cls.kind === 'mixin') return;
      const hint =
        cls.kind === 'interface'
          ? "Remove it; an interface's members never have a body."
          : `Remove it, or declare the class as 'abstract ${cls.name}'.`;
      for (const member of classNode?.members ?? []) {
        const callables =
          member.kind === 'property' ? [member.get, member.set] : member.kind === 'method' ? [member] : [];
        if (!callables.some((callable) => callable?.pureVirtual)) continue;
        yield { ...at(member), message: `'${member.name}' cannot be @pure_virtual in ${kindWithArticle(cls)}`, hint };
      }
    }),
};
