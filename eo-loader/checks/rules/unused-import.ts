import { stemOf } from '../../model/includes.ts';
import { isClass, membersOf, namesWithin } from '../../model/members.ts';
import { baseUsesOf } from '../../model/relatives.ts';
import type { Declaration, Value } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, type FileRule } from '../rule.ts';
import { slotUsesOf } from '../slots.ts';
import { typeUsesOf } from '../type-uses.ts';

export const unusedImport: FileRule = {
  code: 'unused-import',
  since: ERA.v1_18,
  startFiles: ({ api }) =>
    function* ({ declarations, tree }) {
      const imports = tree?.imports.filter(({ keyword }) => keyword === 'import') ?? [];
      if (imports.length === 0 || declarations.length === 0) return;
      // An expression may name an enum's member.
      const used = declarations
        .flatMap(namesUsedBy)
        .map((name) => api.get(name) ?? api.get(name.replace(/\.\w+$/, '')));
      // An unknown name may come from any of the imports.
      if (used.includes(undefined)) return;
      const stems = new Set(used.map((declaration) => stemOf(declaration?.place.file ?? '')));
      for (const use of imports) {
        if (stems.has(use.name)) continue;
        const hint = `Remove the line, or write 'parse ${use.name};' if only docs refer to it.`;
        yield { ...at(use), message: `Nothing from '${use.name}' is used in this file`, hint };
      }
    },
};

function namesUsedBy(declaration: Declaration): string[] {
  const slots = slotUsesOf(declaration);
  const values: (Value | undefined)[] = [
    ...[declaration, ...membersOf(declaration)].map((item) => ('value' in item ? item.value : undefined)),
    ...slots.map(({ role, slot }) => (role === 'field' ? undefined : slot.default)),
  ];
  const parts = membersOf(declaration).flatMap((member) => (member.kind === 'part' ? member.class : []));
  const bases = isClass(declaration)
    ? [...baseUsesOf(declaration), ...declaration.requires, ...declaration.composites]
    : [];
  return [
    ...typeUsesOf(declaration, slots).flatMap(({ type }) => namesWithin(type)),
    ...[...bases, ...parts].map(({ name }) => name),
    ...values.flatMap((value) => namesIn(value?.text ?? '')),
  ];
}

function namesIn(expression: string): string[] {
  const words = expression.match(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\w.]+/g) ?? [];
  return words.filter((word) => /^(?!(?:true|false|null)$)[A-Za-z_]/.test(word));
}
