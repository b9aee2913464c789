/** The page that lists how the API differs from the baseline, or one release from another. */
import type { DocChange } from '../../../eo-loader/diff/types.ts';
import { changeAnchor, URLS } from '../../core/urls.ts';
import type { PageChange, ReportedChange } from '../../project/changes/report.ts';
import type { Project } from '../../project/project.ts';
import { CHANGE_COLORS } from '../page/badges.ts';
import { paragraph, rows, section, tocOf } from '../page/blocks.ts';
import { code, joined, link, present, styled, type Text } from '../page/text.ts';
import type { Block, Change, Page, PageSource, Row } from '../page/types.ts';
import { abridge, compareWords } from './compare-text.ts';
import { pageGroupsOf, summarizePages } from './page-list.ts';
import { labelOf, NOT_COMPARED, sectionsOf, spansOf, summarize } from './sections.ts';
import { signatureLines } from './signatures.ts';

const CONTEXT_WORDS = 25;
/** A page with more changes than this gets a filter box. */
const FEW_CHANGES = 10;
const BREAKING_NOTE = 'C code that calls these, or classes that extend them, may have to change.';
const ONLY_API_NOTE = 'The baseline has only an API, so guides, examples and other pages are not compared.';
const BETA_NOTE = 'Beta API may change in any release, so nothing from here on counts as breaking.';

export function changesPages(project: Project): PageSource[] {
  const { changes } = project;
  if (!changes) return [];
  const head = { url: URLS.changes, title: 'API changes', crumbs: [{ text: 'Changes' }] };
  const load = async (): Promise<Page> => {
    // The comparison asks for the list of all pages, which has this one too.
    const compared = await (await import('./compare-pages.ts')).comparePagesWithBaseline(project);
    const { baseline, entries, notCompared } = changes;
    return changesPage(project, head, { baseline, entries, notCompared, pages: compared?.pages });
  };
  return [{ url: head.url, load }];
}

interface Comparison {
  /** The name of the older side. */
  baseline: string;
  entries: readonly ReportedChange[];
  /** Why the hand-written C API is not compared. */
  notCompared?: string;
  /** Without these, only the API was compared. */
  pages?: readonly Required<PageChange>[];
  /** For a page that has only some of the changes, what holds for all of them. */
  verdict?: Text;
}

export function changesPage(
  project: Project,
  head: Pick<Page, 'url' | 'title' | 'crumbs'>,
  comparison: Comparison,
): Page {
  const { baseline, entries, notCompared, pages } = comparison;
  const groups = sectionsOf(entries);
  const firstBeta = groups.find(({ beta }) => beta);
  const sections = groups.flatMap((group) =>
    section(
      { id: group.id, title: group.title, count: group.entries.length, filtered: true },
      group.id === 'breaking' && paragraph(BREAKING_NOTE, 'muted'),
      group === firstBeta && paragraph(BETA_NOTE, 'muted'),
      { kind: 'changes', changes: group.entries.map((change) => changeOf(project, change)) },
    ),
  );
  const pageGroups = pageGroupsOf(pages);
  for (const { id, title, pages: listed } of pageGroups) {
    const list = rows(
      listed.map((page) => pageRow(project, page)),
      'changed-pages',
    );
    sections.push(...section({ id, title, count: listed.length, filtered: true }, list));
  }
  const summary = Array.from(
    Map.groupBy(groups, ({ beta }) => (beta ? 'Beta API' : 'Stable API')),
    ([title, each]) => ({
      title,
      items: each.map((one) => ({ id: one.id, text: one.word, count: one.entries.length })),
    }),
  );
  const pageItems = pageGroups.map(({ id, noun, pages: { length } }) => ({
    id,
    text: length === 1 ? noun : `${noun}s`,
    count: length,
  }));
  if (pageItems.length > 0) summary.push({ title: 'Pages', items: pageItems });
  return {
    ...head,
    description: `${summarize(entries, notCompared)} ${summarizePages(pages)}`.trim(),
    blocks: present<Block>([
      paragraph(['Compared with ', code(baseline), '. ', comparison.verdict ?? verdictOf(comparison)]),
      notCompared !== undefined &&
        paragraph([comparison.verdict && [NOT_COMPARED, ' '], sentenceOfReason(project, notCompared)], 'muted'),
      head.url === URLS.changes && !pages && paragraph(ONLY_API_NOTE, 'muted'),
      summary.length > 0 && { kind: 'change-summary', groups: summary },
      entries.length + (pages?.length ?? 0) > FEW_CHANGES && { kind: 'filter', noun: 'changes' },
    ]),
    sections,
    toc: tocOf(sections),
  };
}

function verdictOf({ entries, notCompared, pages }: Comparison): Text {
  const breaks = entries.some(({ breaking }) => breaking);
  if (notCompared !== undefined) {
    return [
      styled('strong', NOT_COMPARED),
      !breaks && ` Nothing ${entries.length > 0 ? 'breaks' : 'has changed'} in Eolian.`,
    ];
  }
  if (entries.length > 0) return !breaks && 'Nothing breaks.';
  return pages?.length === 0 ? 'Nothing has changed.' : 'The API has not changed.';
}

function changeOf(project: Project, change: ReportedChange): Change {
  const { kind, name, url, reasons, docs, before, after, renamedTo } = change;
  return {
    id: changeAnchor(kind, name),
    otherId: renamedTo && changeAnchor(renamedTo.kind, renamedTo.name),
    name,
    url,
    badge: { kind: 'badge', text: labelOf(change), color: CHANGE_COLORS[renamedTo ? 'changed' : change.change] },
    cNames: [...new Set([before, after].flatMap((signature) => signature?.c.match(/\w+(?=\(|$)/gm) ?? []))],
    reasons: reasons.map(({ text, incompatible }) => ({ text: sentenceOfReason(project, text), incompatible })),
    signatures: (['eolian', 'c'] as const)
      .map((language) => signatureLines(project, change, language))
      .filter((lines) => lines.length > 0),
    docs: docs.map((doc) => ({ of: sentenceOfReason(project, doc.of), text: changedWords(doc) })),
  };
}

function pageRow({ settings }: Project, { title, change, url, docs }: Required<PageChange>): Row {
  // Only a preview of the changed pages has a page in the place of a removed one.
  const name = change !== 'removed' || settings.changedOnly ? link(title, url) : title;
  return {
    term: [name, { kind: 'badge', text: change, color: CHANGE_COLORS[change] }],
    text: styled('muted', decodeURIComponent(url)),
    blocks: docs.map((doc) => paragraph([styled('strong', `${doc.of}: `), changedWords(doc)])),
  };
}

/** Code stands between backticks. Where it is a full name that the site has, it becomes a link. */
export function sentenceOfReason({ names }: Project, sentence: string): Text {
  return spansOf(sentence).map((span) => {
    if (!span.code) return span.text;
    const url = span.text.includes('.') ? names.byName(span.text)?.url : undefined;
    return code(url === undefined ? span.text : link(span.text, url));
  });
}

function changedWords(doc: DocChange): Text {
  const words = abridge(compareWords(doc), CONTEXT_WORDS).map(({ side, text }) =>
    side === 'both' ? text : styled(side === 'before' ? 'deleted' : 'inserted', text),
  );
  return joined(words, ' ');
}
