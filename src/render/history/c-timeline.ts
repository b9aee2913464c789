/** The folded history of an entry of the hand-written C API. */
import { memoize } from '../../core/memoize.ts';
import { changeAnchor } from '../../core/urls.ts';
import type { CChange } from '../../project/c-changes/diff.ts';
import { cSuccessorsIn } from '../../project/history/c-successors.ts';
import { itemsByCName } from '../../project/history/items.ts';
import { findRemoved } from '../../project/history/removed.ts';
import { cChangesIn, pageOfChanges, whenOf } from '../../project/history/steps.ts';
import type { History, Step } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { sentenceOfReason } from '../changes/page.ts';
import { signatureLines } from '../changes/signatures.ts';
import { paragraph } from '../page/blocks.ts';
import { code, link, present, type Text } from '../page/text.ts';
import type { Block } from '../page/types.ts';

/** A change to a field or a value belongs to the entry of its struct or enum. Changes to docs are left out. */
const changesByEntry = memoize((step: Step) =>
  Map.groupBy(
    cChangesIn(step).filter(({ change }) => change !== 'docs'),
    ({ name, items }) => (items.after ?? items.before)?.owner ?? name,
  ),
);

const cForerunnersIn = memoize(
  (step: Step) => new Map(Array.from(cSuccessorsIn(step), ([older, { item }]) => [item, older.name])),
);

/** Gives nothing for a name that has been the same in every release, as most have. */
export function cHistoryBlocks(project: Project, cNames: readonly string[]): Block[] {
  const { history } = project;
  const blocks = (history?.steps ?? []).toReversed().flatMap((step) =>
    cNames
      .flatMap((cName) => changesByEntry(step).get(cName) ?? [])
      // The list of changes has such a name under Eolian.
      .filter(({ name }) => !itemsByCName(step.before.api).has(name) && !itemsByCName(step.after.api).has(name))
      .flatMap((change) => (history ? blocksOfChange(project, history, step, change, cNames) : [])),
  );
  return blocks.length > 0
    ? [{ kind: 'related', blocks: [{ kind: 'fold', title: 'History', blocks, screenOnly: true }] }]
    : [];
}

function blocksOfChange(
  project: Project,
  history: History,
  step: Step,
  change: CChange,
  cNames: readonly string[],
): Block[] {
  const { name, kind, items, reasons } = change;
  const url = `${pageOfChanges(step, name, true)}#${changeAnchor(kind, name)}`;
  const subject: Text = !cNames.includes(name) && [code(name), ': '];
  if (change.change === 'added') {
    const former = items.after && cForerunnersIn(step).get(items.after);
    const instead = former && [', in place of ', code(link(former, findRemoved(history, former)?.url))];
    return [paragraph([subject, 'First seen in ', link(step.after.label, url), instead, '.'])];
  }
  const when = link(whenOf(step), url);
  if (change.change === 'removed') return [paragraph([subject, 'Removed ', when, '.'])];
  const lines = signatureLines(project, change, 'c');
  const sentences = reasons.map(({ text }) => [' ', sentenceOfReason(project, text)]);
  return present<Block>([
    paragraph([subject, 'Changed ', when, '.', sentences]),
    lines.length > 0 && { kind: 'diff', lines },
  ]);
}
