/** All that a class inherits, folded per ancestor. */
import { visibleMembers } from '../../../../eo-loader/model/members.ts';
import type { Class, ClassMember } from '../../../../eo-loader/model/types.ts';
import { counted, groupByKind, MEMBER_WORDS, sortedByName } from '../../../core/words.ts';
import { linkedInherited, ownName, type LinkedGroup } from '../../../project/names/linked.ts';
import { badge } from '../badges.ts';
import { declarationLink } from '../links.ts';
import { markup, row, rows, type Content, type Html } from '../markup.ts';
import { memberRow, memberTerm } from '../members/row.ts';
import { section, type Section } from '../page.ts';
import { oncePerView, type View } from '../view.ts';
import { MOST_ANCESTORS } from './hierarchy.ts';

interface Group {
  count: number;
  html: Html;
}

export function inheritedSection(view: View, cls: Class): Section[] {
  const { api } = view.project;
  const overridden = new Set(cls.overrides.map(({ owner }) => owner));
  const all = api.inherited(cls);
  const next = all[MOST_ANCESTORS]?.owner;
  const groups = [
    ...all
      .slice(0, MOST_ANCESTORS)
      .map(({ owner, members }) =>
        overridden.has(owner.name) ? group(view, owner, members) : wholeGroup(view, owner),
      ),
    ...linkedInherited(view.project, cls).map((linked) => linkedGroup(view, linked)),
  ];
  const count = groups.reduce((sum, each) => sum + each.count, 0);
  const others = counted(all.length - MOST_ANCESTORS, 'more ancestor has', 'more ancestors have');
  return section({ id: 'inherited', title: 'Inherited members', count, filtered: true }, [
    groups.map(({ html }) => html),
    next && markup`<p>${others} members, starting with ${declarationLink(view, next.name)}.</p>`,
  ]);
}

const wholeGroup = oncePerView((view, owner: Class) => group(view, owner, visibleMembers(owner)));

function group(view: View, owner: Class, members: readonly ClassMember[]): Group {
  return foldedGroup(owner, members, (member) => memberRow(view, member, owner));
}

/** An ancestor whose sources are not here, as the site that documents it tells. */
function linkedGroup(view: View, { owner, members }: LinkedGroup): Group {
  const named = members.flatMap((symbol) => {
    const { kind } = symbol;
    const isMember = kind === 'method' || kind === 'property' || kind === 'event' || kind === 'part';
    return isMember ? { ...symbol, kind, name: ownName(symbol) } : [];
  });
  return foldedGroup(owner, named, (member) =>
    row(memberTerm(view, owner.name, member, member.beta && badge('beta'), member.cNames), member.summary),
  );
}

function foldedGroup<Item extends Pick<ClassMember, 'kind' | 'name'>>(
  owner: Pick<Class, 'name' | 'beta'>,
  members: readonly Item[],
  rowOf: (member: Item) => Content,
): Group {
  const kinds = groupByKind(MEMBER_WORDS, sortedByName(members));
  const counts = kinds.map(({ count }) => count).join(', ');
  const summary = markup`<summary><b>${owner.name}</b>${owner.beta && badge('beta')} <small>${counts}</small></summary>`;
  const list = rows(
    'rows',
    kinds.map(({ items }) => items.map(rowOf)),
  );
  return {
    count: members.length,
    html: markup`<details class="group" id="inherited-${owner.name}">${summary}${list}</details>`,
  };
}
