import { counted } from '../../core/words.ts';
import { bestExcerpts } from '../../project/examples/best.ts';
import { textOf, type Excerpt } from '../../project/examples/excerpt.ts';
import { keysOfNames } from '../../project/examples/keys.ts';
import type { Project } from '../../project/project.ts';
import { paragraph } from '../page/blocks.ts';
import { joined, present, styled } from '../page/text.ts';
import type { Block } from '../page/types.ts';
import { exampleLineLink, programCode } from './links.ts';
import { excerptsOfFolds } from './repeats.ts';

const MOST_OTHER_PROGRAMS = 3;
const TAB_WIDTH = 8;
const LONGEST_LINE = 200;
const GAP = '/* ... */';

/** A fold with the best excerpt that uses any of these C names, and links to a few more. Nothing if there is none. */
export function exampleBlocks(project: Project, cNames: readonly string[], kind?: string): Block[] {
  const { examples } = project;
  if (!examples) return [];
  const [best, ...others] = bestExcerpts(examples.scan, keysOfNames(examples.scan, cNames, kind)).filter(
    ({ program }) => examples.published.has(program),
  );
  if (!best) return [];
  const more = others.slice(0, MOST_OTHER_PROGRAMS).map(exampleLineLink);
  const rest = others.length - more.length;
  const sources = [
    ['From ', exampleLineLink(best), '.'],
    more.length > 0 && [' Also in ', joined(more, ', '), rest > 0 && ` and ${counted(rest, 'other program')}`, '.'],
  ];
  const blocks = [...excerptCode(project, best, cNames), paragraph(styled('small', sources))];
  const fold: Block = { kind: 'fold', title: 'Example', blocks };
  excerptsOfFolds.set(fold, best);
  return [fold];
}

/** The names that the excerpt is about are bold. They are not links, since their entry is where the reader is. */
function excerptCode(project: Project, excerpt: Excerpt, cNames: readonly string[]): Block[] {
  const shown = dedent(textOf(excerpt)).map((line) => shortened(line, cNames));
  const text = [...(excerpt.isCutBefore ? [GAP] : []), ...shown, ...(excerpt.isCutAfter ? [GAP] : [])].join('\n');
  const { lines: linked, notice } = programCode(project, excerpt.program, text);
  const lines = linked.map((line) =>
    line.map((token) => (cNames.includes(token.text) ? { text: token.text, role: 'declared' as const } : token)),
  );
  return present<Block>([notice, { kind: 'code', language: 'c', text, lines }]);
}

/** The part of a very long line around the first of the names. */
function shortened(line: string, cNames: readonly string[]): string {
  if (line.length <= LONGEST_LINE) return line;
  const use = cNames.map((name) => line.indexOf(name)).find((index) => index >= 0) ?? 0;
  const start = Math.max(0, use - LONGEST_LINE / 2);
  const end = start + LONGEST_LINE;
  return [start > 0 && GAP, line.slice(start, end).toWellFormed(), end < line.length && GAP].filter(Boolean).join(' ');
}

function dedent(lines: readonly string[]): string[] {
  const spaced = lines.map((line) => line.trimEnd().replace(/^[ \t]+/, expandTabs));
  const indents = spaced.filter((line) => line !== '' && !line.startsWith('#')).map((line) => line.search(/\S/));
  const common = Math.min(...indents);
  return spaced.map((line) => line.slice(Math.min(common, Math.max(0, line.search(/\S/)))));
}

function expandTabs(indent: string): string {
  let width = 0;
  for (const character of indent) width += character === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  return ' '.repeat(width);
}
