/** Man pages: one file in `man3/` for each name. */
import type { Project, SiteFile } from '../../../project/project.ts';
import { code, joined, present, withNotes, type Text } from '../../page/text.ts';
import type { Block, Parameter } from '../../page/types.ts';
import { compileCommand, includeLines } from '../../snippets/setup.ts';
import { manBlock, manItem, manParameter, manText } from './blocks.ts';
import { escapeRoff, roffCode, roffParagraph } from './roff.ts';
import { manSubjects, type ManSubject } from './subjects.ts';

export const MAN_FOLDER = 'man3';

/** A file's name has at most 255 bytes. */
const MAX_NAME_BYTES = 253;
/** The synopsis shows what these badges say. */
const ACCESSORS = new Set(['get', 'set']);

/**
 * Each name has a whole page, since not every reader follows `.so`. Names that differ only by case are one file on some
 * disks, so each of their pages holds the others too. `tooLong` lists the names that no file can have.
 */
export async function manFiles(project: Project, date: Date): Promise<{ files: SiteFile[]; tooLong: string[] }> {
  const named = (await manSubjects(project)).flatMap((subject) => subject.names.map((name) => ({ name, subject })));
  const { fitting = [], tooLong = [] } = Object.groupBy(named, ({ name }) =>
    Buffer.byteLength(name) > MAX_NAME_BYTES ? 'tooLong' : 'fitting',
  );
  const files = [...Map.groupBy(fitting, ({ name }) => name.toLowerCase()).values()].flatMap((alike) =>
    Array.from(
      Map.groupBy(alike, ({ name }) => name),
      ([name, own]) => ({
        url: `${MAN_FOLDER}/${encodeURIComponent(name)}.3`,
        content: () => manPage(project, name, [...new Set([...own, ...alike].map(({ subject }) => subject))], date),
      }),
    ),
  );
  return { files, tooLong: tooLong.map(({ name }) => name) };
}

function manPage(project: Project, name: string, subjects: readonly ManSubject[], date: Date): string {
  const { title, label } = project.settings;
  const source = escapeRoff(present([title, label]).join(' '));
  const header = `.TH "${escapeRoff(name)}" 3 ${date.toISOString().slice(0, 10)} "${source}" "${escapeRoff(title)}"`;
  const body = subjects.flatMap((subject, index) => [
    ...(index > 0 ? ['.SH "A SIMILAR NAME"'] : []),
    ...manSections(project, subject).flatMap(([heading, lines]) =>
      // A heading starts a paragraph by itself.
      lines.length > 0 ? [`${index > 0 ? '.SS' : '.SH'} ${heading}`, ...lines.slice(lines[0] === '.PP' ? 1 : 0)] : [],
    ),
  ]);
  // Long names look broken if they are hyphenated, or if their lines are justified.
  return [header, '.nh', '.ad l', ...body, ''].join('\n');
}

function manSections(project: Project, subject: ManSubject): [heading: string, lines: string[]][] {
  const { symbol, names, badges, parameters, blocks, members } = subject;
  const { site } = project.settings;
  const { results = [], others = [] } = Object.groupBy(parameters, (each) => (isResult(each) ? 'results' : 'others'));
  const { fold = [], related = [], text = [] } = Object.groupBy(blocks, sectionKeyOf);
  const [onlyResult] = results.length === 1 && !results[0]?.role ? results : [];
  return [
    ['NAME', roffParagraph(`${escapeRoff(names.join(', '))} \\- ${escapeRoff(symbol.summary || 'not documented')}`)],
    ['SYNOPSIS', manSynopsis(subject)],
    ['DESCRIPTION', text.flatMap(manBlock)],
    ['PARAMETERS', others.flatMap(manParameter)],
    ['RETURN VALUE', onlyResult ? manText(withNotes(onlyResult.doc, onlyResult.notes)) : results.flatMap(manParameter)],
    ['MEMBERS', members.flatMap((each) => manItem(memberTerm(each), each.summary))],
    [
      'NOTES',
      badges.flatMap(({ text: term, meaning }) => (meaning && !ACCESSORS.has(term) ? manItem(term, meaning) : [])),
    ],
    ['HISTORY', manText(symbol.since && `Since ${symbol.since}.`)],
    ['EXAMPLES', fold.flatMap(manBlock)],
    [
      'SEE ALSO',
      [
        ...manText(symbol.owner && manReference(symbol.owner)),
        ...related.flatMap(manBlock),
        ...manText(site && site + symbol.url),
      ],
    ],
  ];
}

function isResult({ label = '' }: Parameter): boolean {
  return label.startsWith('Return');
}

function sectionKeyOf(block: Block): 'fold' | 'related' | 'text' {
  if (block.kind === 'related') return 'related';
  return block.kind === 'fold' && block.title && block.blocks.some(({ kind }) => kind === 'code') ? 'fold' : 'text';
}

function manSynopsis({ symbol, setup, declaration }: ManSubject): string[] {
  const isKnown = setup !== undefined && setup.headers.length > 0;
  const origin = !isKnown && symbol.origin === 'c' && symbol.place && `/* Declared in ${symbol.place.file} */`;
  const parts = present([present([origin, ...(setup ? includeLines(setup) : [])]).join('\n'), declaration]);
  return [...parts, ...(isKnown ? [compileCommand(setup)] : [])].flatMap(roffCode);
}

function memberTerm({ kind, name, cNames }: ManSubject['symbol']): Text {
  return kind === 'part' ? ['part ', code(name)] : joined(cNames.map(manReference), ', ');
}

function manReference(name: string): Text {
  return [code(name), '(3)'];
}
