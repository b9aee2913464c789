/** The rows of a declaration's page that tell what to define, include and link. */
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { headerOf, isPublic } from '../../project/headers/header-of.ts';
import { definedMacro } from '../../project/headers/opt-in.ts';
import type { Project } from '../../project/project.ts';
import { paragraph, type Optional } from '../page/blocks.ts';
import { cCode, shellCode } from '../page/code.ts';
import { aside, code, present, styled } from '../page/text.ts';
import type { Row } from '../page/types.ts';
import { compileCommand, includeLines, setupFor } from '../snippets/setup.ts';

export interface Define {
  macro: string;
  /** What it unlocks, unless that is the whole declaration. */
  purpose?: string;
}

/** `optional` lists the macros that only some members need. */
export function setupFacts(
  project: Project,
  { name }: Declaration,
  optional: readonly Define[] = [],
  setup = setupFor(project, [name]),
): Optional<Row>[] {
  if (!isPublic(project, name)) {
    return [{ term: 'Not public', text: 'No public header declares it, so a program cannot use it directly.' }];
  }
  const others = optional.filter(({ macro }) => !setup.defines.map(definedMacro).includes(macro));
  const header = headerOf(project, name);
  if (!header) return [definesRow([...setup.defines.map((macro) => ({ macro })), ...others])];
  const condition = header.condition && paragraph(['Only where ', code(header.condition), ' holds.'], 'notes');
  return [
    definesRow(others),
    { term: 'Include', blocks: present([cCode(project, includeLines(setup).join('\n')), condition]) },
    { term: 'Compile', blocks: [shellCode(compileCommand(setup))] },
  ];
}

function definesRow(defines: readonly Define[]): Optional<Row> {
  const lines = defines.map(({ macro, purpose }) =>
    styled('line', [code(`#define ${macro}`), purpose && aside(purpose)]),
  );
  return lines.length > 0 && { term: ['Before ', code('#include')], text: lines };
}
