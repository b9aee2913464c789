import { isClass } from '../../model/members.ts';
import { CURRENT_CONTAINERS, SIMPLE_TYPES } from '../../syntax/builtins.ts';
import { ERA } from '../era.ts';
import { at, type Rule } from '../rule.ts';

const CURRENT_TYPES = [...SIMPLE_TYPES.keys()].filter((name) => !name.startsWith('__builtin_'));
const RESERVED = new Set([...CURRENT_TYPES, ...CURRENT_CONTAINERS, 'function']);

export const invalidName: Rule = {
  code: 'invalid-name',
  since: ERA.v1_23,
  start: () =>
    function* ({ declaration, classNode }) {
      const reserved = declaration.name
        .split('.')
        .concat(declaration.cName)
        .find((part) => RESERVED.has(part));
      if (reserved) {
        const message = `'${reserved}' is a keyword, so it cannot be part of a declaration's name`;
        yield { ...at(declaration), message, hint: 'Start it with a capital, or rename it.' };
      }
      if (!isClass(declaration)) return;
      for (const member of declaration.members) {
        if (member.name !== 'get' && member.name !== 'set') continue;
        if (member.kind !== 'method' && member.kind !== 'property') continue;
        const hint = 'Rename it; that word is kept for accessors.';
        yield { ...at(member), message: `A ${member.kind} cannot be named '${member.name}'`, hint };
      }
      for (const { name, setting } of classNode?.sections ?? []) {
        if (!name.endsWith('c_prefix') || !setting || !/[A-Z]/.test(setting.name)) continue;
        const hint = `Write '${setting.name.toLowerCase()}'.`;
        yield { ...at(setting), message: `The prefix '${setting.name}' is not in lower case`, hint };
      }
    },
};
