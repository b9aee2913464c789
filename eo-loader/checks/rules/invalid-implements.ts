import type { Api } from '../../model/api.ts';
import type { Class } from '../../model/types.ts';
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
      for (const entry of classNode?.implements ?? []) {
        const { owner, name, place } = entry;
        const fault =
          owner === undefined || owner === cls.name ? ownFault(entry, cls, api) : inheritedFault(entry, owner, api);
        if (fault) yield { place, length: `${owner ?? ''}.${name}`.length, ...fault };
      }
    }),
};

type Fault = Pick<Finding, 'message' | 'hint'>;

function ownFault({ owner, name, place }: ImplementNode, cls: Class, api: Api): Fault | undefined {
  const member = api.getMember(cls.name, 'method', name) ?? api.getMember(cls.name, 'property', name);
  if (!member) return undefined;
  if (owner !== undefined) {
    const hint = `Write '.${name}' to make it @auto or @empty; otherwise remove the entry.`;
    return { message: `'${name}' is this class's own, so it cannot be overridden here`, hint };
  }
  if (isBefore(member.place, place)) return undefined;
  return { message: `'.${name}' is used before it is declared`, hint: "Move 'implements' below 'methods'." };
}

function inheritedFault({ name, get, set }: ImplementNode, owner: string, api: Api): Fault | undefined {
  const property = get || set ? undefined : api.getMember(owner, 'property', name);
  if (property?.kind !== 'property' || api.getMember(owner, 'method', name)) return undefined;
  const accessors = [property.get && 'get;', property.set && 'set;'].filter(Boolean).join(' ');
  return {
    message: `'${owner}.${name}' is a property, so its entry must name the accessors`,
    hint: `Write '${owner}.${name} { ${accessors} }'.`,
  };
}

function isBefore(a: Place, b: Place): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
