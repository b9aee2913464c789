/** The index of example programs, and a page for each. */
import { posix } from 'node:path';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { uniqueAnchors, URLS } from '../../core/urls.ts';
import { counted } from '../../core/words.ts';
import { programPagesOf } from '../../project/doxygen/lookup.ts';
import type { Examples, Program } from '../../project/examples/types.ts';
import type { Project } from '../../project/project.ts';
import { cDoc } from '../doxygen/text.ts';
import { loadLanguages } from '../highlight/languages.ts';
import { paragraph, relatedLinks, rows, section, tocOf } from '../page/blocks.ts';
import { present } from '../page/text.ts';
import type { Page, PageSource } from '../page/types.ts';
import { programCode } from './links.ts';
import { programRow, topicsOf } from './programs.ts';

const TITLE = 'Examples';

export function examplePages(project: Project): PageSource[] {
  const { examples } = project;
  if (!examples?.published.size) return [];
  return [
    { url: URLS.examples, load: async () => indexPage(project, examples) },
    ...Array.from(examples.published, (program) => ({
      url: program.url,
      load: async () => programPage(project, program),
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
      const list = rows(programs.map((program) => programRow(project, program)));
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

async function programPage(project: Project, program: Program): Promise<Page> {
  const { lines, notice } = programCode(project, program, program.text);
  const path = program.name.split('/');
  const topics = topicsOf(project, program).toSorted((a, b) => compareText(a.text, b.text));
  const page = programPagesOf(project).get(program.name);
  await loadLanguages(new Set(page?.text.flatMap((block) => (block.type === 'code' && block.lang) || [])));
  const doc = page && cDoc({ project, page, url: program.url }, page.text);
  return {
    url: program.url,
    title: path.at(-1) ?? program.name,
    description: `The example program ${program.name}.`,
    crumbs: [{ text: TITLE, url: URLS.examples }, ...path.map((text) => ({ text }))],
    blocks: present([
      doc && { kind: 'guide', doc },
      relatedLinks('Uses', topics, 'entries'),
      notice,
      { kind: 'listing', lines },
    ]),
  };
}
