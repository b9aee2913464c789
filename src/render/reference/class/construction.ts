import { leadDoc } from '../../../../eo-loader/model/members.ts';
import type { Class } from '../../../../eo-loader/model/types.ts';
import { URLS } from '../../../core/urls.ts';
import { memberCNames } from '../../../project/catalogue/eolian-symbols.ts';
import { bestExcerpts } from '../../../project/examples/best.ts';
import type { Project } from '../../../project/project.ts';
import { exampleLineLink } from '../../examples/links.ts';
import { wholePrograms } from '../../examples/programs.ts';
import { badge } from '../../page/badges.ts';
import { paragraph, rows, section } from '../../page/blocks.ts';
import { cCode, snippetCode } from '../../page/code.ts';
import { summaryOf } from '../../page/docs.ts';
import { declarationLink } from '../../page/links.ts';
import { code, joined, link, present, styled, type Text } from '../../page/text.ts';
import type { Block, Row, Section } from '../../page/types.ts';
import {
  canBeCreated,
  constructorsOf,
  creationSnippet,
  isInSnippet,
  isParent,
  needsBeta,
} from '../../snippets/creation.ts';
import { functionNamed, type MemberPath } from '../../snippets/needs.ts';
import { memberTerm } from '../members/row.ts';

const MAIN_LOOP = 'the main loop';
/** What EFL's objects need of their parent, which the sources do not tell. The first class that fits decides. */
const PARENTS: [ancestor: string, parent: string][] = [
  ['Efl.Ui.Win_Inlined', 'a window'],
  ['Efl.Ui.Win', MAIN_LOOP],
  ['Efl.Ui.Widget', 'a window, or a widget in one'],
  ['Efl.Canvas.Object', 'a window, or an object in one'],
  ['Efl.Loop_Consumer', MAIN_LOOP],
];

export function constructionSection(project: Project, cls: Class): Section[] {
  const all = constructorsOf(project.api, cls);
  const family = new Set([cls, ...project.api.ancestors(cls)].map(({ name }) => name));
  const canCreate = canBeCreated(project, cls);
  const parent = canCreate && PARENTS.find(([ancestor]) => family.has(ancestor))?.[1];
  const add = code(cCode(project, 'efl_add()'));
  const required = all.filter((each) => !each.optional && !isParent(each));
  const snippet = canCreate && creationSnippet(project, cls);
  const copied = snippet && snippet.members.length > 0 && snippet.creation;
  const isDeclared = ({ owner, name }: MemberPath): boolean =>
    all.some((each) => each.owner === owner && each.name === name);
  const undeclared = snippet ? snippet.members.filter((each) => !isDeclared(each)) : [];
  const howTo = present([
    copied && ['The calls inside ', add, ' follow ', exampleLineLink(copied), '.'],
    parent && [
      'As the parent, pass ',
      parent,
      parent === MAIN_LOOP && [', ', code(cCode(project, 'efl_main_loop_get()'))],
      '.',
    ],
    snippet && !snippet.isSkeleton && [link('C basics', URLS.basics), ' has a whole program to put this in.'],
    !all.every(isParent) && [
      'Call the functions below inside ',
      add,
      canCreate && [', on ', code(cCode(project, 'efl_added'))],
      '.',
    ],
    required.length > 0 && '"Required" is what the class declares; C does not enforce it.',
    canCreate &&
      !required.every((each) => isInSnippet(project.api, cls, each)) &&
      'The code above leaves out the beta ones.',
    all.some(isParent) && ['The parent is the second argument of ', add, '.'],
  ]);
  return section(
    { id: 'construction', title: canCreate ? 'Creating one' : 'Construction properties' },
    snippet && snippet.isSkeleton && skeletonNote(project, cls, snippet.unexplained),
    snippet && snippetCode(project, snippet.text),
    howTo.length > 0 && paragraph(joined(howTo, ' '), 'muted'),
    rows([
      ...undeclared.map((each) => constructorRow(project, each, false)),
      ...all.map((each) =>
        constructorRow(project, each, [
          badge(each.optional ? 'optional' : 'required'),
          !cls.beta && needsBeta(project.api, each) && badge('beta'),
        ]),
      ),
    ]),
    canCreate && wholePrograms(project, cls),
  );
}

function skeletonNote(project: Project, cls: Class, unexplained: Class | undefined): Block {
  const [use] = project.examples ? bestExcerpts(project.examples.scan, cls.members.flatMap(memberCNames)) : [];
  return paragraph([
    styled('strong', 'This is a skeleton. '),
    unexplained && [
      unexplained === cls ? 'This class' : declarationLink(project, unexplained.name),
      ' can refuse a new object, and its sources do not say what it needs. ',
    ],
    ['If ', code('efl_add()'), ' gives ', code('NULL'), ', the log usually names what else to set. '],
    ['For a real program, see ', use ? exampleLineLink(use) : link('C basics', URLS.basics), '.'],
  ]);
}

function constructorRow(project: Project, { owner, name }: MemberPath, need: Text): Row {
  const { api, names } = project;
  const member = functionNamed(api, { owner, name });
  if (member) {
    const callable = member.kind === 'property' ? member.set : member;
    const term = memberTerm(project, owner, member, need, callable ? [callable.cName] : []);
    return { term, text: summaryOf(project, leadDoc(member)) };
  }
  const linked = names.byName(`${owner}.${name}`);
  if (linked?.kind !== 'property' && linked?.kind !== 'method') return { term: [code(`${owner}.${name}`), need] };
  return { term: memberTerm(project, owner, { kind: linked.kind, name }, need, linked.cNames.slice(-1)) };
}
