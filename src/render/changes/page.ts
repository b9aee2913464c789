/** The page that lists how the API differs from the baseline, or one release from another. */
import type { DocChange } from '../../../eo-loader/diff/types.ts';
import { changeAnchor, URLS } from '../../core/urls.ts';
import type { ReportedChange } from '../../project/changes/report.ts';
import type { Project } from '../../project/project.ts';
import { CHANGE_COLORS } from '../page/badges.ts';
import { paragraph, section, tocOf } from '../page/blocks.ts';
import { code, joined, link, present, styled, type Text } from '../page/text.ts';
import type { Block, Change, Page, PageSource } from '../page/types.ts';
import { abridge, compareWords } from './compare-text.ts';
import { labelOf, sectionsOf, spansOf, summarize } from './sections.ts';
import { signatureLines } from './signatures.ts';

const CONTEXT_WORDS = 25;
/** A page with more changes than this gets a filter box. */
const FEW_CHANGES = 10;
const BREAKING_NOTE = 'C code that calls these, or classes that extend them, may have to change.';
const BETA_NOTE = 'Beta API may change in any release, so nothing from here on counts as breaking.';

export function changesPages(project: Project): PageSource[] {
  const { changes } = project;
  if (!changes) return [];
  const head = { url: URLS.changes, title: 'API changes', crumbs: [{ text: 'Changes' }] };
  return [{ url: head.url, load: async () => changesPage(project, head, changes.baseline, changes.entries) }];
}

/** `baseline` names the older side. */
export function changesPage(
  project: Project,
  head: Pick<Page, 'url' | 'title' | 'crumbs'>,
  baseline: string,
  entries: readonly ReportedChange[],
): Page {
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
  const summary = Array.from(
    Map.groupBy(groups, ({ beta }) => (beta ? 'Beta API' : 'Stable API')),
    ([title, each]) => ({
      title,
      items: each.map((one) => ({ id: one.id, text: one.word, count: one.entries.length })),
    }),
  );
  const verdict =
    entries.length === 0 ? 'Nothing has changed.' : entries.some(({ breaking }) => breaking) ? '' : 'Nothing breaks.';
  return {
    ...head,
    description: summarize(entries),
    blocks: present<Block>([
      paragraph(['Compared with ', code(baseline), `. ${verdict}`]),
      onlyEolianNote(project),
      groups.length > 0 && { kind: 'change-summary', groups: summary },
      entries.length > FEW_CHANGES && { kind: 'filter', noun: 'changes' },
    ]),
    sections,
    toc: tocOf(sections),
  };
}

/** A site that has a hand-written C API must not suggest that this was compared too. */
export function onlyEolianNote({ names }: Project): Block | false {
  return (
    names.hasC && paragraph('Only the Eolian API is compared. The hand-written C API may have changed too.', 'muted')
  );
}

function changeOf(project: Project, change: ReportedChange): Change {
  const { kind, name, url, reasons, docs, before, after } = change;
  return {
    id: changeAnchor(kind, name),
    name,
    url,
    badge: { kind: 'badge', text: labelOf(change), color: CHANGE_COLORS[change.change] },
    cNames: [...new Set([before, after].flatMap((signature) => signature?.c.match(/\w+(?=\(|$)/gm) ?? []))],
    reasons: reasons.map(({ text, incompatible }) => ({ text: sentenceOf(project, text), incompatible })),
    signatures: (['eolian', 'c'] as const)
      .map((language) => signatureLines(project, change, language))
      .filter((lines) => lines.length > 0),
    docs: docs.map((doc) => ({ of: sentenceOf(project, doc.of), text: changedWords(doc) })),
  };
}

/** Code stands between backticks. Where it is a full name that the site has, it becomes a link. */
function sentenceOf({ names }: Project, sentence: string): Text {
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
