import type { Api } from '../../model/api.ts';
import type { Class, Override } from '../../model/types.ts';
import type { Place } from '../../source/source-file.ts';
import type { ImplementNode } from '../../syntax/tree.ts';
import { ERA } from '../era.ts';
import { forClasses, type Finding, type Rule } from '../rule.ts';

export const invalidImplements: Rule = {
  code: 'invalid-implements',
  since: ERA.v1_23,
  start: ({ api }) =>
    forClasses(function* (cls, { classNode }) {
      if (cls.kind === 'interface') return;
      const overrides = new Map(cls.overrides.map((override) => [`${override.owner}.${override.name}`, override]));
      for (const entry of classNode?.implements ?? []) {
        const spelling = `${entry.owner ?? ''}.${entry.name}`;
        const fault = ownFault(entry, cls, api) ?? inheritedFault(entry, overrides.get(spelling));
        if (fault) yield { place: entry.place, length: spelling.length, ...fault };
      }
    }),
};

type Fault = Pick<Finding, 'message' | 'hint'>;

function ownFault({ owner, name, place }: ImplementNode, cls: Class, api: Api): Fault | undefined {
  if (owner !== undefined && owner !== cls.name) return undefined;
  const member = api.getMember(cls.name, 'method', name) ?? api.getMember(cls.name, 'property', name);
  if (!member) return undefined;
  if (owner !== undefined) {
    const hint = `Write '.${name}' to make it @auto or @empty; otherwise remove the entry.`;
    return { message: `'${name}' is this class's own, so it cannot be overridden here`, hint };
  }
  if (isBefore(member.place, place)) return undefined;
  return { message: `'.${name}' is used before it is declared`, hint: "Move 'implements' below 'methods'." };
}

function inheritedFault({ owner, name, get, set }: ImplementNode, override: Override | undefined): Fault | undefined {
  if (override?.kind !== 'property' || get || set) return undefined;
  const accessors = [override.get && 'get;', override.set && 'set;'].filter(Boolean).join(' ');
  return {
    message: `'${owner}.${name}' is a property, so its entry must name the accessors`,
    hint: `Write '${owner}.${name} { ${accessors} }'.`,
  };
}

function isBefore(a: Place, b: Place): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
