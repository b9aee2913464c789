/** The index of example programs, and a page for each. */
import { posix } from 'node:path';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { exampleUrl, URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import { ownSymbol } from '../../project/examples/link.ts';
import type { Examples, Program } from '../../project/examples/types.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import { paragraph, relatedLinks, rows, section, tocOf, uniqueAnchors } from '../page/blocks.ts';
import { aside, link, present, type Link } from '../page/text.ts';
import type { Page, PageSource, Row } from '../page/types.ts';
import { programLinker } from './links.ts';

const TITLE = 'Examples';
const TOPICS_IN_INDEX = 3;

export function examplePages(project: Project): PageSource[] {
  const { examples } = project;
  if (!examples?.published.size) return [];
  return [
    { url: URLS.examples, load: async () => indexPage(project, examples) },
    ...Array.from(examples.published, (program) => ({
      url: exampleUrl(program.name),
      load: async () => programPage(project, examples, program),
    })),
  ];
}

function indexPage(project: Project, examples: Examples): Page {
  const { published, scan } = examples;
  const leftOut = scan.programs.length - published.size;
  const anchor = uniqueAnchors();
  const sections = [...Map.groupBy(published, ({ name }) => posix.dirname(name))]
    .toSorted(([a], [b]) => Number(b === '.') - Number(a === '.') || compareText(a, b))
    .flatMap(([folder, programs]) => {
      const title = folder === '.' ? 'Programs' : folder;
      const id = anchor(`folder-${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '_')}`);
      const list = rows(programs.map((program) => programRow(project, examples, program)));
      return section({ id, title, count: programs.length, filtered: true }, list);
    });
  return {
    url: URLS.examples,
    title: TITLE,
    description: `Example programs in C for ${project.settings.title}.`,
    crumbs: [{ text: TITLE }],
    blocks: [
      paragraph([
        `${counted(published.size, 'program')} in C, with each name of the API linked to its entry.`,
        leftOut > 0 && ` Left out: ${counted(leftOut, 'file')} with none of this API.`,
      ]),
      { kind: 'filter', noun: 'examples' },
    ],
    sections,
    toc: sections.length > 1 ? tocOf(sections) : undefined,
  };
}

function programRow(project: Project, examples: Examples, program: Program): Row {
  const size = counted(program.text.split('\n').length, 'line');
  const topics = topicsOf(project, examples, program).slice(0, TOPICS_IN_INDEX);
  return {
    term: [link(posix.basename(program.name), exampleUrl(program.name)), aside(size.replace(' ', '\u00a0'))],
    text: topics.map(({ text }) => text).join(', '),
  };
}

function programPage(project: Project, examples: Examples, program: Program): Page {
  const lines = highlight(program.text, 'c', programLinker(project, program));
  const path = program.name.split('/');
  const topics = topicsOf(project, examples, program).toSorted((a, b) => compareText(a.text, b.text));
  return {
    url: exampleUrl(program.name),
    title: path.at(-1) ?? program.name,
    description: `The example program ${program.name}.`,
    crumbs: [{ text: TITLE, url: URLS.examples }, ...path.map((text) => ({ text }))],
    blocks: present([relatedLinks('Uses', topics, 'entries'), { kind: 'listing', lines }]),
  };
}

/**
 * The declarations and C entries that a program uses. What it uses often and other programs seldom tells most about it,
 * and comes first.
 */
function topicsOf({ names }: Project, { scan }: Examples, program: Program): Link[] {
  const topics = new Map<string, { link: Link; weight: number }>();
  for (const [cName, lines] of program.uses) {
    const symbol = ownSymbol(names, cName);
    if (!symbol) continue;
    const name = symbol.owner ?? symbol.name;
    const topic = topics.get(name) ?? { link: link(name, names.urlOf({ declaration: name }) ?? symbol.url), weight: 0 };
    topic.weight += Math.sqrt(lines.length) / (scan.users.get(cName)?.length ?? 1);
    topics.set(name, topic);
  }
  return [...topics.values()].toSorted((a, b) => b.weight - a.weight).map((topic) => topic.link);
}
