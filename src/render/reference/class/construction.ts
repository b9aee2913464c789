import type { Api } from '../../../../eo-loader/model/api.ts';
import { leadDoc } from '../../../../eo-loader/model/members.ts';
import type { Class, Constructor } from '../../../../eo-loader/model/types.ts';
import { badge } from '../badges.ts';
import { summaryOf } from '../docs.ts';
import { joined, markup, row, rows, type Html } from '../markup.ts';
import { memberTerm } from '../members/row.ts';
import { section, type Section } from '../page.ts';
import type { View } from '../view.ts';

/** What is set while an object is made: the class's own list, then what its ancestors add. */
export function constructorsOf(api: Api, cls: Class): Constructor[] {
  const inherited = api.ancestors(cls).flatMap(({ constructors }) => constructors);
  const all = [...cls.constructors, ...inherited.filter((each) => !isParent(each))];
  return [...Map.groupBy(all, ({ owner, name }) => `${owner}.${name}`).values()].flatMap(([nearest]) => nearest ?? []);
}

/** Every object has a parent, which is an argument of efl_add() itself. */
function isParent({ owner, name }: Constructor): boolean {
  return owner === 'Efl.Object' && name === 'parent';
}

export function constructionSection(view: View, cls: Class): Section[] {
  const all = constructorsOf(view.project.api, cls);
  const list = all.map((each) => constructorRow(view, each));
  const howTo = joined(
    [
      !all.every(isParent) && markup`Call these inside <code>efl_add()</code>.`,
      all.some(isParent) && markup`The parent is the second argument of <code>efl_add()</code>.`,
    ],
    ' ',
  );
  return section(
    { id: 'construction', title: 'Construction properties' },
    list.length > 0 && [markup`<p class="muted">${howTo}</p>`, rows('rows', list)],
  );
}

function constructorRow(view: View, { owner, name, optional }: Constructor): Html {
  const { api, names } = view.project;
  const need = badge(optional ? 'optional' : 'required');
  const member = api.getMember(owner, 'property', name) ?? api.getMember(owner, 'method', name);
  if (member?.kind === 'property' || member?.kind === 'method') {
    const callable = member.kind === 'property' ? member.set : member;
    const term = memberTerm(view, owner, member, need, callable ? [callable.cName] : []);
    return row(term, summaryOf(view, leadDoc(member)));
  }
  const linked = names.byName(`${owner}.${name}`);
  if (linked?.kind !== 'property' && linked?.kind !== 'method')
    return row([markup`<code>${owner}.${name}</code>`, need], '');
  return row(memberTerm(view, owner, { kind: linked.kind, name }, need, linked.cNames.slice(-1)), '');
}
