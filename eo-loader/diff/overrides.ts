/** Compares the docs of overrides. Which functions a class overrides is not part of its API. */
import type { Doc } from '../docstring/types.ts';
import { ACCESSOR_KINDS } from '../model/members.ts';
import type { AccessorOverride, Class, Override } from '../model/types.ts';
import { compareDocs } from './docs.ts';
import { classifyChange, mapPair, type Apis, type Pair } from './findings.ts';
import { ACCESSOR_NAMES } from './functions.ts';
import { targetOf } from './member-changes.ts';
import type { TargetedChange } from './types.ts';

export function diffOverrides(apis: Apis, classes: Pair<Class>): TargetedChange[] {
  const keyOf = ({ kind, name }: { kind: string; name: string }): string => `${kind} ${name}`;
  const overrides = mapPair(classes, (cls) => new Map(cls.overrides.map((override) => [keyOf(override), override])));
  const declared = new Set([...classes.before.members, ...classes.after.members].map(keyOf));
  return [...new Map([...overrides.before, ...overrides.after])].flatMap(([key, override]) => {
    const pair = mapPair(overrides, (byKey) => byKey.get(key));
    const docs = [
      ...compareDocs('description', ownText(pair.before), ownText(pair.after)),
      ...ACCESSOR_KINDS.flatMap((kind) =>
        compareDocs(ACCESSOR_NAMES[kind], ownText(pair.before?.[kind]), ownText(pair.after?.[kind])),
      ),
    ];
    // A member that moved up or down the hierarchy has its entry already.
    if (docs.length === 0 || declared.has(key)) return [];
    const isBeta = isBetaOverride(apis, classes.after, override);
    return {
      name: `${classes.after.name}.${override.name}`,
      kind: override.kind,
      ...classifyChange(docs, { before: isBeta, after: isBeta }),
      target: pair.after ? targetOf(classes.after, override) : { declaration: classes.after.name },
    };
  });
}

function ownText(override: AccessorOverride | undefined): { doc?: Doc } {
  return { doc: override?.docFrom === undefined ? override?.doc : undefined };
}

function isBetaOverride({ after: api }: Apis, cls: Class, { owner, kind, name }: Override): boolean {
  return Boolean(cls.beta ?? api.get(owner)?.beta ?? api.getMember(owner, kind, name)?.beta);
}
