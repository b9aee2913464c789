import { callablesOf, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isRegularKind } from '../../../../eo-loader/model/relatives.ts';
import type { Class, Part } from '../../../../eo-loader/model/types.ts';
import { counted, sortedByName } from '../../../core/words.ts';
import { declarationLink, memberLink } from '../links.ts';
import { fold, joined, markup, row, rows, type Content } from '../markup.ts';
import { oncePerView, type View } from '../view.ts';

/** The public methods and properties of a part's class and of its ancestors. */
export function partApi(view: View, part: Part): Content {
  const cls = view.project.api.getClass(part.class.name);
  return cls && callableOn(view, cls);
}

const callableOn = oncePerView((view, cls: Class): Content => {
  // What every object can do says least about the part, so the root class comes last.
  const isRoot = ({ kind, parent }: Class): number => Number(!parent && isRegularKind(kind));
  const ancestors = view.project.api.ancestors(cls).toSorted((a, b) => isRoot(a) - isRoot(b));
  const groups = [cls, ...ancestors]
    .map((owner) => ({
      owner,
      members: visibleMembers(owner).filter(
        (member) =>
          !('static' in member && member.static) && callablesOf(member).some(({ scope }) => scope === 'public'),
      ),
    }))
    .filter(({ members }) => members.length > 0);
  const count = groups.reduce((sum, { members }) => sum + members.length, 0);
  const list = groups.map(({ owner, members }) => {
    const links = sortedByName(members).map((member) => memberLink(view, owner.name, member, member.name));
    return row(declarationLink(view, owner.name), joined(links, ', '));
  });
  const summary = markup`What can be called on it <small>${counted(count, 'member')}</small>`;
  return count > 0 && fold(summary, rows('rows', list));
});
