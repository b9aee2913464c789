/** Where the names of a page are declared, and what a program includes and links to get them. */
import { memoize, memoizePairs } from '../../core/memoize.ts';
import type { CApi, CEntry, CPage } from '../../project/doxygen/types.ts';
import {
  headerOfCName,
  headersNeededBefore,
  publicHeadersBeside,
  publicHeadersReaching,
} from '../../project/headers/nearest.ts';
import type { Project } from '../../project/project.ts';
import { facts, paragraph, type Optional } from '../page/blocks.ts';
import { cCode, shellCode } from '../page/code.ts';
import { code, joined, link, present, withNotes, type Text } from '../page/text.ts';
import type { Block } from '../page/types.ts';
import { compileCommand, includeLines, setupOfHeaders, type Setup } from '../snippets/setup.ts';
import { headersIn } from './listing.ts';

const MOST_HEADERS_NAMED = 2;

export function factsOf(project: Project, cApi: CApi, page: CPage): Optional<Block> {
  const setup = usualSetup(project, page);
  const headers = page.kind === 'group' ? headersIn(page) : [];
  const groups = (page.kind === 'header' && groupsByHeader(cApi).get(page.name)) || [];
  const links = groups.map(({ group }) => link(group.title, group.url));
  const notes = present([!setup && unreachedNote(project, page)]);
  return facts([
    setup && { term: 'Include', blocks: [cCode(project, includeLines(setup).join('\n'))] },
    setup && { term: 'Compile', blocks: [shellCode(compileCommand(setup))] },
    headers.length > 0 && { term: 'Declared in', text: withNotes(joined(headers.map(code), ', '), notes) },
    links.length > 0 && { term: 'More of it is in', text: joined(links, ', ') },
  ]);
}

/** Many libraries forbid including their inner headers, so a file's name alone must not pass for an `#include` line. */
function unreachedNote(project: Project, page: CPage): Text {
  const beside = publicHeadersBeside(project, headersIn(page)[0] ?? '').slice(0, MOST_HEADERS_NAMED);
  const subject = page.entries.some((entry) => setupOfCEntry(project, entry)) ? 'Most of these names' : 'These names';
  const tried = beside.length > 0 ? joined(beside.map(code), ' or ') : 'the public headers that this site knows';
  return (
    project.headerScan && [
      [subject, ' were not found through ', tried, '. '],
      'A program may have to include a larger header of the library, and not the file that declares them.',
    ]
  );
}

/** Says what an entry needs, if the top of its page says something else. */
export function setupNote(project: Project, page: CPage, entry: CEntry): Optional<Block> {
  const own = setupOfCEntry(project, entry);
  const usual = usualSetup(project, page);
  if (keyOf(own) === keyOf(usual)) return undefined;
  const text = own
    ? ['Needs ', joined(includeLines(own).map(code), ' and ')]
    : usual &&
      isUnreached(project, entry) && ['Not found through ', usual.headers.map(code), '. It may need another header.'];
  return text && { kind: 'related', blocks: [paragraph(text)] };
}

/** There is an answer only with `--header`. A name that the scan cannot see, as when a macro makes it, goes by its file. */
export const setupOfCEntry = memoizePairs((project: Project, entry: CEntry): Setup | undefined => {
  const found =
    headerOfCName(project, entry.name) ??
    (project.headerScan?.writtenNames.has(entry.name) ? undefined : publicHeadersReaching(project, entry.header)[0]);
  return found && setupOfHeaders([...headersNeededBefore(project, found), found]);
});

/** The scan of the headers does not know every name of a type, so it is sure only of functions and macros. */
function isUnreached(project: Project, entry: CEntry): boolean {
  return (entry.kind === 'function' || entry.kind === 'macro') && !setupOfCEntry(project, entry);
}

function keyOf(setup: Optional<Setup>): string {
  return setup ? includeLines(setup).join('\n') : '';
}

/** What most entries of a page need, unless the given headers miss more than they reach. */
const usualSetup = memoizePairs((project: Project, { entries }: CPage): Setup | false => {
  const setups = present(entries.map((entry) => setupOfCEntry(project, entry)));
  if (setups.length < entries.filter((entry) => isUnreached(project, entry)).length) return false;
  const alike = Map.groupBy(setups, keyOf);
  return [...alike.values()].toSorted((a, b) => b.length - a.length)[0]?.[0] ?? false;
});

const groupsByHeader = memoize(({ pages }: CApi) => {
  const groups = pages.filter(({ kind }) => kind === 'group');
  const pairs = groups.flatMap((group) => headersIn(group).map((header) => ({ header, group })));
  return Map.groupBy(pairs, ({ header }) => header);
});
