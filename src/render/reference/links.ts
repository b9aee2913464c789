/** Links to declarations, members and source lines. What has no page shows as plain code. */
import type { Member } from '../../../eo-loader/model/types.ts';
import type { Place } from '../../../eo-loader/source/source-file.ts';
import { href, sourceLineUrl } from '../../core/urls.ts';
import type { Project } from '../../project/project.ts';
import { breakable, fold, joined, markup, type Content, type Html } from './markup.ts';
import { oncePerView, type View } from './view.ts';

/** A longer list is folded. */
const SHORT_LIST = 8;
/** How long a name a column of links has room for. */
const COLUMN = 30;

export type MemberName = Pick<Member, 'kind' | 'name'>;

export function link({ root }: View, url: string | undefined, text: Content): Html {
  return url === undefined ? markup`<code>${text}</code>` : markup`<a href="${href(root, url)}">${text}</a>`;
}

export const declarationLink = oncePerView((view, name: string): Html =>
  link(view, view.project.names.urlOf({ declaration: name }), breakable(name, COLUMN)),
);

export function urlOfMember({ names }: Project, owner: string, { kind, name }: MemberName): string | undefined {
  return names.urlOf({ declaration: owner, member: name, memberKind: kind });
}

export function memberLink(view: View, owner: string, member: MemberName, text?: Content): Html {
  return link(view, urlOfMember(view.project, owner, member), text ?? breakable(`${owner}.${member.name}`, COLUMN));
}

export function sourceLink(view: View, { file, line }: Place, text = 'source'): Html {
  return link(view, sourceLineUrl(file, line, view.project.settings.sourceUrl), text);
}

/** `broad` suits the full names of members. */
export function linkColumns(links: readonly Html[], width?: 'broad'): Html {
  return markup`<ul class="columns links${width && ' broad'}">${links.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

/** `label` and a few links on one line; many links are folded. */
export function labelledLinks(label: string, links: readonly Html[], noun: string): Content {
  if (links.length > SHORT_LIST) return fold(`${label} ${links.length} ${noun}`, linkColumns(links));
  return links.length > 0 && markup`<p>${label} ${joined(links, ', ')}</p>`;
}
