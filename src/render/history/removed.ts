/** The pages that list removed API. */
import type { Signature } from '../../../eo-loader/diff/types.ts';
import { isMemberKind } from '../../core/kinds.ts';
import { URLS } from '../../core/urls.ts';
import { DECLARATION_WORDS } from '../../core/words.ts';
import { findReachable, isBeta, signatureOf, type Item } from '../../project/history/items.ts';
import { urlOfItem } from '../../project/history/removed.ts';
import { successorsIn } from '../../project/history/successors.ts';
import type { Evidence, History, Removed, Step } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import { linkColumns, paragraph, section, tocOf, type Optional } from '../page/blocks.ts';
import { wrapPrototype } from '../page/code.ts';
import { aside, code, joined, link, present, type Badge, type Code, type Text } from '../page/text.ts';
import type { Block, Member, Page, PageSource, Section } from '../page/types.ts';

const TITLE = 'Removed API';
const CRUMBS = [
  { text: 'Releases', url: URLS.releases },
  { text: 'Removed', url: URLS.removed },
];
/** A page with more entries than this gets a filter box. */
const FEW_ENTRIES = 10;

const EVIDENCE: Record<Evidence, string> = {
  'eolian-name': 'the same Eolian name',
  'c-name': 'the same C name',
  'member-name': 'the same name, in the same declaration or its successor',
  'signature-and-doc': 'the same signature and summary',
  members: 'many of the same members',
};

export function removedPages(project: Project, history: History): PageSource[] {
  const byPage = Map.groupBy(history.removed, ({ url }) => url.slice(0, url.indexOf('#')));
  const parts = [...byPage].filter(([url]) => url !== URLS.removed);
  return [
    { url: URLS.removed, load: async () => topPage(project, history, parts.length > 0) },
    ...parts.map(([url], index) => ({ url, load: async () => partPage(project, history, parts, index) })),
  ];
}

/** A short list is shown whole. Of a long one, this page has only the names of the declarations. */
function topPage(project: Project, history: History, isSplit: boolean): Page {
  const { removed, steps } = history;
  const sections = byRelease(history, removed, (entries) =>
    isSplit ? overview(entries) : [entryList(project, history, entries)],
  );
  const scope = [`The releases compared are ${steps.map(({ before }) => before.label).join(', ')}. `];
  return {
    url: URLS.removed,
    title: TITLE,
    description: 'What earlier releases had, and this version does not.',
    crumbs: [{ text: 'Releases', url: URLS.releases }, { text: 'Removed' }],
    blocks: present([
      paragraph([
        scope,
        removed.length === 0 ? 'Nothing that they had is gone.' : 'These names were in one of them, and are gone now.',
        isSplit && ' Search finds each by its Eolian or C name.',
      ]),
      filterFor(removed),
    ]),
    sections,
    toc: tocOf(sections).filter(({ depth }) => depth === 2),
  };
}

function partPage(project: Project, history: History, parts: [string, Removed[]][], index: number): Page {
  const [url = '', entries = []] = parts[index] ?? [];
  const [previous, next] = [parts[index - 1], parts[index + 1]].map(
    (part) => part && { text: rangeOf(part[1]), url: part[0] },
  );
  const sections = byRelease(history, entries, (all) => [entryList(project, history, all)]);
  return {
    url,
    title: `Removed: ${rangeOf(entries)}`,
    description: sections[0]?.title,
    crumbs: [...CRUMBS, { text: `After ${entries[0]?.lastSeen}` }],
    heading: { text: TITLE },
    blocks: present([paragraph([rangeOf(entries), '.']), filterFor(entries)]),
    sections,
    previous,
    next,
  };
}

/** Such as `Elm.Box to Elm.Entry`. */
function rangeOf(entries: readonly Removed[]): string {
  return [...new Set([entries[0], entries.at(-1)].map((entry) => entry?.item.owner.name))].join(' to ');
}

function filterFor(entries: readonly Removed[]): Optional<Block> {
  return entries.length > FEW_ENTRIES && { kind: 'filter', noun: 'removed names' };
}

function byRelease(
  history: History,
  all: readonly Removed[],
  blocksOf: (entries: Removed[]) => Optional<Block>[],
): Section[] {
  return history.steps.toReversed().flatMap(({ before, after, url }) => {
    const entries = all.filter(({ lastSeen }) => lastSeen === before.label);
    if (entries.length === 0) return [];
    // The last part of the step's URL is safe as an id too.
    const id = `after-${decodeURI(url.slice(URLS.releases.length, -1)).replaceAll(' ', '_')}`;
    return section(
      { id, title: `Removed in ${after.label}`, count: entries.length, filtered: true },
      paragraph([`Last seen in ${before.label}. `, link('All changes since then', url), '.'], 'muted'),
      ...blocksOf(entries),
    );
  });
}

/** One link for each declaration, to the first of its entries. */
function overview(entries: readonly Removed[]): Optional<Block>[] {
  const links = Array.from(
    Map.groupBy(entries, ({ item }) => item.owner.name),
    ([name, all]): Text => {
      const [first] = all;
      const isWhole = first?.name === name;
      return [link(name, first?.url), !isWhole && aside(all.length === 1 ? '1 name' : `${all.length} names`)];
    },
  );
  return [
    paragraph('A declaration that stayed has the number of names that it lost beside it.', 'muted'),
    linkColumns(links, 'broad'),
  ];
}

function entryList(project: Project, history: History, entries: readonly Removed[]): Block {
  return { kind: 'members', members: entries.map((entry) => entryOf(project, history, entry)) };
}

function entryOf(project: Project, history: History, entry: Removed): Member {
  const { name, kind, cNames, summary, url, item, onlyInC } = entry;
  const what = onlyInC ? 'C name' : isMemberKind(kind) ? kind : DECLARATION_WORDS[kind].one;
  const signature = signatureOf(item);
  return {
    id: url.slice(url.indexOf('#') + 1),
    kind,
    name,
    cNames,
    badges: present<Badge>([
      { kind: 'badge', text: `removed ${what}`, color: 'red' },
      isBeta(item) && { kind: 'badge', text: 'was beta', color: 'amber' },
    ]),
    meta: [],
    signatures: present([signature.c && lastCode(signature, 'c'), !onlyInC && lastCode(signature, 'eolian')]),
    parameters: [],
    blocks: present([summary, fateOf(project, history, entry)]).map((text) => paragraph(text)),
  };
}

/** Types are not linked, since a name may mean something else today. */
function lastCode({ c, eolian }: Signature, language: keyof Signature): Code {
  const text = language === 'c' ? c.split('\n').map(wrapPrototype).join('\n') : eolian.replace(/\n */g, ' ');
  return { kind: 'code', language, text, lines: highlight(text, language === 'c' ? 'c-signature' : 'eolian') };
}

function fateOf(project: Project, history: History, { item, step, cNames, onlyInC }: Removed): Text {
  const linkTo = (target: Item): Text => code(link(target.name, urlOfItem(history, project.names, target)));
  const gone = joined(
    cNames.map((cName) => code(cName)),
    ', ',
  );
  if (!findReachable(step.after.api, item) && findReachable(step.after.api.whole, item)) {
    return 'It turned into beta API, which this site leaves out.';
  }
  const successor = successorsIn(step).get(item);
  if (!successor) return onlyInC && ['It belonged to ', linkTo(item), '. Gone in C: ', gone, '.'];
  const newer = successor.item;
  const newCNames = newer.cNames.filter((cName) => !item.cNames.includes(cName));
  const shownInC = newer.member ? newCNames : newCNames.slice(0, 1);
  const last = lastSuccessor(history.steps.slice(history.steps.indexOf(step) + 1), newer);
  return [
    ['Successor: ', linkTo(newer), ', which has ', EVIDENCE[successor.evidence], '.'],
    shownInC.length > 0 && [
      ' In C: ',
      joined(
        shownInC.map((cName) => code(cName)),
        ', ',
      ),
      '.',
    ],
    last?.name !== newer.name && [
      ' That was removed later',
      last && [', and its place is now taken by ', linkTo(last)],
      '.',
    ],
  ];
}

/** Follows an item through the later steps. Gives nothing if it went without a successor. */
function lastSuccessor(steps: readonly Step[], first: Item): Item | undefined {
  const current = steps.at(-1)?.after.api;
  if (!current || findReachable(current, first)) return first;
  return steps.reduce<Item | undefined>(
    (item, step) => item && (findReachable(step.after.api, item) ?? successorsIn(step).get(item)?.item),
    first,
  );
}
