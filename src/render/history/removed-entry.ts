/** One removed name: how it looked last, and what became of it. */
import type { Signature } from '../../../eo-loader/diff/types.ts';
import type { EolianSymbol } from '../../project/catalogue/eolian-symbols.ts';
import { findOwn, findReachable, signatureOf } from '../../project/history/items.ts';
import { urlOfItem } from '../../project/history/removed.ts';
import { successorsIn } from '../../project/history/successors.ts';
import type { Evidence, History, Removed, Step } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { labelOf } from '../changes/sections.ts';
import { highlight } from '../highlight/highlight.ts';
import { paragraph } from '../page/blocks.ts';
import { wrapPrototype } from '../page/code.ts';
import { code, joined, link, present, type Badge, type Code, type Text } from '../page/text.ts';
import type { Member } from '../page/types.ts';

const EVIDENCE: Record<Evidence, string> = {
  'eolian-name': 'the same Eolian name',
  'c-name': 'the same C name',
  'member-name': 'the same member name',
  'signature-and-doc': 'the same signature and summary',
  members: 'many of the same members',
  'summary-and-members': 'nearly the same summary, and some of the same members',
};

export function removedEntry(project: Project, history: History, entry: Removed): Member {
  const { name, kind, cNames, summary, url, item, onlyInC } = entry;
  const signature = signatureOf(item);
  const what = onlyInC ? 'C name removed' : labelOf({ kind, change: 'removed' });
  // The current sources have no label of their own.
  const when = entry.step === history.steps.at(-1) ? `after ${entry.lastSeen}` : `in ${entry.release}`;
  return {
    id: url.slice(url.indexOf('#') + 1),
    kind,
    name,
    cNames,
    badges: present<Badge>([
      { kind: 'badge', text: `${what} ${when}`, color: 'red' },
      item.beta && { kind: 'badge', text: 'was beta', color: 'amber' },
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

function fateOf({ names }: Project, history: History, { item, step, cNames, onlyInC }: Removed): Text {
  const linkTo = (target: EolianSymbol): Text => code(link(target.name, urlOfItem(history, names, target)));
  const { api } = step.after;
  if (!findReachable(api, item) && findReachable(api.whole, item)) {
    return 'It turned into beta API, which this site leaves out.';
  }
  const successor = successorsIn(step).get(item);
  if (!successor) {
    return onlyInC && [findOwn(api, item) ? linkTo(item) : code(item.name), ' lost ', codeList(cNames), '.'];
  }
  const newer = successor.item;
  const newCNames = newer.cNames.filter((cName) => !item.cNames.includes(cName));
  const last = lastSuccessor(history.steps.slice(history.steps.indexOf(step) + 1), newer);
  const since = [' That was removed later', last && [', and its place is now taken by ', linkTo(last)], '.'];
  return [
    ['Successor: ', linkTo(newer), ', which has ', EVIDENCE[successor.evidence], '.'],
    // A class has three C names, of which the first two are in everyday use.
    newCNames.length > 0 && [' In C: ', codeList(newCNames.slice(0, 2)), '.'],
    last?.name !== newer.name && since,
  ];
}

function codeList(cNames: readonly string[]): Text {
  return joined(cNames.map(code), ', ');
}

/** Follows an item through the later steps. Gives nothing if it went without a successor. */
function lastSuccessor(steps: readonly Step[], first: EolianSymbol): EolianSymbol | undefined {
  const current = steps.at(-1)?.after.api;
  if (!current || findReachable(current, first)) return first;
  return steps.reduce<EolianSymbol | undefined>(
    (item, step) => item && (findReachable(step.after.api, item) ?? successorsIn(step).get(item)?.item),
    first,
  );
}
