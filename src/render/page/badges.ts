import { accessorsOf } from '../../../eo-loader/model/members.ts';
import type { Callable, Declaration, Member, Property, Scope } from '../../../eo-loader/model/types.ts';
import { BETA_MACRO } from '../../core/words.ts';
import { isUndefinedType } from '../../project/catalogue/eolian-symbols.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import type { Project } from '../../project/project.ts';
import type { Optional } from './blocks.ts';
import type { Badge } from './text.ts';

/** The colour of each badge, and what it means. */
const BADGES = {
  beta: ['amber', `May change in any release. Define ${BETA_MACRO} to use it.`],
  'not public': [undefined, 'No public header declares it'],
  protected: ['violet', 'For subclasses only'],
  abstract: ['violet', 'Only its subclasses can be created'],
  static: ['teal', 'Takes no object'],
  const: [undefined, 'Leaves the object unchanged'],
  'pure virtual': [undefined, 'Has no body here: subclasses implement it'],
  hot: ['red', 'Cannot be frozen'],
  restart: ['teal', 'A nested emission resumes where the outer one was'],
  get: ['green', 'Can be read'],
  set: ['blue', 'Can be written'],
  overridden: [undefined, 'This class gives it a body of its own'],
  'not implemented': ['red', 'Neither this class nor an ancestor gives it a body'],
  auto: [undefined, 'Its body is generated'],
  empty: [undefined, 'Does nothing'],
  extern: [undefined, 'Defined by hand in C'],
  opaque: [undefined, 'Its fields are hidden'],
  out: ['teal', 'Written by the function'],
  inout: ['teal', 'Read and written by the function'],
  key: [undefined, 'Selects which value is meant'],
  optional: [undefined, 'May be left out'],
  required: ['red', 'The class asks for it when the object is made'],
} as const;

type BadgeName = keyof typeof BADGES;

export function badge(name: BadgeName, text: string = name): Badge {
  const [color, meaning] = BADGES[name];
  return { kind: 'badge', text, color, meaning };
}

/** Marks a declaration that no public header reaches, or a member of one. */
export function notPublicBadge(project: Project, declarationName: string): Optional<Badge> {
  return !isPublic(project, declarationName) && badge('not public');
}

export function declarationBadges(project: Project, declaration: Declaration): Optional<Badge>[] {
  return [
    declaration.beta && !isUndefinedType(declaration) && badge('beta'),
    notPublicBadge(project, declaration.name),
    declaration.extern && badge('extern'),
    declaration.kind === 'struct' && declaration.opaque && badge('opaque'),
  ];
}

/** A link may lead straight to a member, so its badges also show that its class is beta. */
export function memberBadges(member: Member, owner: Declaration): Optional<Badge>[] {
  const beta = (member.beta ?? owner.beta) && badge('beta');
  const isPureVirtual = ({ pureVirtual }: Callable): boolean => pureVirtual === true && owner.kind !== 'interface';
  switch (member.kind) {
    case 'method':
      return [
        scopeBadge(member),
        member.static && badge('static'),
        member.const && badge('const'),
        isPureVirtual(member) && badge('pure virtual'),
        member.body && badge(member.body),
        beta,
      ];
    case 'property':
      return [
        ...accessorsOf(member).map(([kind]) => badge(kind)),
        scopeBadge(member),
        member.static && badge('static'),
        accessorBadge(member, 'pure virtual', isPureVirtual),
        accessorBadge(member, 'auto', ({ body }) => body === 'auto'),
        accessorBadge(member, 'empty', ({ body }) => body === 'empty'),
        beta,
      ];
    case 'event':
      return [scopeBadge(member), member.hot && badge('hot'), member.restart && badge('restart'), beta];
    case 'part':
      return [beta];
    case 'field':
      return [member.beta && badge('beta')];
  }
}

export function scopeBadge(member: Member): Optional<Badge> {
  const isProtected = ({ scope }: { scope: Scope }): boolean => scope === 'protected';
  if (member.kind === 'property') return accessorBadge(member, 'protected', isProtected);
  return 'scope' in member && isProtected(member) && badge('protected');
}

/** Names the accessor when the badge applies to only one of the two: `protected set`. */
function accessorBadge(property: Property, name: BadgeName, holds: (accessor: Callable) => boolean): Optional<Badge> {
  const accessors = accessorsOf(property);
  const [first, ...others] = accessors.filter(([, accessor]) => holds(accessor));
  return first && badge(name, others.length + 1 === accessors.length ? name : `${name} ${first[0]}`);
}

export const CHANGE_COLORS = { added: 'green', removed: 'red', changed: 'blue', docs: 'teal' } as const;
const CHANGE_WORDS = { added: 'new', changed: 'changed', docs: 'docs changed' };

/** How the declaration or member at `url` differs from the baseline, as a link to the list of changes. */
export function changeBadge({ changes }: Project, url: string | undefined): Badge | undefined {
  const mark = url === undefined ? undefined : changes?.marks.get(url);
  if (!mark) return undefined;
  const text = CHANGE_WORDS[mark.change] + (mark.breaking ? ', breaking' : '');
  return { kind: 'badge', text, color: mark.breaking ? 'red' : CHANGE_COLORS[mark.change], url: mark.url };
}
