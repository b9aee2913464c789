/** Where the API, in Eolian and in hand-written C, takes, returns, emits or holds each type. */
import { accessorsOf, namesWithin, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member, Parameter, Return, Type } from '../../../eo-loader/model/types.ts';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { memoize } from '../../core/memoize.ts';
import { eolianSymbolOf } from '../../project/doxygen/lookup.ts';
import type { CApi } from '../../project/doxygen/types.ts';
import type { Project } from '../../project/project.ts';
import { notPublicBadge } from '../page/badges.ts';
import { fold, linkColumns, relatedLinks, section, type Optional } from '../page/blocks.ts';
import { declarationLink, memberLink } from '../page/links.ts';
import { aside, link, styled, type Badge, type Link } from '../page/text.ts';
import type { Block, Section } from '../page/types.ts';

const ROLES = ['Taken by', 'Returned by', 'Emitted by', 'Held by', 'Aliased by', 'Required by'] as const;
/** A longer list starts folded. */
const OPEN_UP_TO = 24;
/** A type such as a library's boolean is used nearly everywhere, and a list of that helps nobody. */
const MOST_USES_OF_C_TYPE = 300;

type Role = (typeof ROLES)[number];
type UseLink = [link: Link, notPublic?: Optional<Badge>];

/** The Eolian declarations that a type names, and how C spells it. */
interface Mention {
  role: Role;
  names: string[];
  cType?: string;
}

interface EolianUse {
  role: Role;
  owner: string;
  member?: Member;
}

interface CUse {
  role: Role;
  name: string;
  url: string;
}

export function usedBySection(project: Project, { name, cName }: Declaration): Section[] {
  const groups = linksByRole(project, usesByName(project).get(name) ?? [], [cName]).map(([role, links]) => {
    const list = fold([styled('strong', role), aside(`${links.length}`)], linkColumns(links, 'broad'));
    return list && { ...list, open: links.length <= OPEN_UP_TO };
  });
  return section({ id: 'used-by', title: 'Used by' }, ...groups);
}

/** The same for a hand-written C type, whose names are its typedef and its tag. It ends an entry, so it is brief. */
export function usedByBlocks(project: Project, cNames: readonly string[]): Optional<Block>[] {
  const eolian = cNames.flatMap((cName) => usesByCType(project).get(cName) ?? []);
  return linksByRole(project, eolian, cNames).map(([role, links]): Optional<Block> => {
    if (links.length <= MOST_USES_OF_C_TYPE)
      return relatedLinks(
        role,
        links.map(([target]) => target),
        'names',
      );
    const title = `${role} ${links.length} names, of which these are the first ${MOST_USES_OF_C_TYPE}`;
    const list = fold(title, linkColumns(links.slice(0, MOST_USES_OF_C_TYPE)));
    return list && { kind: 'related', blocks: [list] };
  });
}

function linksByRole(project: Project, eolian: readonly EolianUse[], cNames: readonly string[]): [Role, UseLink[]][] {
  const { cApi, names } = project;
  const fromC = (cApi ? cNames.flatMap((cName) => cUsesByType(cApi).get(cName) ?? []) : []).filter(
    ({ name }) => !cNames.includes(name) && !eolianSymbolOf(names, name),
  );
  return ROLES.map((role) => {
    const fromEolian = eolian
      .filter((use) => use.role === role)
      .map(({ owner, member }): UseLink => {
        const target = member ? memberLink(project, owner, member) : declarationLink(project, owner);
        return [target, notPublicBadge(project, owner)];
      });
    const cUrls = new Map(fromC.filter((use) => use.role === role).map(({ name, url }) => [name, url]));
    const links = [
      ...fromEolian.filter(([, notPublic]) => !notPublic),
      ...Array.from(cUrls, ([name, url]): UseLink => [link(name, url)]),
      ...fromEolian.filter(([, notPublic]) => notPublic),
    ];
    return [role, links];
  });
}

const cUsesByType = memoize(({ symbols }: CApi): Map<string, CUse[]> => {
  const uses = new Map<string, CUse[]>();
  for (const { name, kind, url, entry, page } of symbols) {
    if (kind === 'c-constant') continue;
    // A struct is known by its typedef.
    const shown = entry.members.length > 0 ? page.entries.find(({ body }) => body === entry)?.name : undefined;
    for (const { role, type } of entry.uses) {
      for (const word of namesInCType(type)) addTo(uses, word, { role, name: shown ?? name, url });
    }
  }
  return uses;
});

const usesByName = memoize((project: Project) => eolianUses(project, ({ names }) => names));
const usesByCType = memoize((project: Project) => eolianUses(project, ({ cType = '' }) => namesInCType(cType)));

function namesInCType(cType: string): string[] {
  return cType.match(/[A-Za-z_]\w*/g) ?? [];
}

function eolianUses({ api }: Project, keysOf: (mention: Mention) => string[]): Map<string, EolianUse[]> {
  const uses = new Map<string, EolianUse[]>();
  const add = (mentions: readonly Mention[], owner: string, member?: Member): void => {
    const pairs = mentions.flatMap((mention) => keysOf(mention).map((key) => [mention.role, key] as const));
    for (const [role, key] of new Map(pairs.map((pair) => [pair.join(), pair])).values()) {
      addTo(uses, key, { role, owner, member });
    }
  };
  for (const declaration of api.declarations) {
    add(declarationMentions(declaration), declaration.name);
    for (const member of visibleMembers(declaration)) add(memberMentions(member), declaration.name, member);
  }
  return uses;
}

function declarationMentions(declaration: Declaration): Mention[] {
  if (declaration.kind === 'function') return functionMentions(declaration.params, declaration.returns);
  if (declaration.kind === 'alias') return mentionsIn('Aliased by', declaration);
  if (declaration.kind === 'constant') return mentionsIn('Held by', declaration);
  return declaration.kind === 'mixin'
    ? [{ role: 'Required by', names: declaration.requires.map(({ name }) => name) }]
    : [];
}

function memberMentions(member: Member): Mention[] {
  switch (member.kind) {
    case 'method':
      return functionMentions(member.params, member.returns);
    case 'property':
      return accessorsOf(member).flatMap(([, { keys, values, returns }]) => [
        ...functionMentions(keys, returns),
        ...values.flatMap((value) => mentionsIn('Held by', value)),
      ]);
    case 'event':
      return mentionsIn('Emitted by', member);
    case 'part':
      return [{ role: 'Held by', names: [member.class.name] }];
    case 'field':
      return 'type' in member ? mentionsIn('Held by', member) : [];
  }
}

function functionMentions(params: readonly Parameter[], returns: Return | undefined): Mention[] {
  return [
    ...params.flatMap((param) => (param.direction === 'out' ? [] : mentionsIn('Taken by', param))),
    ...params.flatMap((param) => (param.direction === 'in' ? [] : mentionsIn('Returned by', param))),
    ...mentionsIn('Returned by', returns),
  ];
}

function mentionsIn(role: Role, { type, cType }: { type?: Type; cType?: string } = {}): Mention[] {
  return type ? [{ role, names: namesWithin(type), cType }] : [];
}
