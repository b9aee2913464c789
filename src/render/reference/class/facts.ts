/** The box at the top of a class's page. */
import { reach } from '../../../../eo-loader/model/graph.ts';
import { visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isRegularKind, uncompositedExtensions } from '../../../../eo-loader/model/relatives.ts';
import type { Class, NameUse } from '../../../../eo-loader/model/types.ts';
import { BETA_MACRO } from '../../../core/words.ts';
import { baseNamesOf } from '../../../project/catalogue/linked.ts';
import type { Project } from '../../../project/project.ts';
import type { Optional } from '../../page/blocks.ts';
import { declarationLink, inListOrder } from '../../page/links.ts';
import { aside, code, joined, link, present, type Text } from '../../page/text.ts';
import type { Row } from '../../page/types.ts';
import { canBeCreated, creationSnippet } from '../../snippets/creation.ts';
import { setupFacts, type Define } from '../setup-facts.ts';
import { childrenOf, childrenTitle } from './hierarchy.ts';
import { isProtected } from './placement.ts';

const CHILDREN_SHOWN = 5;
const PARENTS_SHOWN = 20;

export function classFacts(project: Project, cls: Class): Optional<Row>[] {
  const list = (term: string, uses: readonly NameUse[]): Optional<Row> => {
    const links = uses.map(({ name }) => declarationLink(project, name));
    return links.length > 0 && { term, text: joined(links, ', ') };
  };
  const diagram = aside(['(', link('diagram', '#hierarchy'), ')']);
  // The lines at the top of the page are enough for the snippet below them.
  const setup = canBeCreated(project, cls) ? creationSnippet(project, cls).setup : undefined;
  return [
    cls.parent && { term: 'Inherits', text: [inheritanceLine(project, cls), diagram] },
    list(isRegularKind(cls.kind) ? 'Implements' : 'Extends', uncompositedExtensions(cls)),
    list('Composites', cls.composites),
    list('Requires', cls.requires),
    childrenRow(project, cls),
    { term: 'In C', text: ['type ', code(cls.cName), ', class macro ', code(cls.cMacro)] },
    ...setupFacts(project, cls, optionalDefines(project, cls), setup),
  ];
}

/** The chain of parents, from the root down to the class. Of a very long chain, only the nearest parents show. */
function inheritanceLine(project: Project, cls: Class): Text {
  const parents: Text[] = [];
  for (const name of reach(cls.name, (each) => parentsOf(project, each))) {
    parents.unshift(parents.length < PARENTS_SHOWN ? declarationLink(project, name) : '...');
    if (parents.length > PARENTS_SHOWN) break;
  }
  return joined([...parents, cls.name], '\u00a0› ');
}

/** The class's parent, if it has one. A linked site gives only a list of bases, in which a parent comes first. */
function parentsOf(project: Project, name: string): string[] {
  const cls = project.api.getClass(name);
  if (cls) return cls.parent ? [cls.parent.name] : [];
  const canBeParent = (base: string): boolean => isRegularKind(project.names.byName(base)?.kind);
  return baseNamesOf(project, name).slice(0, 1).filter(canBeParent);
}

function childrenRow(project: Project, cls: Class): Optional<Row> {
  const children = inListOrder(project, childrenOf(project, cls));
  const links = children.slice(0, CHILDREN_SHOWN).map(({ name }) => declarationLink(project, name));
  const others = children.length - links.length;
  const more = others > 0 && [' and ', link(`${others} more`, '#subclasses')];
  return links.length > 0 && { term: childrenTitle(cls), text: [joined(links, ', '), more] };
}

function optionalDefines(project: Project, cls: Class): Define[] {
  const members = visibleMembers(cls);
  const hasBeta = [cls, ...project.api.ancestors(cls)].some(
    (each) => each.beta ?? each.members.some(({ beta }) => beta),
  );
  return present([
    hasBeta && { macro: BETA_MACRO, purpose: 'for beta members' },
    members.some(isProtected) && { macro: cls.cProtectedMacro, purpose: 'for protected members' },
  ]);
}
