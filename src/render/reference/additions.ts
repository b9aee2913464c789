/** The hand-written text that guides add to reference pages. */
import type { Heading, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { copyNode } from '../../project/guides/nodes.ts';
import type { Project } from '../../project/project.ts';
import { proseDoc } from '../guides/prose.ts';
import { membersIn } from '../page/blocks.ts';
import type { Block, Section, TocEntry } from '../page/types.ts';

/** Gives the text that stands below the description of `name`. Text about one member is added to its entry instead. */
export async function additionsOf(
  project: Project,
  name: string,
  sections: readonly Section[],
): Promise<{ blocks: Block[]; headings: TocEntry[] }> {
  const blocks: Block[] = [];
  let headings: TocEntry[] = [];
  for (const prose of project.guides.additions.get(name) ?? []) {
    const member = sections.flatMap(membersIn).find(({ id }) => id === prose.tree.data?.member);
    const doc = await proseDoc(project, member ? withinEntry(prose.tree) : prose.tree);
    // Search leads to the anchor of the addition's title, so that anchor stays.
    if (member) member.blocks.push({ kind: 'guide', doc, id: prose.tree.children[0]?.data?.id });
    else {
      blocks.push({ kind: 'guide', doc });
      headings = headings.concat(prose.headings.filter(({ depth }) => depth <= 3));
    }
  }
  return { blocks, headings };
}

/** The member's entry has a heading already, so the addition loses its title and its other headings go down a level. */
function withinEntry(addition: Root): Root {
  const tree = copyNode(addition);
  tree.children.shift();
  visit(tree, 'heading', (node) => {
    node.depth = Math.min(6, node.depth + 1) as Heading['depth'];
  });
  return tree;
}
