/** How changes are grouped and named, in the terminal, in Markdown and on the page alike. */
import { isCKind, isMemberKind } from '../../core/kinds.ts';
import { cKindWord, DECLARATION_WORDS } from '../../core/words.ts';
import type { ReportedChange } from '../../project/changes/report.ts';

export interface Section {
  id: string;
  title: string;
  /** What follows the count in a summary. */
  word: string;
  beta: boolean;
  entries: ReportedChange[];
}

export const NOT_COMPARED = 'The hand-written C API was not compared.';

/** The most important section comes first. */
const SECTIONS = [
  ['breaking', 'Breaking changes', 'breaking'],
  ['changed', 'Compatible changes', 'changed'],
  ['added', 'Added', 'added'],
  ['promoted', 'Beta API turned stable', 'newly stable'],
  ['docs', 'Docs only', 'docs only'],
  ['beta-removed', 'Beta API: removed', 'removed'],
  ['beta-changed', 'Beta API: changed', 'changed'],
  ['beta-added', 'Beta API: added', 'added'],
  ['beta-docs', 'Beta API: docs only', 'docs only'],
] as const;

/** The sections that have entries. */
export function sectionsOf(changes: readonly ReportedChange[]): Section[] {
  const byId = Map.groupBy(changes, sectionIdOf);
  return SECTIONS.flatMap(([id, title, word]) => {
    const entries = byId.get(id);
    return entries ? { id, title, word, beta: id.startsWith('beta-'), entries } : [];
  });
}

function sectionIdOf({ breaking, beta, promoted, change, renamedTo }: ReportedChange): (typeof SECTIONS)[number][0] {
  if (breaking) return 'breaking';
  if (beta) return `beta-${renamedTo ? 'changed' : change}`;
  if (promoted && change !== 'docs') return 'promoted';
  return change === 'removed' ? 'breaking' : change;
}

/** Such as `Stable API: 2 breaking, 5 added. Beta API: 1 changed.` With `notCompared`, it speaks of Eolian alone. */
export function summarize(changes: readonly ReportedChange[], notCompared?: string): string {
  if (notCompared !== undefined) {
    const ofEolian = changes.length === 0 ? 'No changes in Eolian.' : `In Eolian: ${summarize(changes)}`;
    return `${NOT_COMPARED} ${ofEolian}`;
  }
  if (changes.length === 0) return 'No API changes.';
  const sections = sectionsOf(changes);
  const countsOf = (beta: boolean): string[] =>
    sections.filter((section) => section.beta === beta).map(({ word, entries }) => `${entries.length} ${word}`);
  const stable = [...(sections[0]?.id === 'breaking' ? [] : ['nothing breaking']), ...countsOf(false)];
  const beta = countsOf(true);
  return `Stable API: ${stable.join(', ')}.${beta.length > 0 ? ` Beta API: ${beta.join(', ')}.` : ''}`;
}

/** Such as `method removed`. */
export function labelOf({ kind, change, renamedTo }: Pick<ReportedChange, 'kind' | 'change' | 'renamedTo'>): string {
  const noun = isCKind(kind) ? cKindWord(kind) : isMemberKind(kind) ? kind : DECLARATION_WORDS[kind].one;
  return `${noun} ${renamedTo ? 'renamed' : change}`;
}

/** Splits the text of a reason into prose and the code that stands between backticks. */
export function spansOf(text: string): { text: string; code: boolean }[] {
  return text
    .split('`')
    .map((part, index) => ({ text: part, code: index % 2 === 1 }))
    .filter((span) => span.text !== '');
}
