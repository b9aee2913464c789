import type { Api } from '../model/api.ts';
import { isClass, visibleMembers } from '../model/members.ts';
import type { Declaration } from '../model/types.ts';
import { compareText } from '../source/diagnostic.ts';
import { cNameOf, indexCNames, type Renaming } from './c-names.ts';
import { areComparable, compareDeclarations } from './declarations.ts';
import { breaks, code, classifyChange, keeps, mapPair, type Pair } from './findings.ts';
import { diffMembers, targetOf, type Comparison } from './member-changes.ts';
import { diffOverrides } from './overrides.ts';
import { declarationSignature } from './signatures.ts';
import type { Reason, Signature, TargetedChange } from './types.ts';

/** This says nothing of C, because a hand-written header may still declare the name. */
export const GONE: Reason = breaks('It is gone from the Eolian API.');

/**
 * Lists the changes between two APIs, sorted by name, one for each name and kind. Included declarations are ignored.
 */
export function diffApis(before: Api, after: Api): TargetedChange[] {
  return new ApiDiff(before, after).all();
}

/** Compares each declaration when it is first asked for, so that one page does not pay for the whole API. */
export class ApiDiff {
  readonly #comparison: Comparison;
  readonly #found = new Map<string, TargetedChange[]>();

  constructor(before: Api, after: Api) {
    let ownersByCName: Map<string, string> | undefined;
    this.#comparison = {
      apis: { before, after },
      explainRemoval: (cNames) => [describeRemoval(cNames, (ownersByCName ??= indexCNames(after)))],
    };
  }

  /** The changes to one declaration and to its members. */
  of(name: string): TargetedChange[] {
    let changes = this.#found.get(name);
    if (!changes) this.#found.set(name, (changes = diffDeclaration(this.#comparison, name)));
    return changes;
  }

  all(): TargetedChange[] {
    const { before, after } = this.#comparison.apis;
    const names = new Set([...before.declarations, ...after.declarations].map(({ name }) => name));
    const changes = [...names].flatMap((name) => this.of(name));
    return changes.toSorted((a, b) => compareText(a.name, b.name) || compareText(a.kind, b.kind));
  }
}

function diffDeclaration(comparison: Comparison, name: string): TargetedChange[] {
  const { before, after } = mapPair(comparison.apis, (api) => (api.get(name)?.included ? undefined : api.get(name)));
  if (before) return after ? diffKept(comparison, { before, after }) : [diffRemoved(comparison, before)];
  return after ? [diffAdded(after)] : [];
}

function describeRemoval(cNames: Iterable<string>, ownersByCName: ReadonlyMap<string, string>): Reason {
  for (const cName of cNames) {
    const newOwner = ownersByCName.get(cName);
    if (newOwner)
      return breaks(`The Eolian name is gone, and the C name ${code(cName)} now belongs to ${code(newOwner)}.`);
  }
  return GONE;
}

function diffRemoved({ explainRemoval }: Comparison, declaration: Declaration): TargetedChange {
  const { name, kind, beta } = declaration;
  const reasons = [...explainRemoval([cNameOf(declaration)]), ...countMembers('had', declaration)];
  const verdict = classifyChange(reasons, { before: beta === true, after: undefined });
  return { name, kind, ...verdict, before: declarationSignature(declaration, true) };
}

function diffAdded(declaration: Declaration): TargetedChange {
  const { name, kind, beta } = declaration;
  const verdict = classifyChange(countMembers('has', declaration), { before: undefined, after: beta === true });
  return { name, kind, ...verdict, after: declarationSignature(declaration, true), target: { declaration: name } };
}

function countMembers(verb: string, declaration: Declaration): Reason[] {
  const count = isClass(declaration) ? visibleMembers(declaration).length : 0;
  return count > 0 ? [keeps(`It ${verb} ${count} ${count === 1 ? 'member' : 'members'}.`)] : [];
}

function diffKept(comparison: Comparison, declarations: Pair<Declaration>): TargetedChange[] {
  const { before, after } = declarations;
  const isOpaque = [before, after].some((each) => each.kind === 'struct' && each.opaque);
  const hasMembers = areComparable(declarations) && !isOpaque;
  const { changes, renamings } = hasMembers ? diffMembers(comparison, declarations) : { changes: [], renamings: [] };
  const overrides = isClass(before) && isClass(after) ? diffOverrides(comparison.apis, { before, after }) : [];
  const findings = [...compareDeclarations(comparison.apis, declarations), ...explainRenamings(renamings)];
  if (findings.length === 0) return [...changes, ...overrides];

  const verdict = classifyChange(
    findings,
    mapPair(declarations, ({ beta }) => beta === true),
  );
  const signatureOf = (side: keyof Pair<unknown>): Signature => {
    const { eolian, c } = declarationSignature(declarations[side], !hasMembers);
    return { eolian, c: [c, ...renamings.map((renaming) => renaming[side])].join('\n') };
  };
  const own: TargetedChange = {
    name: after.name,
    kind: after.kind,
    ...verdict,
    ...(verdict.change !== 'docs' && { before: signatureOf('before'), after: signatureOf('after') }),
    target: { declaration: after.name },
    affected: renamings.map(({ members }) => targetOf(after, members.after)),
  };
  return [own, ...changes, ...overrides];
}

/** A changed prefix renames many members at once, so it is reported once, on the declaration. */
function explainRenamings(renamings: readonly Renaming[]): Reason[] {
  const stable = renamings.find(({ members }) => !members.before.beta);
  const example = stable ?? renamings[0];
  if (!example) return [];
  const change = `${code(example.before)} becomes ${code(example.after)}`;
  const whose = stable ? 'members' : 'beta members';
  const text =
    renamings.length === 1
      ? `The C name of one of its ${whose} changes: ${change}.`
      : `${renamings.length} C names of its ${whose} change: ${change}, and so on.`;
  return [stable ? breaks(text) : keeps(text)];
}
