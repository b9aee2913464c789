import { printDeclaration } from '../../model/print.ts';
import { ERA } from '../era.ts';
import type { FileRule } from '../rule.ts';

export const oldSyntax: FileRule = {
  code: 'old-syntax',
  since: ERA.v1_18,
  startFiles: ({ api }) =>
    function* ({ tree, era }) {
      for (const { place, length, description, hint, last, basesOf } of tree?.oldForms ?? []) {
        // Among old sources, a form is wrong only if the file also has one that came after it was dropped.
        if (era === ERA.v1_18 && last >= (tree?.releases.first ?? 0)) continue;
        const cls = basesOf === undefined ? undefined : api.getClass(basesOf);
        yield {
          place,
          length,
          message: `${description} is old syntax, which EFL's own tools refuse after 1.${last}`,
          hint: cls ? `Write '${printDeclaration(cls)}'.` : hint,
        };
      }
    },
};
