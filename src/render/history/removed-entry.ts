/** One removed name: how it looked last, and what became of it. */
import type { Signature } from '../../../eo-loader/diff/types.ts';
import { cSignatureOf } from '../../project/c-changes/diff.ts';
import { scopeOf } from '../../project/c-changes/scope.ts';
import { findReachable, signatureOf } from '../../project/history/items.ts';
import { replacementOf } from '../../project/history/replacement.ts';
import { whenOf } from '../../project/history/steps.ts';
import type { Evidence, Removed } from '../../project/history/types.ts';
import type { Project } from '../../project/project.ts';
import { labelOf } from '../changes/sections.ts';
import { highlight } from '../highlight/highlight.ts';
import { paragraph } from '../page/blocks.ts';
import { wrapPrototype } from '../page/code.ts';
import { code, joined, link, present, type Badge, type Code, type Text } from '../page/text.ts';
import type { Member } from '../page/types.ts';

const EVIDENCE: Record<Evidence, string> = {
  'eolian-name': 'has the same Eolian name',
  'c-name': 'has the same C name',
  'member-name': 'has the same member name',
  'signature-and-doc': 'has the same signature and summary',
  'class-and-doc': 'has the same class and summary',
  members: 'has many of the same members',
  'summary-and-members': 'has nearly the same summary, and some of the same members',
  deprecation: 'its notice of deprecation names',
};

export function removedEntry(project: Project, entry: Removed): Member {
  const { name, kind, cNames, summary, url, item, onlyInC, keptCName } = entry;
  const signature = lastSignatureOf(entry);
  const what = keptCName ? 'left Eolian' : onlyInC ? 'C name removed' : labelOf({ kind, change: 'removed' });
  return {
    id: url.slice(url.indexOf('#') + 1),
    kind,
    name,
    cNames,
    badges: present<Badge>([
      { kind: 'badge', text: `${what} ${whenOf(entry.step)}`, color: keptCName ? undefined : 'red' },
      item.beta && { kind: 'badge', text: 'was beta', color: 'amber' },
    ]),
    meta: [],
    signatures: present([
      signature.c && lastCode(signature, 'c'),
      signature.eolian && !onlyInC && lastCode(signature, 'eolian'),
    ]),
    parameters: [],
    blocks: present([summary, fateOf(project, entry)]).map((text) => paragraph(text)),
  };
}

function lastSignatureOf(entry: Removed): Signature {
  if (entry.origin === 'eolian') return signatureOf(entry.item);
  const { c } = entry.step.before;
  return c ? cSignatureOf(scopeOf(c), entry.item) : { eolian: '', c: '' };
}

/** Types are not linked, since a name may mean something else today. */
function lastCode({ c, eolian }: Signature, language: keyof Signature): Code {
  const text = language === 'c' ? c.split('\n').map(wrapPrototype).join('\n') : eolian.replace(/\n */g, ' ');
  return { kind: 'code', language, text, lines: highlight(text, language === 'c' ? 'c-signature' : 'eolian') };
}

function fateOf(project: Project, entry: Removed): Text {
  const { names } = project;
  const { keptCName, step } = entry;
  if (keptCName) {
    return [
      'C code is not affected: hand-written C declares ',
      code(link(keptCName, names.byCName(keptCName)?.url)),
      '.',
    ];
  }
  if (entry.origin === 'c') return successorOf(project, entry, [entry.name]);
  const { item } = entry;
  if (!findReachable(step.after.api, item) && findReachable(step.after.api.whole, item)) {
    return 'It turned into beta API, which this site leaves out.';
  }
  const url = names.urlOf({
    declaration: item.declaration.name,
    member: item.member?.name,
    memberKind: item.member?.kind,
  });
  const loss = entry.onlyInC && [code(link(item.name, url)), ' lost ', codeList(entry.cNames), '.'];
  return successorOf(project, entry, item.cNames) || loss;
}

function successorOf(project: Project, entry: Removed, oldCNames: readonly string[]): Text {
  const replacement = replacementOf(project, entry);
  if (!replacement) return undefined;
  const { name, url, evidence, through } = replacement;
  const newCNames = replacement.cNames.filter((cName) => cName !== name && !oldCNames.includes(cName));
  const why = through ? [', by way of ', code(through)] : [];
  return [
    ['Successor: ', code(link(name, url)), why, ', which ', EVIDENCE[evidence], '.'],
    // A class has three C names, of which the first two are in everyday use.
    newCNames.length > 0 && [' In C: ', codeList(newCNames.slice(0, 2)), '.'],
  ];
}

function codeList(cNames: readonly string[]): Text {
  return joined(cNames.map(code), ', ');
}
