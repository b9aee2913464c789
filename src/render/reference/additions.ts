import type { Heading as HeadingNode } from 'mdast';
import { rootOf } from '../../core/urls.ts';
import { copyNode, eachNode, tagged } from '../../project/guides/nodes.ts';
import type { Heading, Prose } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { proseHtml } from '../guides/prose.ts';
import type { Section } from './page.ts';

export interface Additions {
  /** What stands below the description. */
  html: string;
  headings: Heading[];
  /** HTML that ends a member's entry, by the member's anchor. */
  members: Map<string, string>;
}

/** The hand-written text for the page of `name`, which is at `url` and has these sections. */
export async function additionsOf(
  project: Project,
  name: string,
  url: string,
  sections: readonly Section[] = [],
): Promise<Additions> {
  const all = project.guides.additions.get(name) ?? [];
  const placed = await Promise.all(
    all.map(async (prose) => {
      const member = prose.tree.data?.member;
      const hasEntry = sections.some(({ entries }) => entries?.some(({ id }) => id === member));
      const html = await proseHtml(project, hasEntry ? withinEntry(prose) : prose, rootOf(url));
      return { member: hasEntry ? member : undefined, html, headings: prose.headings };
    }),
  );
  const additions: Additions = { html: '', headings: [], members: new Map() };
  for (const { member, html, headings } of placed) {
    if (member === undefined) {
      additions.html += html;
      additions.headings = additions.headings.concat(headings.filter(({ depth }) => depth <= 3));
    } else additions.members.set(member, (additions.members.get(member) ?? '') + html);
  }
  return additions;
}

/** The entry has the member's name already, one level lower. Only the anchor stays, since search leads there. */
function withinEntry(prose: Prose): Prose {
  const tree = copyNode(prose.tree);
  const [title, ...text] = tree.children;
  tree.children = [{ ...tagged('div', text, { className: ['guide'] }), data: { id: title?.data?.id } }];
  eachNode(tree, (node) => {
    if (node.type === 'heading') node.depth = Math.min(6, node.depth + 1) as HeadingNode['depth'];
  });
  return { tree, headings: [] };
}
