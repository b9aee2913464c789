/** The page that lists how the API differs from the baseline. */
import type { DocChange, Signature } from '../../../eo-loader/diff/types.ts';
import { URLS } from '../../core/urls.ts';
import type { Changes, ListedChange } from '../../project/changes/types.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import { CHANGE_COLORS } from '../page/badges.ts';
import { paragraph, section, tocOf } from '../page/blocks.ts';
import { cCode, eolianCode } from '../page/code.ts';
import { code, joined, link, present, styled, type Text } from '../page/text.ts';
import type { Block, Change, DiffLine, Page, PageSource } from '../page/types.ts';
import { abridge, compareSignatures, compareWords, foldLines } from './compare-text.ts';
import { labelOf, sectionsOf, spansOf, summarize } from './sections.ts';

const CONTEXT_WORDS = 25;
/** A page with more changes than this gets a filter box. */
const FEW_CHANGES = 10;
const BREAKING_NOTE = 'C code that calls these, or classes that extend them, may have to change.';
const BETA_NOTE = 'Beta API may change in any release, so nothing from here on counts as breaking.';

export function changesPages(project: Project): PageSource[] {
  const { changes } = project;
  return changes ? [{ url: URLS.changes, load: async () => changesPage(project, changes) }] : [];
}

function changesPage(project: Project, { baseline, entries }: Changes): Page {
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
    url: URLS.changes,
    title: 'API changes',
    description: summarize(entries),
    crumbs: [{ text: 'Changes' }],
    blocks: present<Block>([
      paragraph(['Compared with ', code(baseline), `. ${verdict}`]),
      groups.length > 0 && { kind: 'change-summary', groups: summary },
      entries.length > FEW_CHANGES && { kind: 'filter', noun: 'changes' },
    ]),
    sections,
    toc: tocOf(sections),
  };
}

function changeOf(project: Project, change: ListedChange): Change {
  const { anchor, name, url, reasons, docs, before, after } = change;
  return {
    id: anchor,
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

/** Each side is highlighted whole, since a line alone does not parse. Only the newer side's types are linked. */
function signatureLines(project: Project, change: ListedChange, language: keyof Signature): DiffLine[] {
  const edits = compareSignatures(change, language);
  const without = (other: string): string => edits.flatMap(({ side, text }) => (side === other ? [] : text)).join('\n');
  const before = highlight(without('after'), language === 'c' ? 'c-signature' : 'eolian');
  const after = (language === 'c' ? cCode : eolianCode)(project, without('before')).lines;
  const lines = edits.map(({ side, text }) => {
    const older = side === 'after' ? undefined : before.shift();
    return { side, text, tokens: (side === 'before' ? older : after.shift()) ?? [] };
  });
  return foldLines(lines).map(({ side, text, tokens = [{ text, role: 'plain' }] }) => ({ side, tokens }));
}

function changedWords(doc: DocChange): Text {
  const words = abridge(compareWords(doc), CONTEXT_WORDS).map(({ side, text }) =>
    side === 'both' ? text : styled(side === 'before' ? 'deleted' : 'inserted', text),
  );
  return joined(words, ' ');
}
