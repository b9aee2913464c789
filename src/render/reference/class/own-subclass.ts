/** How to extend or implement a class that is meant for it. */
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { isPublic } from '../../../project/headers/header-of.ts';
import type { Project } from '../../../project/project.ts';
import { group, paragraph, type Optional } from '../../page/blocks.ts';
import { eolianCode } from '../../page/code.ts';
import { code } from '../../page/text.ts';
import type { Block } from '../../page/types.ts';
import { hasObjects } from '../../snippets/creation.ts';
import { subclassFile } from '../../snippets/subclass.ts';
import type { Placement } from './placement.ts';

/** A class that can be created counts if it has subclasses, or members for them. */
export function ownSubclassGroup(project: Project, cls: Class, { forSubclasses }: Placement): Optional<Block> {
  const isMeant = cls.kind !== 'class' || forSubclasses.own.length > 0 || project.api.children(cls).length > 0;
  const isRegular = isRegularKind(cls.kind);
  if (!isMeant || !isPublic(project, cls.name) || (isRegular && !hasObjects(cls))) return false;
  const { name, text } = subclassFile(project.api, cls);
  const howTo = [
    'Save this as ',
    code(name),
    '. Then ',
    code(`eolian_gen -gchi ${name}`),
    ' writes its C files, with an empty body for each function that you list under ',
    code('implements'),
    '.',
  ];
  return group(
    { id: 'own-subclass', title: isRegular ? 'Extending it' : 'Implementing it' },
    eolianCode(project, text),
    paragraph(howTo, 'notes'),
  );
}
