/** The box at the top of a class's page. */
import { reach } from '../../../../eo-loader/model/graph.ts';
import { callablesOf, visibleMembers } from '../../../../eo-loader/model/members.ts';
import { isRegularKind, uncompositedExtensions } from '../../../../eo-loader/model/relatives.ts';
import type { Class, ClassMember, NameUse } from '../../../../eo-loader/model/types.ts';
import { BETA_MACRO, sortedByName } from '../../../core/words.ts';
import { baseNamesOf } from '../../../project/names/linked.ts';
import type { Project } from '../../../project/project.ts';
import { declarationLink } from '../links.ts';
import { ARROW, joined, markup, row, type Content, type Html } from '../markup.ts';
import type { View } from '../view.ts';
import { childrenOf, childrenTitle } from './hierarchy.ts';

const CHILDREN_SHOWN = 5;
const PARENTS_SHOWN = 20;

export function classFacts(view: View, cls: Class): Content {
  const list = (label: string, uses: readonly NameUse[]): Content => {
    const links = uses.map(({ name }) => declarationLink(view, name));
    return links.length > 0 && row(label, joined(links, ', '));
  };
  return [
    cls.parent &&
      row('Inherits', [inheritanceLine(view, cls), markup` <small>(<a href="#hierarchy">diagram</a>)</small>`]),
    list(isRegularKind(cls.kind) ? 'Implements' : 'Extends', uncompositedExtensions(cls)),
    list('Composites', cls.composites),
    list('Requires', cls.requires),
    childrenRow(view, cls),
    row('In C', markup`type <code>${cls.cName}</code>, class macro <code>${cls.cMacro}</code>`),
    definesRow(classDefines(cls)),
  ];
}

/** The chain of parents, from the root down to the class. A very long one starts nearer. */
function inheritanceLine(view: View, cls: Class): Html {
  const parents: Content[] = [];
  for (const name of reach(cls.name, (each) => parentsOf(view.project, each))) {
    parents.unshift(parents.length < PARENTS_SHOWN ? declarationLink(view, name) : '...');
    if (parents.length > PARENTS_SHOWN) break;
  }
  return joined([...parents, cls.name], ARROW);
}

/** None or one. A linked site gives only a class's bases, of which a parent would be the first. */
function parentsOf(project: Project, name: string): string[] {
  const cls = project.api.getClass(name);
  if (cls) return cls.parent ? [cls.parent.name] : [];
  const canBeParent = (base: string): boolean => isRegularKind(project.names.byName(base)?.kind);
  return baseNamesOf(project, name).slice(0, 1).filter(canBeParent);
}

function childrenRow(view: View, cls: Class): Content {
  const children = sortedByName(childrenOf(view.project, cls));
  const links = children.slice(0, CHILDREN_SHOWN).map(({ name }) => declarationLink(view, name));
  const others = children.length - links.length;
  const more = others > 0 && markup` and <a href="#subclasses">${others} more</a>`;
  return links.length > 0 && row(childrenTitle(cls), [joined(links, ', '), more]);
}

export interface Define {
  macro: string;
  /** What it unlocks, unless that is the whole declaration. */
  purpose?: string;
}

export function classDefines(cls: Class): Define[] {
  const members = visibleMembers(cls);
  const defines: Define[] = [];
  if (cls.beta) defines.push({ macro: BETA_MACRO });
  else if (members.some(({ beta }) => beta)) defines.push({ macro: BETA_MACRO, purpose: 'for beta members' });
  if (members.some(isProtected)) defines.push({ macro: cls.cProtectedMacro, purpose: 'for protected members' });
  return defines;
}

function isProtected(member: ClassMember): boolean {
  return (member.kind === 'event' ? [member] : callablesOf(member)).some(({ scope }) => scope === 'protected');
}

/** The macros that must be defined before the library's header is included. */
export function definesRow(defines: readonly Define[]): Content {
  const lines = defines.map(({ macro, purpose }) => {
    return markup`<div><code>#define ${macro}</code>${purpose && markup` <small>${purpose}</small>`}</div>`;
  });
  return lines.length > 0 && row(markup`Before <code>#include</code>`, lines);
}
