/** Links between twins. They lead to the other page's twin, so that a program stays in Markdown. */
import type { Target } from '../../../eo-loader/docstring/types.ts';
import type { Member } from '../../../eo-loader/model/types.ts';
import { href, isAbsolute, markdownUrl } from '../../core/urls.ts';
import type { Project } from '../../project/project.ts';
import { code, link } from './syntax.ts';

/** The page whose twin is being written. */
export interface Twin {
  project: Project;
  url: string;
  root: string;
}

/** `url` is that of a page that has a twin, or of another site's. Without one, the label stays as it is. */
export function twinLink(from: Omit<Twin, 'project'>, label: string, url: string | undefined): string {
  if (url === undefined) return label;
  if (isAbsolute(url)) return link(label, url);
  const [page = '', anchor] = url.split('#');
  if (anchor === undefined) return link(label, href(from.root, markdownUrl(page)));
  return link(label, `${page === from.url ? '' : href(from.root, markdownUrl(page))}#${anchor}`);
}

export function targetLink(twin: Twin, label: string, target: Target | undefined): string {
  return twinLink(twin, code(label), target && twin.project.names.urlOf(target));
}

export function declarationLink(twin: Twin, name: string): string {
  return targetLink(twin, name, { declaration: name });
}

export function memberLink(twin: Twin, owner: string, { kind, name }: Pick<Member, 'kind' | 'name'>): string {
  return targetLink(twin, `${owner}.${name}`, { declaration: owner, member: name, memberKind: kind });
}

/** `Label: a, b`; empty if there is nothing to list. */
export function labelled(label: string, items: readonly string[]): string {
  return items.length > 0 ? `${label}: ${items.join(', ')}` : '';
}
