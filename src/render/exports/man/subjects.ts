/** Finds what a man page says of each name, in the data of the site's pages. */
import { toString } from 'mdast-util-to-string';
import { callablesOf, isClass } from '../../../../eo-loader/model/members.ts';
import { BETA_MACRO } from '../../../core/words.ts';
import type { EolianSymbol } from '../../../project/catalogue/eolian-symbols.ts';
import type { ApiSymbol } from '../../../project/catalogue/symbols.ts';
import { isPublic } from '../../../project/headers/header-of.ts';
import type { Project } from '../../../project/project.ts';
import { setupOfCEntry } from '../../doxygen/facts.ts';
import { phrasingOf } from '../../markdown/text.ts';
import { isList, present, type Text } from '../../page/text.ts';
import type { Block, Member, Page, Row } from '../../page/types.ts';
import { sitePages } from '../../site.ts';
import { setupFor, type Setup } from '../../snippets/setup.ts';

export interface ManSubject extends Pick<Member, 'badges' | 'parameters' | 'blocks'> {
  symbol: ApiSymbol;
  /** What `man` finds it by. */
  names: string[];
  setup?: Setup;
  /** In C. */
  declaration?: string;
  /** For a class, its own members. */
  members: ApiSymbol[];
}

type Shown = Pick<Member, 'badges' | 'signatures' | 'parameters' | 'blocks'>;

/** Fields, parts and the values of enums are on the page of their type or class. */
const WITHOUT_PAGE = new Set(['field', 'part', 'c-constant']);

export async function manSubjects(project: Project): Promise<ManSubject[]> {
  const { eolian, c, cUnlisted } = project.names;
  const membersByOwner = Map.groupBy(eolian, ({ owner }) => owner);
  const wanted = [...eolian, ...c, ...cUnlisted.filter(({ documented }) => documented)].filter(
    ({ kind }) => !WITHOUT_PAGE.has(kind),
  );
  const byPage = Map.groupBy(wanted, ({ url }) => url.split('#')[0]);
  const subjects: ManSubject[] = [];
  for (const { url, load } of sitePages(project).filter((page) => byPage.has(page.url))) {
    const shownAt = entriesByUrl(await load());
    for (const symbol of byPage.get(url) ?? []) {
      const isC = 'entry' in symbol;
      const { signatures, ...shown } = shownAt.get(symbol.url) ?? withOnlySummary(symbol);
      const cSignatures = signatures.filter(({ language }) => language === 'c').map(({ text }) => text);
      subjects.push({
        ...shown,
        symbol,
        names: [...new Set(symbol.owner ? symbol.cNames : [symbol.name, ...symbol.cNames])],
        setup: isC ? setupOfCEntry(project, symbol.entry) : setupOfEolianSymbol(project, symbol),
        declaration: cSignatures.join('\n') || (isC ? symbol.signature : undefined),
        members: !isC && isClass(symbol.declaration) ? (membersByOwner.get(symbol.name) ?? []) : [],
      });
    }
  }
  return subjects;
}

/** The page itself, and each full entry on it. */
function entriesByUrl({ url, heading, blocks, sections = [] }: Page): Map<string, Shown> {
  const membersIn = (block: Block): Member[] =>
    block.kind === 'members' ? block.members : 'blocks' in block ? block.blocks.flatMap(membersIn) : [];
  const inSections = (ids: RegExp): Block[] =>
    sections.flatMap((section) => (ids.test(section.id) ? section.blocks : []));
  const top: Shown = {
    badges: heading?.badges ?? [],
    signatures: blocks.flatMap((block) => (block.kind === 'signatures' ? block.signatures : [])),
    parameters: inSections(/^parameters$/).flatMap((block) => (block.kind === 'parameters' ? block.parameters : [])),
    blocks: [
      ...blocks.filter(({ kind }) => kind !== 'facts'),
      ...blocks.flatMap((block) => (block.kind === 'facts' ? { ...block, rows: block.rows.flatMap(factForMan) } : [])),
      ...inSections(/^fields$/),
    ],
  };
  const members = [...blocks, ...inSections(/^/)].flatMap(membersIn);
  return new Map([
    [url, top],
    ...members.map((each) => [`${url}#${each.id}`, { ...each, blocks: present([each.doc, ...each.blocks]) }] as const),
  ]);
}

/** The synopsis has the rows about the header, and a terminal has no diagram to link to. */
function factForMan(row: Row): Row[] {
  if (row.term === 'Include' || row.term === 'Compile') return [];
  const isKept = (part: Text): boolean => !toString(phrasingOf(part)).endsWith('(diagram)');
  return [{ ...row, text: isList(row.text) ? row.text.filter(isKept) : row.text }];
}

/** A name with no docs has only a row on its page. */
function withOnlySummary({ summary }: ApiSymbol): Shown {
  const text = summary || 'This name is not documented.';
  return { badges: [], signatures: [], parameters: [], blocks: [{ kind: 'paragraph', text }] };
}

function setupOfEolianSymbol(project: Project, { declaration, member, beta }: EolianSymbol): Setup | undefined {
  if (!isPublic(project, declaration.name)) return undefined;
  const scoped = member?.kind === 'event' ? [member] : member ? callablesOf(member) : [];
  const isProtected = scoped.some(({ scope }) => scope === 'protected');
  const macros = present([beta && BETA_MACRO, isProtected && isClass(declaration) && declaration.cProtectedMacro]);
  return setupFor(project, [declaration.name], macros);
}
