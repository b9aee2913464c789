/** The one built-in page: what a C programmer needs of Eo and Eina, which no Eolian file declares. */
import { URLS } from '../../core/urls.ts';
import { BUILT_IN_TYPES, cTypeOfBuiltIn, NUMBER_TYPES, TYPES_INTRO } from '../../project/basics/built-in-types.ts';
import { OWN_CLASS_ANCHOR, OWN_CLASS_STEPS, type OwnClassStep } from '../../project/basics/own-class.ts';
import { COMPILE_LINE, FIRST_PROGRAM } from '../../project/basics/program.ts';
import { BASIC_SYMBOLS, BASIC_TOPICS, builtInTypeAnchor } from '../../project/basics/symbols.ts';
import type { BasicEntry, BuiltInType } from '../../project/basics/types.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import { linkColumns, paragraph, rows, section, tocOf } from '../page/blocks.ts';
import { eolianCode, shellCode } from '../page/code.ts';
import { aside, code, link, present, styled, type Code, type Text } from '../page/text.ts';
import type { Member, Page, PageSource, Row, Section } from '../page/types.ts';

const TITLE = 'C basics';
const SUMMARY =
  'How to start a program, work with objects and events, write a class, and read the built-in types of this reference.';

export function basicsPages(project: Project): PageSource[] {
  return project.names.hasBasics ? [{ url: URLS.basics, load: async () => basicsPage(project) }] : [];
}

function basicsPage(project: Project): Page {
  const sections = [
    ...programSection(project),
    ...BASIC_TOPICS.flatMap(({ id, title, intro, entries }) =>
      section({ id, title }, intro !== undefined && paragraph(prose(project, intro)), {
        kind: 'members',
        members: entries.map((entry) => memberOf(project, entry)),
      }),
    ),
    ...section(
      { id: OWN_CLASS_ANCHOR, title: 'Your own class' },
      ...OWN_CLASS_STEPS.flatMap((step) => [paragraph(prose(project, step.text)), codeOfStep(project, step)]),
    ),
    ...section(
      { id: 'types', title: 'Built-in types' },
      paragraph(prose(project, TYPES_INTRO)),
      rows(
        BUILT_IN_TYPES.map((type) => typeRow(project, type)),
        'struct-fields',
      ),
    ),
    ...section(
      { id: 'numbers', title: 'Numbers' },
      paragraph('These are passed by value, and nobody owns them. Each is shown with its C type.'),
      linkColumns(NUMBER_TYPES.map((name) => [code(name), aside(cTypeOfBuiltIn(name))])),
    ),
  ];
  return {
    url: URLS.basics,
    title: TITLE,
    description: SUMMARY,
    crumbs: [{ text: TITLE }],
    blocks: [paragraph(SUMMARY, 'lead')],
    sections,
    toc: tocOf(sections),
  };
}

function programSection(project: Project): Section[] {
  const say = (text: string) => paragraph(prose(project, text));
  return section(
    { id: 'program', title: 'A whole program' },
    say(
      "The classes here are built on Eo, EFL's object system. This program makes a timer, and ends at its third tick.",
    ),
    cCode(project, FIRST_PROGRAM),
    say('Save it as `ticks.c`. With the development files of EFL installed, this builds it:'),
    shellCode(COMPILE_LINE),
    say(
      'For networking, include `Efl_Net.h` and name the package `efl-net`. For windows and widgets, use `Efl_Ui.h` and `efl-ui`. Each includes the ones before it. For another library, add its header and its package.',
    ),
  );
}

function codeOfStep(project: Project, { language, code: text }: OwnClassStep): Code {
  if (language === 'c') return cCode(project, text);
  return language === 'eolian' ? eolianCode(project, text) : { ...shellCode(text), language };
}

function memberOf(project: Project, { name, kind, also = [], signature, text, example }: BasicEntry): Member {
  const cNames = [name, ...also];
  const fuller = project.names.byCName(name);
  return {
    id: name,
    kind: kind.replace('c-', ''),
    name,
    cNames,
    badges: [],
    meta: fuller && fuller.origin !== 'basics' ? [link('full reference', fuller.url)] : [],
    signatures: [cCode(project, signature, cNames)],
    parameters: [],
    blocks: present([
      ...text.map((each) => paragraph(prose(project, each, cNames))),
      example && cCode(project, example, cNames),
    ]),
  };
}

function typeRow(project: Project, { name, arguments: parameters = '', also, text, free }: BuiltInType): Row {
  const cType = cTypeOfBuiltIn(name);
  const symbol = project.names.byCName(cType.replace(' *', ''));
  const isHere = symbol?.url.endsWith(`#${builtInTypeAnchor(name)}`);
  return {
    entry: { id: builtInTypeAnchor(name), kind: 'type', name },
    term: [code(name + parameters), styled('c-name', symbol && !isHere ? link(cType, symbol.url) : cType)],
    text: prose(project, free ? `${text} If you own it, release it with \`${free}\`.` : text, also),
  };
}

/** Text with code between backticks. `own` are the names of the entry that it is in, which are not linked. */
function prose(project: Project, text: string, own?: readonly string[]): Text {
  return text.split('`').map((part, index) => {
    if (index % 2 === 0) return part;
    const url = urlOf(project, part, own);
    return code(url === undefined ? part : link(part, url));
  });
}

function cCode(project: Project, text: string, own?: readonly string[]): Code {
  return { kind: 'code', language: 'c', text, lines: highlight(text, 'c', (name) => urlOf(project, name, own)) };
}

/** On this page, a name that it explains leads to that entry, even where a fuller one wins elsewhere. */
function urlOf({ names }: Project, name: string, own: readonly string[] = []): string | undefined {
  if (own.includes(name)) return undefined;
  return (BASIC_SYMBOLS.find(({ cNames }) => cNames.includes(name)) ?? names.byCName(name))?.url;
}
