/** The class tree. Each class is listed once, under one of its bases, so the page grows in step with the API. */
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import type { Class, ClassKind } from '../../../eo-loader/model/types.ts';
import { URLS } from '../../core/urls.ts';
import type { Project } from '../../project/project.ts';
import { basesOf } from '../diagram/family.ts';
import { badge, notPublicBadge } from '../page/badges.ts';
import { paragraph, section, tocOf } from '../page/blocks.ts';
import { declarationLink, inListOrder } from '../page/links.ts';
import { joined, type Text } from '../page/text.ts';
import type { Page, PageSource, TreeNode } from '../page/types.ts';

/** Deeper classes are not indented further. They name their base instead. */
const DEEPEST = 16;
const TREES: { id: string; title: string; kinds: ClassKind[] }[] = [
  { id: 'classes', title: 'Classes', kinds: ['class', 'abstract'] },
  { id: 'mixins', title: 'Mixins', kinds: ['mixin'] },
  { id: 'interfaces', title: 'Interfaces', kinds: ['interface'] },
];

export function classTreePages(project: Project): PageSource[] {
  return [{ url: URLS.classTree, load: async () => classTreePage(project) }];
}

function classTreePage(project: Project): Page {
  const description = 'Every class, mixin and interface, under the one that it extends.';
  const all = inListOrder(project, project.api.declarations.filter(isClass));
  const sections = TREES.flatMap(({ id, title, kinds }) => {
    const own = all.filter(({ kind }) => kinds.includes(kind));
    const count = own.length;
    return section({ id, title, count }, count > 0 && { kind: 'class-tree', classes: treeOf(project, own) });
  });
  return {
    url: URLS.classTree,
    title: 'Class tree',
    description,
    crumbs: [{ text: 'Class tree' }],
    blocks: [paragraph(sections.length > 0 ? description : 'No class is declared.')],
    sections,
    toc: tocOf(sections),
  };
}

function treeOf(project: Project, classes: readonly Class[]): TreeNode[] {
  const byName = new Map(classes.map((cls) => [cls.name, cls]));
  const baseOf = (cls: Class): string | undefined => cls.parent?.name ?? extended(cls).find((name) => byName.has(name));
  const children = Map.groupBy(classes, baseOf);
  const outside = [...children.keys()].flatMap((name) => (name === undefined || byName.has(name) ? [] : { name }));
  // The classes come last for the sake of those in a cycle, which no root leads to.
  const starts = [...inListOrder(project, [...outside, ...(children.get(undefined) ?? [])]), ...classes];

  const top: TreeNode[] = [];
  const listed = new Set<string>();
  const pending = starts.map(({ name }) => ({ name, depth: 0, siblings: top })).toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { name, depth, siblings } = next;
    if (listed.has(name)) continue;
    listed.add(name);
    const cls = byName.get(name);
    const node = nodeOf(project, name, cls, cls && baseOf(cls), depth);
    siblings.push(node);
    for (const child of (children.get(name) ?? []).toReversed()) {
      pending.push({ name: child.name, depth: depth + 1, siblings: depth < DEEPEST ? node.children : siblings });
    }
  }
  return top;
}

/** `cls` is absent for a base that is not documented here. */
function nodeOf(
  project: Project,
  name: string,
  cls: Class | undefined,
  base: string | undefined,
  depth: number,
): TreeNode {
  const sentence = (verb: string, names: string[]): Text => {
    const links = names.map((each) => declarationLink(project, each));
    return links.length > 0 && [`${verb} `, joined(links, ', '), '.'];
  };
  const others = cls ? extended(cls).filter((other) => other !== base) : [];
  const under = base && depth > DEEPEST && sentence('Extends', [base]);
  return {
    name: [
      declarationLink(project, name),
      cls?.kind === 'abstract' && badge('abstract'),
      cls?.beta && badge('beta'),
      notPublicBadge(project, name),
    ],
    summary: cls ? summaryText(cls.doc) : 'Not documented here.',
    bases: joined([under, sentence(depth > 0 ? 'Also extends' : 'Extends', others)], ' '),
    children: [],
  };
}

function extended(cls: Class): string[] {
  return basesOf(cls, false).find(([relation]) => relation === 'extends')?.[1] ?? [];
}
