import { stemOf } from '../../model/includes.ts';
import { ERA } from '../era.ts';
import { at, declarationUsed, type FileRule } from '../rule.ts';

export const unusedImport: FileRule = {
  code: 'unused-import',
  since: ERA.v1_18,
  startFiles: ({ api }) =>
    function* ({ declarations, tree }) {
      if (!tree || declarations.length === 0) return;
      const used = tree.uses.map(({ name }) => declarationUsed(api, name));
      // An unknown name may come from any of the imports.
      if (used.includes(undefined)) return;
      const stems = new Set(used.map((declaration) => stemOf(declaration?.place.file ?? '')));
      for (const use of tree.imports) {
        if (use.keyword !== 'import' || stems.has(use.name)) continue;
        const hint = `Remove the line, or write 'parse ${use.name};' if only docs refer to it.`;
        yield { ...at(use), message: `Nothing from '${use.name}' is used in this file`, hint };
      }
    },
};
