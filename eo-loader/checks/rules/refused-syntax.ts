import { ERA } from '../era.ts';
import type { FileRule } from '../rule.ts';

export const refusedSyntax: FileRule = {
  code: 'refused-syntax',
  since: ERA.v1_18,
  startFiles:
    () =>
    ({ tree }) =>
      (tree?.refusedForms ?? []).map(({ description, ...finding }) => ({
        ...finding,
        message: `${description} does not work in EFL's own tools`,
      })),
};
