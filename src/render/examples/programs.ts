/** Example programs in lists: what each is about, and which teach a class best. */
import { posix } from 'node:path';
import type { Class } from '../../../eo-loader/model/types.ts';
import { memoize, memoizePairs } from '../../core/memoize.ts';
import { counted } from '../../core/words.ts';
import { ownSymbol } from '../../project/examples/link.ts';
import type { Program } from '../../project/examples/types.ts';
import { memberCNames } from '../../project/catalogue/eolian-symbols.ts';
import type { Project } from '../../project/project.ts';
import { group, rows, type Optional } from '../page/blocks.ts';
import { aside, joined, link, type Link, type Text } from '../page/text.ts';
import type { Block, Row } from '../page/types.ts';

const TOPICS_IN_ROW = 3;
const MOST_PROGRAMS = 3;

const lineCount = memoize(({ text }: Program) => text.split('\n').length);
/** A macro such as `EFL_MAIN()` may write the function. */
export const hasMain = memoize(({ code }: Program) => /(?:\bmain|_MAIN|_MAIN_EX)\s*\(/.test(code));

/** The programs that create an object of a class. The best use many of its members in few lines. */
export function wholePrograms(project: Project, cls: Class): Optional<Block> {
  const { examples } = project;
  const users = examples?.scan.users.get(cls.cMacro) ?? [];
  const programs = users.filter((each) => examples?.published.has(each) && hasMain(each));
  if (programs.length === 0) return undefined;
  const cNames = cls.members.flatMap(memberCNames);
  const scoreOf = (program: Program): number =>
    (1 + cNames.filter((name) => program.uses.has(name)).length) / lineCount(program);
  const best = programs
    .map((program) => ({ program, score: scoreOf(program) }))
    .toSorted((a, b) => b.score - a.score)
    .slice(0, MOST_PROGRAMS);
  return group(
    { id: 'whole-programs', title: 'Whole programs' },
    rows(best.map(({ program }) => ({ term: programTerm(program), text: companionsOf(project, cls, program) }))),
  );
}

/** The other classes that a program creates, which often tell how the class is put to work. */
function companionsOf(project: Project, cls: Class, program: Program): Text {
  const others = topicsOf(project, program).filter(({ text }) => {
    const other = project.api.getClass(text);
    return other && other !== cls && program.uses.has(other.cMacro);
  });
  const rest = others.length - TOPICS_IN_ROW;
  return others.length > 0 && ['With ', joined(others.slice(0, TOPICS_IN_ROW), ', '), rest > 0 && ` and ${rest} more`];
}

export function programRow(project: Project, program: Program): Row {
  const topics = topicsOf(project, program).slice(0, TOPICS_IN_ROW);
  return { term: programTerm(program), text: topics.map(({ text }) => text).join(', ') };
}

function programTerm(program: Program): Text {
  const size = counted(lineCount(program), 'line');
  return [link(posix.basename(program.name), program.url), aside(size.replace(' ', '\u00a0'))];
}

/**
 * The declarations and C entries that a program uses. What it uses often and other programs seldom tells most about it,
 * and comes first.
 */
export const topicsOf = memoizePairs(({ names, examples }: Project, program: Program): Link[] => {
  const topics = new Map<string, { link: Link; weight: number }>();
  for (const [cName, lines] of program.uses) {
    const symbol = ownSymbol(names, cName);
    if (!symbol) continue;
    const name = symbol.owner ?? symbol.name;
    const topic = topics.get(name) ?? { link: link(name, names.urlOf({ declaration: name }) ?? symbol.url), weight: 0 };
    topic.weight += Math.sqrt(lines.length) / (examples?.scan.users.get(cName)?.length ?? 1);
    topics.set(name, topic);
  }
  return [...topics.values()].toSorted((a, b) => b.weight - a.weight).map((topic) => topic.link);
});
