/** How likely a reader is to want an entry, from what it is and how much it is used. Each fact is a factor. */
import type { Api } from '../../../eo-loader/model/api.ts';
import { callablesOf, isClass } from '../../../eo-loader/model/members.ts';
import { wholePageOf } from '../../core/c-urls.ts';
import { isMemberKind } from '../../core/kinds.ts';
import { BADGE, type EntryKind } from '../../core/search/index-format.ts';
import { useCount } from '../../project/examples/uses.ts';
import { ownName } from '../../project/catalogue/linked.ts';
import type { ApiSymbol } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';

/** Kinds of Eolian and of C that play the same part have the same weight. */
const KIND_WEIGHTS: [weight: number, ...EntryKind[]][] = [
  [100, 'class'],
  [90, 'abstract', 'mixin', 'interface', 'c-group'],
  [80, 'method', 'property', 'c-function'],
  [78, 'event'],
  [65, 'guide'],
  [50, 'namespace', 'basics'],
  [42, 'field', 'c-field', 'c-constant', 'c-macro', 'c-variable'],
  [38, 'example', 'c-page', 'c-header'],
];
/** The other kinds are mostly types. */
const OTHER_KIND_WEIGHT = 65;

export const HEADING_WEIGHT = 50;
export const BASICS_PAGE_WEIGHT = 110;
/** Whatever counts against a symbol that exists, it stays above all that was removed. */
const LEAST_WEIGHT = 28;

const BADGE_FACTORS: Record<string, number> = {
  [BADGE.beta]: 0.85,
  [BADGE.external]: 0.7,
  [BADGE.deprecated]: 0.6,
  [BADGE.notPublic]: 0.5,
};

/** Marks by which a library says that a name is not for new code. */
const NOT_FOR_USERS = /^_|(?:^|[._])(?:internal|private|legacy)(?:[._]|$)/i;

export function kindWeight(kind: EntryKind): number {
  return KIND_WEIGHTS.find((row) => row.includes(kind))?.[0] ?? OTHER_KIND_WEIGHT;
}

export function removedWeight(kind: EntryKind): number {
  return Math.round(kindWeight(kind) / 5);
}

export type Weigher = ReturnType<typeof weigher>;

/** `texts` has the text at each URL. */
export function weigher(project: Project, texts: ReadonlyMap<string, string>) {
  const { api, names, guides } = project;
  const mentions = countsOf([...texts.values()].flatMap((text) => [...new Set(text.match(/\b\w+[._][\w.]*\w/g))]));
  const descendants = countsOf(
    api.declarations.filter(isClass).flatMap((cls) => api.ancestors(cls).map(({ name }) => name)),
  );
  const prefixes = countsOf(
    names.c.flatMap(({ kind, name }) => (kind === 'c-function' ? underscorePrefixes(name) : [])),
  );
  const byPage = Map.groupBy(names.c, ({ url }) => wholePageOf(url));
  // Writers explain what matters most.
  const textFactor = (url: string, summary = ''): number =>
    summary || texts.has(url) ? perDoubling(0.04, (texts.get(url)?.length ?? 0) / 100) : 0.8;

  /** A macro with arguments is used as a function. A C type that functions are named after is used as a class. */
  function roleOf({ kind, name, signature = '' }: ApiSymbol): EntryKind {
    if (kind === 'c-macro' && /^#define \w+\(/.test(signature)) return 'c-function';
    return (kind === 'c-struct' || kind === 'c-typedef') && (prefixes.get(name.toLowerCase()) ?? 0) > 1
      ? 'class'
      : kind;
  }

  function ofSymbol(symbol: ApiSymbol, badges: readonly string[]): number {
    const { name, cNames, owner, url, summary } = symbol;
    const factors = [
      ...badges.map((badge) => BADGE_FACTORS[badge] ?? 1),
      isProtected(api, symbol) ? 0.7 : 1,
      NOT_FOR_USERS.test(name) ? 0.7 : 1,
      textFactor(url, summary),
      perDoubling(
        0.02,
        [...new Set([name, ...cNames])].reduce((sum, each) => sum + (mentions.get(each) ?? 0), 0),
      ),
      perDoubling(owner ? 0.03 : 0.01, descendants.get(owner ?? name)),
      perDoubling(0.03, guides.mentions.get(owner ?? name)?.length),
      perDoubling(0.04, useCount(project, symbol)),
    ];
    return Math.max(
      LEAST_WEIGHT,
      Math.round(factors.reduce((weight, factor) => weight * factor, kindWeight(roleOf(symbol)))),
    );
  }

  /** A use of any of its names is a use of the group. */
  function ofGroup(url: string): number {
    const cNames = byPage.get(url)?.map(({ name }) => name) ?? [];
    return Math.round(kindWeight('c-group') * textFactor(url) * perDoubling(0.02, useCount(project, { cNames })));
  }
  return { ofSymbol, ofGroup };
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

/** `a_b_c` gives `a` and `a_b`. */
function underscorePrefixes(name: string): string[] {
  return Array.from(name.matchAll(/_/g), ({ index }) => name.slice(0, index));
}

function countsOf(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
