/** The short entry of a member that another class declares: its prototypes and summary, with a link to the rest. */
import { isHalfProperty, type Fn } from '../../../../eo-loader/model/implementation.ts';
import { ACCESSOR_KINDS, accessorsOf } from '../../../../eo-loader/model/members.ts';
import type { NearestOverride } from '../../../../eo-loader/model/nearest-overrides.ts';
import type { Class, ClassMember, Member as Declared, Override } from '../../../../eo-loader/model/types.ts';
import { memoizePairs } from '../../../core/memoize.ts';
import { anchorOf } from '../../../project/catalogue/anchors.ts';
import { memberCNames } from '../../../project/catalogue/eolian-symbols.ts';
import type { Project } from '../../../project/project.ts';
import { badge, changeBadge, notPublicBadge, scopeBadge } from '../../page/badges.ts';
import { fold, paragraph, type Optional } from '../../page/blocks.ts';
import { cCode } from '../../page/code.ts';
import { docOf, splitDoc, summaryOf } from '../../page/docs.ts';
import { memberLink, sourceLink } from '../../page/links.ts';
import { joined, present, type Badge, type Text } from '../../page/text.ts';
import type { Block, Member } from '../../page/types.ts';
import { isProtected, type Inherited } from '../class/placement.ts';
import { setupNoteOfMember } from '../setup-facts.ts';
import { payloadLine, subscription } from './event.ts';
import { docsOfInherited, docsOfOverride, linkToEntry, originNotes, type MemberDocs } from './inherited-text.ts';
import { cSignatureOf } from './member.ts';
import { partClassLine } from './part.ts';

/** Inherited text that has more characters is not repeated on each subclass's page. */
const LONGEST_REPEATED = 600;

/** The class whose page it is, and what is known of the bodies that it inherits. */
export interface Subclass {
  cls: Class;
  nearest: ReadonlyMap<Declared, NearestOverride>;
  unimplemented: readonly Fn[];
}

/** A member of an interface or mixin that the class does not override. */
export function broughtInEntry(project: Project, subclass: Subclass, { owner, member }: Inherited, id: string): Member {
  const nearest = subclass.nearest.get(member);
  const shared = sharedParts(project, member, owner);
  const text = textOf(
    project,
    subclass.cls,
    owner.name,
    member,
    docsOfInherited(owner, member, nearest),
    nearest?.implementedBy,
  );
  return {
    ...shared,
    id,
    badges: present([...shared.badges, missingBadge(subclass, member)]),
    doc: text.doc,
    blocks: present([
      ...text.blocks,
      setupBlock(project, subclass.cls, owner, member),
      member.kind === 'event' && subscription(project, owner, member, subclass.cls),
    ]),
  };
}

export function overrideEntry(project: Project, subclass: Subclass, override: Override): Member {
  const { cls } = subclass;
  const { kind, name } = override;
  const owner = project.api.getClass(override.owner);
  const member = project.api.getMember(override.owner, kind, name) as ClassMember | undefined;
  const shared = owner && member ? sharedParts(project, member, owner) : unreadParts(project, override);
  const overridden = ACCESSOR_KINDS.filter((each) => override[each]);
  const isHalf = overridden.length === 1 && (member?.kind !== 'property' || accessorsOf(member).length > 1);
  const text = textOf(project, cls, override.owner, override, docsOfOverride(cls, override));
  const bodies = new Set([override.body, override.get?.body, override.set?.body]);
  return {
    ...shared,
    id: anchorOf(cls, override),
    badges: present([
      ...shared.badges,
      badge('overridden', isHalf ? `overridden ${overridden.join()}` : undefined),
      ...Array.from(bodies, (body) => body && badge(body)),
      missingBadge(subclass, member),
      changeBadge(project, `${project.names.pages.get(cls.name)}#${anchorOf(cls, override)}`),
    ]),
    meta: [...shared.meta, sourceLink(project, override.place)],
    doc: text.doc,
    blocks: present([...text.blocks, owner && member && setupBlock(project, cls, owner, member)]),
  };
}

function setupBlock(project: Project, cls: Class, owner: Class, member: ClassMember): Optional<Block> {
  const note = setupNoteOfMember(project, cls, owner, isProtected(member));
  return note ? paragraph(note, 'notes') : undefined;
}

/** What is the same on every page that has the member. */
const sharedParts = memoizePairs((project: Project, member: ClassMember, owner: Class): Omit<Member, 'id'> => {
  const { kind, name } = member;
  return {
    kind,
    name,
    brief: true,
    cNames: memberCNames(member),
    badges: present([
      ...(kind === 'property' ? accessorsOf(member).map(([accessor]) => badge(accessor)) : []),
      scopeBadge(member),
      'static' in member && member.static && badge('static'),
      (member.beta ?? owner.beta) && badge('beta'),
      notPublicBadge(project, owner.name),
    ]),
    meta: [['from ', memberLink(project, owner.name, member, owner.name)]],
    signatures: [cCode(project, cSignatureOf(member))],
    parameters: present([
      kind === 'event' && payloadLine(project, member),
      kind === 'part' && partClassLine(project, member),
    ]),
    blocks: [],
  };
});

/** The same for a member whose source was not read. The site that documents it may give its C names. */
function unreadParts(project: Project, override: Override): Omit<Member, 'id'> {
  const { owner, kind, name } = override;
  const cNames = project.names.byName(`${owner}.${name}`)?.cNames ?? [];
  return {
    kind,
    name,
    brief: true,
    cNames,
    badges: [],
    meta: [['from ', memberLink(project, owner, override, owner)]],
    signatures: cNames.length > 0 ? [cCode(project, cNames.map((cName) => `${cName}()`).join('\n'))] : [],
    parameters: [],
    blocks: [],
  };
}

/** Only a class that can be created is expected to have every body. */
function missingBadge({ cls, unimplemented }: Subclass, member: ClassMember | undefined): Optional<Badge> {
  const missing = cls.kind === 'class' && unimplemented.find((each) => each.member === member);
  return (
    missing &&
    badge('not implemented', isHalfProperty(missing) ? `${missing.accessors.join()} not implemented` : undefined)
  );
}

/** Text written for this class shows in full. Of inherited text, all but the summary is folded, or linked if long. */
function textOf(
  project: Project,
  cls: Class,
  owner: string,
  member: ClassMember | Override,
  docs: MemberDocs,
  implementer?: Class,
): Pick<Member, 'doc' | 'blocks'> {
  const all = present([docs.whole, docs.get, docs.set]);
  const [first] = all;
  const inherited = all.filter(({ by }) => by !== cls.name);
  const isLong = inherited.reduce((sum, { doc }) => sum + doc.text.length, 0) > LONGEST_REPEATED;
  const writers = inherited.map(({ by }) => by);
  const notes: Text[] = originNotes(project, owner, member, isLong ? [] : writers, implementer);
  if (isLong) {
    const links = Array.from(new Set(writers), (name) => linkToEntry(project, name, owner, member));
    notes.push(['The whole text is in ', joined(links, ' and '), '.']);
  }
  const isCut = isLong && first?.by !== cls.name;
  const { lead, rest } = isCut ? { lead: summaryOf(project, first?.doc) } : splitDoc(project, first?.doc);
  const parameters = ACCESSOR_KINDS.flatMap((kind) => {
    const written = docs[kind];
    // What an override says of one accessor is news, so its summary stays even when the text is long.
    if (!written || written === first || (isLong && written.by === owner)) return [];
    return {
      badges: [badge(kind)],
      doc: (isLong && written.by !== cls.name ? summaryOf : docOf)(project, written.doc),
    };
  });
  const more = present<Block>([rest, parameters.length > 0 && { kind: 'parameters', parameters }]);
  const staysOpen = !lead || all.some(({ by }) => by !== owner);
  return {
    doc: lead,
    blocks: present([
      ...(staysOpen ? more : [fold(undefined, ...more)]),
      notes.length > 0 && paragraph(joined(notes, ' '), 'notes'),
    ]),
  };
}
