/** The inherited functions that have no body in a class. */
import { isHalfProperty, type Fn, type ImplementationStatus } from '../../../../eo-loader/model/implementation.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { counted } from '../../../core/words.ts';
import type { Project } from '../../../project/project.ts';
import { fold, group, linkColumns, paragraph, type Optional } from '../../page/blocks.ts';
import { memberLink } from '../../page/links.ts';
import { aside, styled } from '../../page/text.ts';
import type { Block } from '../../page/types.ts';

export function implementationGroup(project: Project, cls: Class, status: ImplementationStatus): Optional<Block> {
  const { unimplemented, composed } = status;
  const list = (title: string, meaning: string, functions: readonly Fn[]): Optional<Block> => {
    const links = functions.map((fn) => [
      memberLink(project, fn.owner.name, fn.member),
      isHalfProperty(fn) && aside(fn.accessors.join()),
    ]);
    const heading = [styled('strong', title), aside(counted(links.length, 'member'))];
    return links.length > 0 && fold(heading, paragraph(meaning, 'muted'), linkColumns(links, 'broad'));
  };
  const isInstantiable = cls.kind === 'class';
  return group(
    { id: 'implementation', title: 'Implementation' },
    list(
      'No implementation',
      isInstantiable ? 'Neither this class nor an ancestor gives these a body.' : 'A subclass must give these a body.',
      unimplemented,
    ),
    list('By composition', 'Calls to these go to another object that this one is composed of.', composed),
  );
}
