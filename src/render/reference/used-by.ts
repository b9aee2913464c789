/** Where the API takes, returns, emits or holds each type. */
import { accessorsOf, namesWithin, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member, Parameter, Return, Type } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import type { Project } from '../../project/project.ts';
import { fold, linkColumns, section } from '../page/blocks.ts';
import { declarationLink, memberLink } from '../page/links.ts';
import { aside, styled } from '../page/text.ts';
import type { Section } from '../page/types.ts';

const ROLES = ['Taken by', 'Returned by', 'Emitted by', 'Held by', 'Aliased by', 'Required by'] as const;
/** A longer list starts folded. */
const OPEN_UP_TO = 24;

type Role = (typeof ROLES)[number];
type Mention = [role: Role, name: string];

interface Use {
  role: Role;
  /** The declaration that is used. */
  name: string;
  owner: string;
  member?: Member;
}

export function usedBySection(project: Project, { name }: Declaration): Section[] {
  const byRole = Map.groupBy(usesByName(project).get(name) ?? [], ({ role }) => role);
  const groups = ROLES.map((role) => {
    const links = (byRole.get(role) ?? []).map(({ owner, member }) =>
      member ? memberLink(project, owner, member) : declarationLink(project, owner),
    );
    const list = fold([styled('strong', role), aside(`${links.length}`)], linkColumns(links, 'broad'));
    return list && { ...list, open: links.length <= OPEN_UP_TO };
  });
  return section({ id: 'used-by', title: 'Used by' }, ...groups);
}

const usesByName = memoize(({ api }: Project): Map<string, Use[]> => {
  const uses = api.declarations.flatMap((declaration) => [
    ...usesFrom(declarationMentions(declaration), declaration.name),
    ...visibleMembers(declaration).flatMap((member) => usesFrom(memberMentions(member), declaration.name, member)),
  ]);
  return Map.groupBy(uses, ({ name }) => name);
});

function usesFrom(mentions: readonly Mention[], owner: string, member?: Member): Use[] {
  const unique = new Map(mentions.map((mention) => [mention.join(), mention]));
  return Array.from(unique.values(), ([role, name]) => ({ role, name, owner, member }));
}

function declarationMentions(declaration: Declaration): Mention[] {
  if (declaration.kind === 'function') return functionMentions(declaration.params, declaration.returns);
  if (declaration.kind === 'alias') return mentionsIn('Aliased by', declaration.type);
  if (declaration.kind === 'constant') return mentionsIn('Held by', declaration.type);
  return declaration.kind === 'mixin' ? declaration.requires.map(({ name }) => ['Required by', name]) : [];
}

function memberMentions(member: Member): Mention[] {
  switch (member.kind) {
    case 'method':
      return functionMentions(member.params, member.returns);
    case 'property':
      return accessorsOf(member).flatMap(([, { keys, values, returns }]) => [
        ...functionMentions(keys, returns),
        ...values.flatMap(({ type }) => mentionsIn('Held by', type)),
      ]);
    case 'event':
      return mentionsIn('Emitted by', member.type);
    case 'part':
      return [['Held by', member.class.name]];
    case 'field':
      return 'type' in member ? mentionsIn('Held by', member.type) : [];
  }
}

function functionMentions(params: readonly Parameter[], returns: Return | undefined): Mention[] {
  return [
    ...params.flatMap(({ direction, type }) => (direction === 'out' ? [] : mentionsIn('Taken by', type))),
    ...params.flatMap(({ direction, type }) => (direction === 'in' ? [] : mentionsIn('Returned by', type))),
    ...mentionsIn('Returned by', returns?.type),
  ];
}

function mentionsIn(role: Role, type: Type | undefined): Mention[] {
  return type ? namesWithin(type).map((name) => [role, name]) : [];
}
