/** Makes one list of the changes to Eolian and to hand-written C, as reports and pages show it. */
import { breaks, code, codeList, keeps } from '../../../eo-loader/diff/findings.ts';
import { GONE } from '../../../eo-loader/diff/diff.ts';
import type { Reason, TargetedChange } from '../../../eo-loader/diff/types.ts';
import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { memoize, memoizePairs } from '../../core/memoize.ts';
import { URLS } from '../../core/urls.ts';
import { compareItems } from '../c-changes/compare-items.ts';
import type { CChange } from '../c-changes/diff.ts';
import type { CModel, CModelItem } from '../c-changes/model.ts';
import { scopeOf } from '../c-changes/scope.ts';
import { parseCDeclaration } from '../c-syntax/parse.ts';
import type { EolianSymbol } from '../catalogue/eolian-symbols.ts';
import { cModelOf } from '../doxygen/c-model.ts';
import { cSuccessorsIn } from '../history/c-successors.ts';
import { allItems, itemsByCName, itemsOf } from '../history/items.ts';
import { cChangesIn } from '../history/steps.ts';
import { successorsIn } from '../history/successors.ts';
import type { Release, Step } from '../history/types.ts';
import { isDeclaredByHand, isSurelyGone, type Today } from './c-fate.ts';
import { locate } from './locate.ts';
import type { ReportedChange } from './report.ts';

/** The changes of a step, sorted by name, with their URLs on today's site. */
export const listChanges = memoizePairs((today: Today, step: Step): ReportedChange[] => {
  const inEolian = step.diff.all().map((change) => judgedForC(today, step, change));
  const inC = cChangesIn(step).flatMap((change) => withoutEolianNames(today, step, change));
  return withRenames(step, [...inEolian, ...inC]).toSorted(
    (a, b) => compareText(a.name, b.name) || compareText(a.kind, b.kind),
  );
});

/** Says why the hand-written C of a step is not compared. There is no reason if it is, or if neither side has any. */
export function whyCIsNotCompared({ before, after }: Step, hasC = false): string | undefined {
  if ((before.c && after.c) || (!before.c && !after.c && !hasC)) return undefined;
  const side = before.c ? 'The newer side has no' : after.c ? 'The older side has no' : 'Neither side has a';
  return `${side} C API to read. That needs ${code('--doxyfile')}, or a site or a model that was made with the C API.`;
}

const keyOf = ({ kind, name }: { kind: string; name: string }): string => `${kind} ${name}`;
const itemsByKey = memoize(({ api }: Release) => new Map(allItems(api).map((item) => [keyOf(item), item])));

/** The Eolian sources cannot tell whether C code breaks when a name leaves them, as a header may still declare it. */
function judgedForC(today: Today, step: Step, change: TargetedChange): ReportedChange {
  const entry = locate(today.api, today.names, change);
  const item = change.reasons.includes(GONE) ? itemsByKey(step.before).get(keyOf(change)) : undefined;
  if (!item) return entry;
  const cNames = item.member ? item.cNames : itemsOf(item.declaration).flatMap((each) => each.cNames);
  const withReasons = (...reasons: Reason[]): Reason[] => [
    ...reasons,
    ...entry.reasons.filter((each) => each !== GONE),
  ];
  const after = step.after.c && scopeOf(step.after.c);
  const living = cNames.filter((cName) => after?.find(cName)?.url !== undefined || isDeclaredByHand(today, cName));
  if (living.length > 0 && living.length === cNames.length) {
    const shown = item.member ? living : living.slice(0, 1);
    const differences = shown.flatMap((cName) => differencesOfFunction(step.after.c, item, cName, 'after'));
    const reasons = withReasons(
      ...differences,
      keeps(`It leaves Eolian, and hand-written C still declares ${codeList(shown)}.`),
    );
    const url = today.names.byCName(shown[0] ?? '')?.url;
    const breaking = entry.breaking && differences.length > 0;
    return {
      ...entry,
      change: 'changed',
      breaking,
      reasons,
      url: url?.startsWith(URLS.handWrittenC) ? url : undefined,
    };
  }
  const gone = cNames.filter((cName) => !living.includes(cName) && isSurelyGone(today, cName, item));
  const isOfGeneratedStruct = item.kind === 'field' && cNames.length === 0 && !item.declaration.extern;
  if (gone.length === 0 && !isOfGeneratedStruct) return entry;
  const subject = gone.length === cNames.length ? 'it' : codeList(gone.slice(0, 2));
  return { ...entry, reasons: withReasons(breaks(`Code that uses ${subject} no longer builds.`)) };
}

/** What breaks where a function is generated on one side, and written by hand on the side `inC`. */
function differencesOfFunction(
  model: CModel | undefined,
  symbol: EolianSymbol,
  cName: string,
  inC: 'before' | 'after',
): Reason[] {
  const scope = model && scopeOf(model);
  const byHand = scope?.find(cName);
  const declaration = symbol.signature.split('\n').find((line) => line.includes(`${cName}(`));
  if (!scope || byHand?.kind !== 'c-function' || !declaration) return [];
  const generated: CModelItem = { ...byHand, declaration, tree: parseCDeclaration(declaration, cName) };
  const items = inC === 'after' ? { before: generated, after: byHand } : { before: byHand, after: generated };
  return compareItems({ before: scope, after: scope }, items).filter(({ incompatible }) => incompatible);
}

/** A name that Eolian generates has its entry there. One that comes to Eolian is neither removed nor new. */
function withoutEolianNames(today: Today, step: Step, { items, ...change }: CChange): ReportedChange[] {
  const cName = items.before?.kind === 'c-field' || items.after?.kind === 'c-field' ? '' : change.name;
  const [was, is] = [step.before, step.after].map(({ api }) => itemsByCName(api).get(cName));
  if (was && (change.change === 'added' || !was.declaration.extern)) return [];
  if (is && !is.declaration.extern && !items.after) {
    const differences = differencesOfFunction(step.before.c, is, cName, 'before');
    const reasons = [...differences, keeps(`It is now generated from ${code(is.name)}.`)];
    const breaking = change.breaking && differences.length > 0;
    const after = { eolian: '', c: is.signature };
    return [{ ...change, change: 'changed', breaking, reasons, after, url: today.names.byCName(cName, 'eolian')?.url }];
  }
  if (is && !is.declaration.extern && !items.before) return [];
  const model = cModelOf(today);
  const current = model && scopeOf(model).counterpartOf((items.after ?? items.before) as CModelItem);
  const isBack = change.change === 'removed' && (current !== undefined || today.names.byCName(cName) !== undefined);
  const reasons = isBack ? [breaks('This release does not have it, though a later one does.')] : change.reasons;
  return [{ ...change, reasons, url: current?.url }];
}

/** Joins a removed and an added entry, where the one is the successor of the other. */
function withRenames(step: Step, changes: ReportedChange[]): ReportedChange[] {
  const added = new Map(changes.filter(({ change }) => change === 'added').map((entry) => [keyOf(entry), entry]));
  if (added.size === 0 || !changes.some(({ change }) => change === 'removed')) return changes;
  const pairs = [...successorsIn(step), ...cSuccessorsIn(step)];
  const successors = new Map(pairs.map(([older, { item }]) => [keyOf(older), keyOf(item)]));
  const joined = new Set<ReportedChange>();
  const renamed = changes.map((entry) => {
    const newer = entry.change === 'removed' ? added.get(successors.get(keyOf(entry)) ?? '') : undefined;
    // Two names that merge into one are not both renamed, and a new entry that breaks has more to say.
    if (!newer || joined.has(newer) || (newer.breaking && !entry.breaking)) return entry;
    joined.add(newer);
    const reasons = [breaks(`It is renamed to ${code(newer.name)}.`), ...entry.reasons.filter((each) => each !== GONE)];
    return { ...entry, reasons, after: newer.after, url: newer.url, renamedTo: { name: newer.name, kind: newer.kind } };
  });
  return renamed.filter((entry) => !joined.has(entry));
}
