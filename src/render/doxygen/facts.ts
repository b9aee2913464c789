/** Where the names of a page are declared, and what a program includes and links to get them. */
import { memoize, memoizePairs } from '../../core/memoize.ts';
import type { CApi, CEntry, CPage } from '../../project/doxygen/types.ts';
import { headerOfCName } from '../../project/headers/header-of.ts';
import type { Project } from '../../project/project.ts';
import { facts, paragraph, type Optional } from '../page/blocks.ts';
import { cCode } from '../page/code.ts';
import { code, joined, link, present } from '../page/text.ts';
import type { Block } from '../page/types.ts';
import { compileCommand, includeLines, type Setup } from '../snippets/setup.ts';

export function factsOf(project: Project, cApi: CApi, page: CPage): Optional<Block> {
  const setup = usualSetup(project, page);
  const headers = page.kind === 'group' ? headersIn(page) : [];
  const groups = (page.kind === 'header' && groupsByHeader(cApi).get(page.name)) || [];
  const links = groups.map(({ group }) => link(group.title, group.url));
  return facts([
    setup && { term: 'Include', blocks: [cCode(project, includeLines(setup).join('\n'))] },
    setup && { term: 'Compile', text: code(compileCommand(setup)) },
    headers.length > 0 && { term: 'Declared in', text: joined(headers.map(code), ', ') },
    links.length > 0 && { term: 'More of it is in', text: joined(links, ', ') },
  ]);
}

/** Says what an entry needs, if the top of its page says something else. */
export function setupNote(project: Project, page: CPage, entry: CEntry): Optional<Block> {
  const own = setupOf(project, entry);
  if (!own || keyOf(own) === keyOf(usualSetup(project, page))) return undefined;
  return { kind: 'related', blocks: [paragraph(['Needs ', joined(includeLines(own).map(code), ' and ')])] };
}

/** There is an answer only with `--header`. */
function setupOf(project: Project, { name }: CEntry): Setup | undefined {
  const found = headerOfCName(project, name);
  return found && { defines: found.defines, headers: [found.header], packages: [found.package] };
}

function keyOf(setup: Optional<Setup>): string {
  return setup ? includeLines(setup).join('\n') : '';
}

/** What most entries of a page need. */
const usualSetup = memoizePairs((project: Project, { entries }: CPage): Setup | false => {
  const alike = Map.groupBy(present(entries.map((entry) => setupOf(project, entry))), keyOf);
  return [...alike.values()].toSorted((a, b) => b.length - a.length)[0]?.[0] ?? false;
});

const groupsByHeader = memoize(({ pages }: CApi) => {
  const groups = pages.filter(({ kind }) => kind === 'group');
  const pairs = groups.flatMap((group) => headersIn(group).map((header) => ({ header, group })));
  return Map.groupBy(pairs, ({ header }) => header);
});

function headersIn({ entries }: CPage): string[] {
  return [...new Set(present(entries.map(({ header }) => header)))];
}
