/** Links to declarations, members and source lines. */
import type { Member } from '../../../eo-loader/model/types.ts';
import type { Place } from '../../../eo-loader/source/source-file.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { lineAnchor, sourceLineUrl, sourcePageUrl } from '../../core/urls.ts';
import { compareNames } from '../../core/words.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import type { Project } from '../../project/project.ts';
import { link, type Link } from './text.ts';

export type MemberName = Pick<Member, 'kind' | 'name'>;

export function declarationLink({ names }: Project, name: string): Link {
  return link(name, names.urlOf({ declaration: name }));
}

/** Sorts declarations by name, but those that are not public come last. */
export function inListOrder<Item extends { name: string }>(project: Project, items: readonly Item[]): Item[] {
  const rank = ({ name }: Item): number => Number(!isPublic(project, name));
  return items.toSorted((a, b) => rank(a) - rank(b) || compareNames(a.name, b.name));
}

export function urlOfMember({ names }: Project, owner: string, { kind, name }: MemberName): string | undefined {
  return names.urlOf({ declaration: owner, member: name, memberKind: kind });
}

export function memberLink(project: Project, owner: string, member: MemberName, text?: string): Link {
  return link(text ?? `${owner}.${member.name}`, urlOfMember(project, owner, member));
}

const sourcePageOf = memoizePairs((_project: Project, file: string) => sourcePageUrl(file));

export function sourceLink(project: Project, { file, line }: Place): Link {
  const { sourceUrl } = project.settings;
  return link(
    'source',
    sourceUrl === undefined
      ? `${sourcePageOf(project, file)}#${lineAnchor(line)}`
      : sourceLineUrl(file, line, sourceUrl),
  );
}
