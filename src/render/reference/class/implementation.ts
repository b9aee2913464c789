/** The inherited functions that have no body in a class. */
import { implementationStatus, isHalfProperty, type Fn } from '../../../../eo-loader/model/implementation.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { counted } from '../../../core/words.ts';
import { linkColumns, memberLink } from '../links.ts';
import { fold, markup, type Content, type Html } from '../markup.ts';
import { section, type Section } from '../page.ts';
import type { View } from '../view.ts';

export function implementationSection(view: View, cls: Class): Section[] {
  const { unimplemented, composed } = implementationStatus(view.project.api, cls);
  const list = (title: string, meaning: string, functions: readonly Fn[]): Content => {
    const links = functions.map((each) => functionLink(view, each));
    const summary = markup`<b>${title}</b> <small>${counted(links.length, 'member')}</small>`;
    return links.length > 0 && fold(summary, [markup`<p class="muted">${meaning}</p>`, linkColumns(links, 'broad')]);
  };
  const isInstantiable = cls.kind === 'class';
  return section({ id: 'implementation', title: 'Implementation' }, [
    list(
      'No implementation',
      isInstantiable ? 'Neither this class nor an ancestor gives these a body.' : 'A subclass must give these a body.',
      unimplemented,
    ),
    list('By composition', 'Calls to these go to another object that this one is composed of.', composed),
  ]);
}

function functionLink(view: View, fn: Fn): Html {
  const half = isHalfProperty(fn) && markup` <small>${fn.accessors.join()}</small>`;
  return markup`${memberLink(view, fn.owner.name, fn.member)}${half}`;
}
