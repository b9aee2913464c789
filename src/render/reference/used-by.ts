/** Where the API, in Eolian and in hand-written C, takes, returns, emits or holds each type. */
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { addTo } from '../../../eo-loader/model/groups.ts';
import { memoize } from '../../core/memoize.ts';
import type { Catalogue } from '../../project/catalogue/catalogue.ts';
import { USE_ROLES, type ApiSymbol, type TypeUse } from '../../project/catalogue/symbols.ts';
import type { Project } from '../../project/project.ts';
import { notPublicBadge } from '../page/badges.ts';
import { fold, linkColumns, relatedLinks, section, type Optional } from '../page/blocks.ts';
import { aside, link, styled, type Badge, type Link } from '../page/text.ts';
import type { Block, Section } from '../page/types.ts';

/** A longer list starts folded. */
const OPEN_UP_TO = 24;
/** A type such as a library's boolean is used nearly everywhere, and a list of that helps nobody. */
const MOST_USES_OF_C_TYPE = 300;

type Role = TypeUse['role'];
type UseLink = [link: Link, notPublic?: Optional<Badge>];

interface User {
  role: Role;
  symbol: ApiSymbol & { typedefName?: string };
}

export function usedBySection(project: Project, { name, cName }: Declaration): Section[] {
  const inC =
    usersByCType(project.names)
      .get(cName)
      ?.filter(({ symbol }) => symbol.origin === 'c') ?? [];
  const users = [...(usersByName(project.names).get(name) ?? []), ...inC];
  const groups = linksByRole(project, users, [cName]).map(([role, links]) => {
    const list = fold([styled('strong', role), aside(`${links.length}`)], linkColumns(links, 'broad'));
    return list && { ...list, open: links.length <= OPEN_UP_TO };
  });
  return section({ id: 'used-by', title: 'Used by' }, ...groups);
}

/** The same for a hand-written C type, whose names are its typedef and its tag. It ends an entry, so it is brief. */
export function usedByBlocks(project: Project, cNames: readonly string[]): Optional<Block>[] {
  const users = cNames.flatMap((cName) => usersByCType(project.names).get(cName) ?? []);
  return linksByRole(project, users, cNames).map(([role, links]): Optional<Block> => {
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

/** `cNames` are the names of the type itself, which is not listed as its own user. */
function linksByRole(project: Project, users: readonly User[], cNames: readonly string[]): [Role, UseLink[]][] {
  return USE_ROLES.map((role) => {
    const inEolian: UseLink[] = [];
    const inC = new Map<string, UseLink>();
    for (const { symbol } of users.filter((user) => user.role === role)) {
      // A struct is known by its typedef.
      const { origin, owner, url, typedefName: name = symbol.name } = symbol;
      if (origin === 'eolian') inEolian.push([link(name, url), notPublicBadge(project, owner ?? name)]);
      else if (!cNames.includes(name) && !project.names.byCName(name, 'eolian')) inC.set(name, [link(name, url)]);
    }
    const withoutBadge = inEolian.filter(([, notPublic]) => !notPublic);
    return [role, [...withoutBadge, ...inC.values(), ...inEolian.filter(([, notPublic]) => notPublic)]];
  });
}

const usersByName = memoize(({ eolian }: Catalogue) => usersBy(eolian, ({ names = [] }) => names));
const usersByCType = memoize(({ eolian, c }: Catalogue) =>
  usersBy([...eolian, ...c], ({ type }) => type?.match(/[A-Za-z_]\w*/g) ?? []),
);

function usersBy(symbols: readonly ApiSymbol[], keysOf: (use: TypeUse) => string[]): Map<string, User[]> {
  const users = new Map<string, User[]>();
  for (const symbol of symbols) {
    for (const [role, uses] of Map.groupBy(symbol.uses ?? [], (use) => use.role)) {
      for (const key of new Set(uses.flatMap(keysOf))) addTo(users, key, { role, symbol });
    }
  }
  return users;
}
