/** The rows of a declaration's page that tell what to define, include and link. */
import type { Class, Declaration } from '../../../eo-loader/model/types.ts';
import { BETA_MACRO } from '../../core/words.ts';
import { headerOf, isPublic } from '../../project/headers/header-of.ts';
import { definedMacro } from '../../project/headers/opt-in.ts';
import type { Project } from '../../project/project.ts';
import { paragraph, type Optional } from '../page/blocks.ts';
import { cCode, shellCode } from '../page/code.ts';
import { aside, code, joined, present, styled, type Text } from '../page/text.ts';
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

/** What a member that `owner` declares needs, if the lines at the top of the page of `cls` are not enough. */
export function setupNoteOfMember(project: Project, cls: Class, owner: Class, isProtected = false): Text {
  if (!isPublic(project, cls.name) || !isPublic(project, owner.name)) return undefined;
  const page = setupFor(project, [cls.name]);
  const own = setupFor(project, [cls.name, owner.name], isProtected ? [owner.cProtectedMacro] : []);
  // A badge tells that the owner is beta, but a header may hide a stable class behind the same macro.
  const shown = new Set([...includeLines(page), ...(owner.beta ? [`#define ${BETA_MACRO}`] : [])]);
  const isAdded = page.headers.every((header) => own.headers.includes(header));
  const lines = includeLines(own).filter((line) => !isAdded || !shown.has(line));
  if (lines.length === 0) return undefined;
  const packages = own.packages.filter((name) => !page.packages.includes(name));
  return [
    isAdded ? 'Also needs ' : 'Needs ',
    joined(lines.map(code), ', '),
    packages.length > 0 && [' and the package ', code(packages.join(' '))],
    '.',
  ];
}

function definesRow(defines: readonly Define[]): Optional<Row> {
  const lines = defines.map(({ macro, purpose }) =>
    styled('line', [code(`#define ${macro}`), purpose && aside(purpose)]),
  );
  return lines.length > 0 && { term: ['Before ', code('#include')], text: lines };
}
