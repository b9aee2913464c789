/** The folded history of a declaration or member, for its place in the reference. */
import type { Declaration, Member } from '../../../eo-loader/model/types.ts';
import { shortName } from '../../core/dotted.ts';
import type { EolianSymbol } from '../../project/catalogue/eolian-symbols.ts';
import { findOwn, findReachable, itemsOf } from '../../project/history/items.ts';
import { findRemoved, removalOf } from '../../project/history/removed.ts';
import { CURRENT } from '../../project/history/steps.ts';
import { historyOf } from '../../project/history/timeline.ts';
import type { History, HistoryEntry } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { signatureLines } from '../changes/signatures.ts';
import { paragraph } from '../page/blocks.ts';
import { joined, link, present, type Text } from '../page/text.ts';
import type { Block } from '../page/types.ts';

/** Gives nothing without `--release`, or for a member that has only shared the fate of its declaration. */
export function historyBlocks(project: Project, declaration: Declaration, member?: Member): Block[] {
  const { history, api } = project;
  const item = history && findOwn(api, { declaration, member });
  if (!item) return [];
  const entries = historyOf(history, item);
  if (member && tellsNothingNew(history, project, item, entries)) return [];
  const byRelease = new Map(entries.map((entry) => [entry.release, entry]));
  const releases = [...history.steps.map(({ after }) => after).toReversed(), history.steps[0]?.before];
  const blocks = present(releases).flatMap(({ label }) => {
    const entry = byRelease.get(label);
    return [
      ...(entry ? entryBlocks(project, history, item, entry) : []),
      ...(member ? [] : lostMembers(history, project, item, label)),
    ];
  });
  return [{ kind: 'related', blocks: [{ kind: 'fold', title: 'History', blocks, screenOnly: true }] }];
}

function tellsNothingNew(history: History, { api }: Project, member: EolianSymbol, entries: HistoryEntry[]): boolean {
  const declaration = findOwn(api, { declaration: member.declaration });
  const ofOwner = declaration ? historyOf(history, declaration) : [];
  return entries.every(({ release, presence, stability, formerNames = [], signatures }) => {
    const shared = ofOwner.find((each) => each.release === release && each.presence === presence);
    const hasOwnNews = formerNames.length > 0 || (stability !== undefined && stability !== shared?.stability);
    return shared && !signatures && (member.kind === 'field' || !hasOwnNews);
  });
}

function entryBlocks(project: Project, history: History, item: EolianSymbol, entry: HistoryEntry): Block[] {
  const { signatures } = entry;
  const [c = [], eolian = []] = (['c', 'eolian'] as const).map((language) =>
    signatures ? signatureLines(project, signatures, language) : [],
  );
  // A prototype shows most of what the Eolian form would, so the latter is left to the page of changes.
  const isFunction = item.kind === 'method' || item.kind === 'property';
  const shown = (isFunction && c.length > 0 ? [c] : [c, eolian]).filter((lines) => lines.length > 0);
  return [paragraph(sentenceOf(history, item, entry)), ...shown.map((lines): Block => ({ kind: 'diff', lines }))];
}

function sentenceOf(history: History, item: EolianSymbol, entry: HistoryEntry): Text {
  const { release, url, presence, formerNames = [], stability, signatures } = entry;
  const former = joined(
    formerNames.map((name) => link(name, findRemoved(history, name)?.url)),
    ', ',
  );
  const asBeta = stability === 'beta' && ' as beta API';
  if (presence === 'oldest') return ['Already in ', release, asBeta, ', the oldest release compared.'];
  if (presence === 'added')
    return ['First seen in ', link(release, url), asBeta, former.length > 0 && [', in place of ', former], '.'];
  const hasMoved = formerNames.every((name) => shortName(name) === shortName(item.name));
  const events = present<Text>([
    presence === 'removed' && 'Removed',
    presence === 'returned' && 'Back again',
    presence === 'renamed' && [hasMoved ? 'Moved from ' : 'Renamed from ', former],
    stability && (stability === 'stable' ? 'Turned stable' : 'Marked beta'),
    signatures && 'Signature changed',
  ]);
  // The current sources may be several releases on, so all that is known is what they came after.
  const [preposition, label] =
    release === CURRENT ? [' after ', history.steps.at(-1)?.before.label ?? ''] : [' in ', release];
  // Only the first sentence has the link, to keep the page small.
  return joined(
    events.map((event, index) => [event, preposition, index === 0 ? link(label, url) : label, '.']),
    ' ',
  );
}

/** Links the members that went in a release, and have not come back. If there are none, `history.removed` is not needed. */
function lostMembers(history: History, { api }: Project, whole: EolianSymbol, release: string): Block[] {
  const before = history.steps.find(({ after }) => after.label === release)?.before;
  const older = before && findOwn(before.api, whole);
  const links = (older ? itemsOf(older.declaration) : []).flatMap((item) => {
    const removal = findReachable(api, item) ? undefined : removalOf(history, item);
    return removal && item.member && !removal.onlyInC ? link(item.member.name, removal.url) : [];
  });
  return links.length > 0
    ? [
        paragraph([
          `Members removed ${release === CURRENT ? `after ${before?.label}` : `in ${release}`}: `,
          joined(links, ', '),
          '.',
        ]),
      ]
    : [];
}
