/** The page that shows every class under the one that it extends. */
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import { URLS } from '../../core/urls.ts';
import type { Project } from '../../project/project.ts';
import { badge } from '../page/badges.ts';
import { paragraph, section, tocOf } from '../page/blocks.ts';
import { declarationLink } from '../page/links.ts';
import { joined, type Text } from '../page/text.ts';
import type { Page, PageSource, TreeNode } from '../page/types.ts';
import { classTrees, type TreeRow } from './class-tree-rows.ts';

export function classTreePages(project: Project): PageSource[] {
  return [{ url: URLS.classTree, load: async () => classTreePage(project) }];
}

function classTreePage(project: Project): Page {
  const description = 'Every class, mixin and interface, under the one that it extends.';
  const sections = classTrees(project.api).flatMap(({ rows, ...head }) =>
    section(head, { kind: 'class-tree', classes: nested(project, rows) }),
  );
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

function nested(project: Project, rows: readonly TreeRow[]): TreeNode[] {
  const top: TreeNode[] = [];
  const listAtDepth = [top];
  for (const row of rows) {
    const node = nodeOf(project, row);
    listAtDepth[row.depth]?.push(node);
    listAtDepth[row.depth + 1] = node.children;
  }
  return top;
}

function nodeOf(project: Project, { name, cls, depth, under, others }: TreeRow): TreeNode {
  const sentence = (verb: string, names: string[]): Text => {
    const links = names.map((each) => declarationLink(project, each));
    return links.length > 0 && [`${verb} `, joined(links, ', '), '.'];
  };
  return {
    name: [declarationLink(project, name), cls?.kind === 'abstract' && badge('abstract'), cls?.beta && badge('beta')],
    summary: cls ? summaryText(cls.doc) : 'Not documented here.',
    bases: joined(
      [sentence('Extends', under ? [under] : []), sentence(depth > 0 ? 'Also extends' : 'Extends', others)],
      ' ',
    ),
    children: [],
  };
}
