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
        message: `${description} is refused or misread by EFL's own tools`,
      })),
};
