/** Finds the release of Eolian that sources were written for, so that later rules are not applied to them. */
import type { Api } from '../model/api.ts';
import { membersOf } from '../model/members.ts';
import type { Class, Declaration } from '../model/types.ts';
import { CURRENT_SYNTAX, isOldTree, ROOT_CLASSES } from '../syntax/releases.ts';
import type { FileNode } from '../syntax/tree.ts';

/** The first release of each set of rules, by its minor number. */
export const ERA = { v1_18: 18, v1_23: 23, v1_24: 24 } as const;
export type Era = (typeof ERA)[keyof typeof ERA];

/** Parses the included file of this name, such as `eina_types.eot`. */
export type IncludedTree = (fileName: string) => FileNode | undefined;

/** The real `Efl.Object` has all of these members. A small imitation of it, as in tests and examples, does not. */
const ROOT_MEMBERS = ['parent', 'provider_register', 'composite_attach', 'event_callback_forwarder_priority_add'];

/**
 * Eolian is released with EFL, so an included EFL decides. Otherwise sources for 1.22 and earlier are known by their
 * syntax, and those for 1.23 by the EFL that is among them. A library's own `@since` versions are not EFL's. Among old
 * sources, a file in today's syntax is still held to today's rules; among today's, an old file is too.
 */
export function findEra(
  api: Api,
  trees: Iterable<FileNode> | undefined,
  includedTree: IncludedTree | undefined,
): (declarations: readonly Declaration[]) => Era {
  const root = ROOT_CLASSES.map((name) => api.getClass(name)).find(Boolean);
  if (root?.included && root.lax) return () => ERA.v1_18;
  const era = root ? eraOfEfl(root, api) : ERA.v1_24;
  const isOld = trees ? isOldTree([...trees]) : isMostlyLax(api);
  if (root?.included || !isOld || (!root && usesCurrentEfl(api, includedTree))) return () => era;
  return ([first]) => (first && !first.lax ? era : ERA.v1_18);
}

/** Sources may use only types or interfaces of an included EFL, so that its root class is not in the model. */
function usesCurrentEfl(api: Api, includedTree: IncludedTree | undefined): boolean {
  const usesIncludes = api.model.declarations.length > api.declarations.length;
  return usesIncludes && (includedTree?.('efl_object.eo')?.releases.first ?? 0) >= CURRENT_SYNTAX;
}

/** An exported model has no syntax, but its declarations say whether they were taken for old. */
function isMostlyLax({ declarations }: Api): boolean {
  const files = new Map(declarations.map(({ place, lax }) => [place.file, lax]));
  return [...files.values()].filter(Boolean).length * 2 > files.size;
}

function eraOfEfl(root: Class, api: Api): Era {
  const isReal = ROOT_MEMBERS.every((wanted) => root.members.some(({ name }) => name === wanted));
  // After 1.23, `parent` became a constructor. An `@since` that is later than 1.23 also shows a later release.
  const isLater = (): boolean => root.constructors.length > 0 || api.model.declarations.some(isEflAfter123);
  return isReal && !isLater() ? ERA.v1_23 : ERA.v1_24;
}

function isEflAfter123(declaration: Declaration): boolean {
  if (!declaration.name.startsWith('Efl.')) return false;
  return [declaration, ...membersOf(declaration)].some(({ since }) => (eflMinorOf(since) ?? 0) > ERA.v1_23);
}

/** Returns the N of the version `1.N`. */
export function eflMinorOf(version: string | undefined): number | undefined {
  const minor = /^1\.(\d+)/.exec(version ?? '')?.[1];
  return minor === undefined ? undefined : Number(minor);
}
