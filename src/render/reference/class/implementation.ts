/** The inherited functions that have no body in a class. */
import { implementationStatus, isHalfProperty, type Fn } from '../../../../eo-loader/model/implementation.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { counted } from '../../../core/words.ts';
import type { Project } from '../../../project/project.ts';
import { fold, linkColumns, paragraph, section, type Optional } from '../../page/blocks.ts';
import { memberLink } from '../../page/links.ts';
import { aside, styled } from '../../page/text.ts';
import type { Block, Section } from '../../page/types.ts';

export function implementationSection(project: Project, cls: Class): Section[] {
  const { unimplemented, composed } = implementationStatus(project.api, cls);
  const list = (title: string, meaning: string, functions: readonly Fn[]): Optional<Block> => {
    const links = functions.map((fn) => [
      memberLink(project, fn.owner.name, fn.member),
      isHalfProperty(fn) && aside(fn.accessors.join()),
    ]);
    const heading = [styled('strong', title), aside(counted(links.length, 'member'))];
    return links.length > 0 && fold(heading, paragraph(meaning, 'muted'), linkColumns(links, 'broad'));
  };
  const isInstantiable = cls.kind === 'class';
  return section(
    { id: 'implementation', title: 'Implementation' },
    list(
      'No implementation',
      isInstantiable ? 'Neither this class nor an ancestor gives these a body.' : 'A subclass must give these a body.',
      unimplemented,
    ),
    list('By composition', 'Calls to these go to another object that this one is composed of.', composed),
  );
}
