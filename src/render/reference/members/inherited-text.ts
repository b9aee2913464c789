/** The text of a member on the page of a class that inherits it. What an override says replaces the member's own. */
import type { Doc } from '../../../../eo-loader/docstring/types.ts';
import type { NearestOverride } from '../../../../eo-loader/model/nearest-overrides.ts';
import type { AccessorOverride, Class, ClassMember, Override } from '../../../../eo-loader/model/types.ts';
import { anchorOf } from '../../../project/catalogue/anchors.ts';
import type { Project } from '../../../project/project.ts';
import { memberLink, type MemberName } from '../../page/links.ts';
import { link, type Link, type Text } from '../../page/text.ts';

/** A doc, and the name of the class that wrote it. */
export interface Written {
  doc: Doc;
  by: string;
}

/** The docs of a member as a whole, of its getter and of its setter. */
export type MemberDocs = Partial<Record<'whole' | 'get' | 'set', Written>>;

export function docsOfOverride(cls: Class, override: Override): MemberDocs {
  const written = (part: AccessorOverride | undefined) => writtenBy(part?.docFrom ?? cls.name, part?.doc);
  return { whole: written(override), get: written(override.get), set: written(override.set) };
}

export function docsOfInherited(owner: Class, member: ClassMember, nearest: NearestOverride | undefined): MemberDocs {
  const written = (slot: 'doc' | 'get' | 'set', original: Doc | undefined): Written | undefined => {
    const found = nearest?.[slot];
    return found ? { doc: found.doc, by: found.from.name } : writtenBy(owner.name, original);
  };
  const { get, set } = member.kind === 'property' ? member : {};
  return { whole: written('doc', member.doc), get: written('get', get?.doc), set: written('set', set?.doc) };
}

function writtenBy(by: string, doc: Doc | undefined): Written | undefined {
  return doc?.blocks.length ? { doc, by } : undefined;
}

/** Leads to the member of `owner` on the page of the class `name`, which declares or overrides it. */
export function linkToEntry(project: Project, name: string, owner: string, member: MemberName): Link {
  if (name === owner) return memberLink(project, owner, member, name);
  const cls = project.api.getClass(name);
  const override = cls?.overrides.find(
    (each) => each.name === member.name && each.owner === owner && each.kind === member.kind,
  );
  const url = project.names.urlOf({ declaration: name });
  return link(name, cls && override && url ? `${url}#${anchorOf(cls, override)}` : url);
}

/** Names the ancestor whose body runs, and each other ancestor that replaced the member's text. */
export function originNotes(
  project: Project,
  owner: string,
  member: MemberName,
  writers: readonly string[],
  implementer?: Class,
): Text[] {
  const sentence = (words: string, name: string): Text => [words, linkToEntry(project, name, owner, member), '.'];
  const others = [...new Set(writers)].filter((name) => name !== owner && name !== implementer?.name);
  return [
    ...(implementer ? [sentence('Implemented in ', implementer.name)] : []),
    ...others.map((name) => sentence('Described in ', name)),
  ];
}
