/** How likely a reader is to want an entry, from what the model knows of it. Each fact is a factor. */
import type { Api } from '../../../eo-loader/model/api.ts';
import { callablesOf, isClass } from '../../../eo-loader/model/members.ts';
import { docsOf } from '../../../eo-loader/model/walk.ts';
import { isMemberKind, storedKindOf } from '../../core/kinds.ts';
import { memoize } from '../../core/memoize.ts';
import { BADGE, type EntryKind } from '../../core/search/index-format.ts';
import { useCount } from '../../project/examples/uses.ts';
import { ownName } from '../../project/catalogue/linked.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';

const KIND_WEIGHTS: Partial<Record<EntryKind, number>> = {
  class: 100,
  abstract: 90,
  mixin: 90,
  interface: 90,
  method: 88,
  property: 88,
  event: 78,
  field: 55,
  namespace: 55,
  guide: 65,
  basics: 55,
  example: 40,
  'c-function': 56,
  'c-group': 52,
  'c-type': 48,
  'c-macro': 44,
  'c-page': 38,
  'c-header': 35,
  'c-constant': 35,
  'c-variable': 35,
};
const OTHER_KIND_WEIGHT = 70;

export const HEADING_WEIGHT = 50;
export const BASICS_PAGE_WEIGHT = 110;
/** Whatever counts against a symbol that exists, it stays above all that was removed. */
const LEAST_WEIGHT = 28;

const BADGE_FACTORS: Record<string, number> = {
  [BADGE.beta]: 0.75,
  [BADGE.external]: 0.7,
  [BADGE.deprecated]: 0.6,
  [BADGE.notPublic]: 0.5,
};

/** Marks by which a library says that a name is not for new code. */
const NOT_FOR_USERS = /^_|(?:^|[._])(?:internal|private|legacy)(?:[._]|$)/i;

export function kindWeight(kind: EntryKind): number {
  return KIND_WEIGHTS[kind] ?? OTHER_KIND_WEIGHT;
}

export function removedWeight(kind: EntryKind): number {
  return Math.round(kindWeight(kind) / 5);
}

export function weightOf(project: Project, symbol: ApiSymbol, badges: readonly string[]): number {
  const { api, guides } = project;
  const { name, kind, owner, doc } = symbol;
  const factors = [
    ...badges.map((badge) => BADGE_FACTORS[badge] ?? 1),
    isProtected(api, symbol) ? 0.7 : 1,
    NOT_FOR_USERS.test(name) ? 0.7 : 1,
    (doc ?? (symbol.summary || undefined)) ? 1 : 0.8,
    // Writers explain, and refer to, what matters most. What many classes inherit is often used.
    perDoubling(0.04, (doc?.text.length ?? 0) / 100),
    perDoubling(0.02, referenceCounts(api).get(name)),
    perDoubling(owner ? 0.03 : 0.01, descendantCounts(api).get(owner ?? name)),
    perDoubling(0.03, guides.mentions.get(owner ?? name)?.length),
    perDoubling(0.04, useCount(project, symbol)),
  ];
  return Math.max(
    LEAST_WEIGHT,
    Math.round(factors.reduce((weight, factor) => weight * factor, kindWeight(storedKindOf(kind)))),
  );
}

/** A factor that grows by `step` each time that `count` doubles, up to a limit. */
function perDoubling(step: number, count = 0): number {
  return 1 + step * Math.min(8, Math.log2(1 + count));
}

function isProtected(api: Api, symbol: ApiSymbol): boolean {
  const { owner, kind } = symbol;
  const member = owner && isMemberKind(kind) ? api.getMember(owner, kind, ownName(symbol)) : undefined;
  if (!member) return false;
  const scopes = member.kind === 'event' ? [member] : callablesOf(member);
  return scopes.length > 0 && scopes.every(({ scope }) => scope !== 'public');
}

/** How often docstrings refer to each full name. */
const referenceCounts = memoize((api: Api): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const { tokens } of api.declarations.flatMap(docsOf).flatMap(({ blocks }) => blocks)) {
    for (const token of tokens) {
      if (token.kind !== 'reference' || !token.target) continue;
      const { declaration, member } = token.target;
      const name = member === undefined ? declaration : `${declaration}.${member}`;
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  return counts;
});

/** How many classes inherit each class. */
const descendantCounts = memoize((api: Api): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const cls of api.declarations.filter(isClass)) {
    for (const { name } of api.ancestors(cls)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
});
