/** How to extend or implement a class that is meant for it. */
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { URLS } from '../../../core/urls.ts';
import { GENERATOR_COMMAND, OWN_CLASS_ANCHOR } from '../../../project/basics/own-class.ts';
import { isPublic } from '../../../project/headers/header-of.ts';
import type { Project } from '../../../project/project.ts';
import { group, paragraph, type Optional } from '../../page/blocks.ts';
import { eolianCode, shellCode } from '../../page/code.ts';
import { code, link, present } from '../../page/text.ts';
import type { Block } from '../../page/types.ts';
import { hasObjects } from '../../snippets/creation.ts';
import { subclassFile } from '../../snippets/subclass.ts';
import type { Placement } from './placement.ts';

/** A class that can be created counts if it has subclasses, or members for them. */
export function ownSubclassGroup(project: Project, cls: Class, { forSubclasses }: Placement): Optional<Block> {
  const isMeant = cls.kind !== 'class' || forSubclasses.own.length > 0 || project.api.children(cls).length > 0;
  const isRegular = isRegularKind(cls.kind);
  if (!isMeant || !isPublic(project, cls.name) || (isRegular && !hasObjects(cls))) return false;
  const { name, text, setup } = subclassFile(project, cls);
  const cFile = name.replace(/\.eo$/, '.c');
  const flags = [
    ...setup.defines.map((define) => `-D${`${define} `.replace(' ', '=').trim()}`),
    ...setup.headers.map((header) => `-include ${header}`),
  ];
  const compile = `cc -c ${cFile} ${flags.join(' ')} \\\n   $(pkg-config --cflags ${setup.packages.join(' ')})`;
  const hasHeader = setup.headers.length > 0;
  const howTo = [
    ['Save this as ', code(name), '. Then ', code('eolian_gen'), ' writes ', code(cFile)],
    [', with an empty body for each function that you list under ', code('implements'), '.'],
    !hasHeader && " Include the library's header in that file, before the generated one.",
  ];
  return group(
    { id: 'own-subclass', title: isRegular ? 'Extending it' : 'Implementing it' },
    eolianCode(project, text),
    paragraph(howTo),
    shellCode(present([`${GENERATOR_COMMAND} -gchi ${name}`, hasHeader && compile]).join('\n')),
    paragraph([
      link('Your own class', `${URLS.basics}#${OWN_CLASS_ANCHOR}`),
      ' goes on from there to a running program.',
    ]),
  );
}
