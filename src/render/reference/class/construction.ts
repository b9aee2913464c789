import type { Api } from '../../../../eo-loader/model/api.ts';
import { leadDoc } from '../../../../eo-loader/model/members.ts';
import type { Class, Constructor } from '../../../../eo-loader/model/types.ts';
import type { Project } from '../../../project/project.ts';
import { badge } from '../../page/badges.ts';
import { paragraph, rows, section } from '../../page/blocks.ts';
import { summaryOf } from '../../page/docs.ts';
import { code, joined } from '../../page/text.ts';
import type { Row, Section } from '../../page/types.ts';
import { memberTerm } from '../members/row.ts';

/** What is set while an object is made: the class's own list, then what its ancestors add. */
function constructorsOf(api: Api, cls: Class): Constructor[] {
  const inherited = api.ancestors(cls).flatMap(({ constructors }) => constructors);
  const all = [...cls.constructors, ...inherited.filter((each) => !isParent(each))];
  return [...Map.groupBy(all, ({ owner, name }) => `${owner}.${name}`).values()].flatMap(([nearest]) => nearest ?? []);
}

/** Every object has a parent, which is an argument of efl_add() itself. */
function isParent({ owner, name }: Constructor): boolean {
  return owner === 'Efl.Object' && name === 'parent';
}

export function constructionSection(project: Project, cls: Class): Section[] {
  const all = constructorsOf(project.api, cls);
  const howTo = [
    !all.every(isParent) && ['Call these inside ', code('efl_add()'), '.'],
    all.some(isParent) && ['The parent is the second argument of ', code('efl_add()'), '.'],
  ];
  return section(
    { id: 'construction', title: 'Construction properties' },
    all.length > 0 && paragraph(joined(howTo, ' '), 'muted'),
    rows(all.map((each) => constructorRow(project, each))),
  );
}

function constructorRow(project: Project, { owner, name, optional }: Constructor): Row {
  const { api, names } = project;
  const need = badge(optional ? 'optional' : 'required');
  const member = api.getMember(owner, 'property', name) ?? api.getMember(owner, 'method', name);
  if (member?.kind === 'property' || member?.kind === 'method') {
    const callable = member.kind === 'property' ? member.set : member;
    const term = memberTerm(project, owner, member, need, callable ? [callable.cName] : []);
    return { term, text: summaryOf(project, leadDoc(member)) };
  }
  const linked = names.byName(`${owner}.${name}`);
  if (linked?.kind !== 'property' && linked?.kind !== 'method') return { term: [code(`${owner}.${name}`), need] };
  return { term: memberTerm(project, owner, { kind: linked.kind, name }, need, linked.cNames.slice(-1)) };
}
