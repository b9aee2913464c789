/** Lists the changes between two versions of a hand-written C API. */
import { breaks, classifyChange, compareBeta, compareFlag, keeps, mapPair } from '../../../eo-loader/diff/findings.ts';
import type { Finding, Pair } from '../../../eo-loader/diff/findings.ts';
import type { DocChange, Reason, Signature } from '../../../eo-loader/diff/types.ts';
import { memoizePairs } from '../../core/memoize.ts';
import type { ReportedChange } from '../changes/report.ts';
import { compareItems } from './compare-items.ts';
import { isAggregate, type CModel, type CModelItem } from './model.ts';
import { scopeOf, type CScope } from './scope.ts';

export interface CChange extends ReportedChange {
  items: Partial<Pair<CModelItem>>;
}

/** The newer model comes first because the result is kept for as long as that one lives. */
const changesTo = memoizePairs((after: CModel, before: CModel): CChange[] => {
  const scopes = mapPair({ before, after }, scopeOf);
  const [older, newer] = [listedItems(scopes.before), listedItems(scopes.after)];
  const kept = new Set(older.map((item) => scopes.after.counterpartOf(item)));
  const all = [
    ...older.flatMap((item) => diffOlder(scopes, item)),
    ...newer.flatMap((item) => (kept.has(item) ? [] : diffNewer(scopes, item))),
  ];
  // A whole enum that comes or goes is one entry, as in Eolian.
  const wholes = new Set(all.flatMap(({ kind, name, change }) => (kind === 'c-enum' ? `${change} ${name}` : [])));
  return all.filter(({ change, items }) => {
    return (
      change === 'changed' || change === 'docs' || !wholes.has(`${change} ${(items.before ?? items.after)?.owner}`)
    );
  });
});

export function diffCModels({ before, after }: Pair<CModel>): CChange[] {
  return changesTo(after, before);
}

/** A field is compared with its struct. Of a name that is declared several times, only the first counts. */
function listedItems(scope: CScope): CModelItem[] {
  return scope.model.items.filter(
    (item) => item.url !== undefined && item.kind !== 'c-field' && scope.counterpartOf(item) === item,
  );
}

function diffOlder(scopes: Pair<CScope>, before: CModelItem): CChange[] {
  const after = scopes.after.counterpartOf(before);
  const isCutOff = before.reached && scopes.after.model.hasHeaders && !after?.reached;
  if (!after && !scopes.after.declares(before.name)) {
    const mayBeTested = before.tree.kind === 'macro' && !before.tree.parameters;
    const text = `Code that uses it no longer builds${mayBeTested ? ', and `#ifdef` takes the other branch' : ''}.`;
    return [cChangeOf(scopes, { before }, [breaks(text)])];
  }
  const reach =
    isCutOff && (after ?? before.kind === 'c-function') ? [breaks('No public header declares it now.')] : [];
  if (!after) {
    const unseen = keeps('It is still declared, but has no entry now, so its declaration is not compared.');
    return [{ ...cChangeOf(scopes, { before }, reach.length > 0 ? reach : [unseen]), change: 'changed' }];
  }
  const items = { before, after };
  const hasFields = before.kind === after.kind && isAggregate(before) && before.kind !== 'c-enum';
  const fields = hasFields ? diffFields(scopes, items) : { reasons: [], changes: [] };
  return [...diffKept(scopes, items, [...reach, ...fields.reasons]), ...fields.changes];
}

function diffNewer(scopes: Pair<CScope>, after: CModelItem): CChange[] {
  const before = scopes.before.counterpartOf(after);
  if (before?.url === undefined && !scopes.before.declares(after.name)) return [cChangeOf(scopes, { after }, [])];
  if (!before && after.kind === 'c-constant') return [];
  const entry = cChangeOf(scopes, { after }, [keeps('It was declared before, and now has an entry.')]);
  return [{ ...entry, change: 'changed' }];
}

function diffKept(scopes: Pair<CScope>, items: Pair<CModelItem>, more: Reason[] = []): CChange[] {
  const { before, after } = items;
  const findings = [
    ...more,
    ...compareItems(scopes, items),
    ...(before.reached && after.reached ? compareBeta(mapPair(items, ({ beta }) => beta === true)) : []),
    ...compareFlag(
      before.deprecated,
      after.deprecated,
      keeps('It is now deprecated.'),
      keeps('It is no longer deprecated.'),
    ),
    ...compareCDocs(items),
  ];
  return findings.length > 0 ? [cChangeOf(scopes, items, findings)] : [];
}

function diffFields(scopes: Pair<CScope>, owners: Pair<CModelItem>): { reasons: Reason[]; changes: CChange[] } {
  const byPath = (scope: CScope, owner: CModelItem): Map<string, CModelItem> =>
    new Map(scope.membersOf(owner).map((field) => [field.name.slice(owner.name.length), field]));
  const fields = { before: byPath(scopes.before, owners.before), after: byPath(scopes.after, owners.after) };
  const isUnion = owners.after.kind === 'c-union';
  const changes = [...new Set([...fields.before.keys(), ...fields.after.keys()])].flatMap((path) => {
    const { before, after } = mapPair(fields, (each) => each.get(path));
    if (before && after) return diffKept(scopes, { before, after });
    if (before) return cChangeOf(scopes, { before }, [breaks('Code that uses it no longer builds.')]);
    // A member of a union, or bits that were padding, may fit in the room that was there.
    const mayFit = isUnion || path.lastIndexOf('.') > 0 || (after?.tree.kind === 'typed' && after.tree.bitWidth);
    const reason = mayFit
      ? keeps('The size of the type may change.')
      : breaks('The size or layout of the struct changes.');
    return cChangeOf(scopes, { after }, [reason]);
  });
  const order = mapPair(fields, (own) =>
    [...own.keys()].filter((path) => fields.before.has(path) && fields.after.has(path)),
  );
  const isReordered = !isUnion && order.before.join() !== order.after.join();
  return { reasons: isReordered ? [breaks('The order of the fields changes, and with it the layout.')] : [], changes };
}

function compareCDocs({ before, after }: Pair<CModelItem>): DocChange[] {
  return [...new Set([...Object.keys(before.docs), ...Object.keys(after.docs)])]
    .map((of) => ({ of, before: before.docs[of] ?? '', after: after.docs[of] ?? '' }))
    .filter((texts) => texts.before !== texts.after);
}

function cChangeOf(scopes: Pair<CScope>, items: Partial<Pair<CModelItem>>, findings: Finding[]): CChange {
  const { before, after } = items;
  const { name, kind } = (after ?? before) as CModelItem;
  const verdict = classifyChange(findings, {
    before: before && before.beta === true,
    after: after && after.beta === true,
  });
  const signatures = {
    before: before && cSignatureOf(scopes.before, before),
    after: after && cSignatureOf(scopes.after, after),
  };
  const breaking = verdict.breaking && !verdict.beta;
  return { name, kind, ...verdict, breaking, ...(verdict.change !== 'docs' && signatures), url: after?.url, items };
}

/** A struct, union or enum is printed with its members. */
export function cSignatureOf(scope: CScope, item: CModelItem): Signature {
  if (!isAggregate(item)) return { eolian: '', c: item.declaration };
  const keyword = item.kind.slice('c-'.length);
  const lines = scope.membersOf(item).map(({ declaration }) => `   ${declaration}${item.kind === 'c-enum' ? ',' : ''}`);
  const isTypedef = item.tree.kind !== 'tag' || item.tree.spelling === 'typedef';
  const head = [isTypedef && 'typedef', keyword, item.tag, '{'].filter(Boolean).join(' ');
  return { eolian: '', c: [head, ...lines, isTypedef ? `} ${item.name};` : '};'].join('\n') };
}
