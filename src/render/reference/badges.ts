import { accessorsOf } from '../../../eo-loader/model/members.ts';
import type { Callable, Declaration, Member, Property, Scope } from '../../../eo-loader/model/types.ts';
import { href } from '../../core/urls.ts';
import { BETA_MACRO } from '../../core/words.ts';
import type { ChangeMark } from '../../project/changes/types.ts';
import { markup, type Content, type Html } from './markup.ts';
import type { View } from './view.ts';

/** The colour of each badge, and what it means. */
const BADGES = {
  beta: ['amber', `May change in any release. Define ${BETA_MACRO} to use it.`],
  protected: ['violet', 'For subclasses only'],
  static: ['teal', 'Takes no object'],
  const: ['', 'Leaves the object unchanged'],
  'pure virtual': ['', 'Has no body here: subclasses implement it'],
  hot: ['red', 'Cannot be frozen'],
  restart: ['teal', 'A nested emission resumes where the outer one was'],
  get: ['green', 'Can be read'],
  set: ['blue', 'Can be written'],
  auto: ['', 'Its body is generated'],
  empty: ['', 'Does nothing'],
  extern: ['', 'Defined by hand in C'],
  opaque: ['', 'Its fields are hidden'],
  out: ['teal', 'Written by the function'],
  inout: ['teal', 'Read and written by the function'],
  key: ['', 'Selects which value is meant'],
  optional: ['', 'May be left out'],
  required: ['red', 'Must be given when the object is made'],
} as const;

export type BadgeName = keyof typeof BADGES;

export function badge(name: BadgeName, text: string = name): Html {
  const [tone, meaning] = BADGES[name];
  return markup` <span class="badge${tone && ` ${tone}`}" title="${meaning}">${text}</span>`;
}

export function declarationBadges(declaration: Declaration): Content {
  return [
    declaration.beta && badge('beta'),
    declaration.extern && badge('extern'),
    declaration.kind === 'struct' && declaration.opaque && badge('opaque'),
  ];
}

/** All that is to say of a member. A link may lead straight to it, so it also shows that its class is beta. */
export function memberBadges(member: Member, owner: Declaration): Content {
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
        accessorsOf(member).map(([kind]) => badge(kind)),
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
      return beta;
    case 'field':
      return member.beta && badge('beta');
  }
}

export function scopeBadge(member: Member): Content {
  const isProtected = ({ scope }: { scope: Scope }): boolean => scope === 'protected';
  if (member.kind === 'property') return accessorBadge(member, 'protected', isProtected);
  return 'scope' in member && isProtected(member) && badge('protected');
}

/** Names the accessor when only one of two has the trait: `protected set`. */
function accessorBadge(property: Property, name: BadgeName, holds: (accessor: Callable) => boolean): Content {
  const accessors = accessorsOf(property);
  const [first, ...others] = accessors.filter(([, accessor]) => holds(accessor));
  return first && badge(name, others.length + 1 === accessors.length ? name : `${name} ${first[0]}`);
}

const CHANGES: Record<ChangeMark['change'], [tone: string, text: string]> = {
  added: ['green', 'new'],
  changed: ['blue', 'changed'],
  docs: ['teal', 'docs changed'],
};

/** How the declaration or member at `url` differs from the baseline, as a link to the list of changes. */
export function changeMark({ project, root }: View, url: string | undefined): Content {
  const mark = url === undefined ? undefined : project.changes?.marks.get(url);
  if (!mark) return false;
  const [tone, text] = CHANGES[mark.change];
  const words = mark.breaking ? `${text}, breaking` : text;
  return markup` <a class="badge ${mark.breaking ? 'red' : tone}" href="${href(root, mark.url)}">${words}</a>`;
}
