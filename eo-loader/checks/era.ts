/** Finds the release of Eolian that sources were written for, so that later rules are not applied to them. */
import type { Api } from '../model/api.ts';
import { membersOf } from '../model/members.ts';
import type { Class, Declaration } from '../model/types.ts';

/** The first release of each set of rules, by its minor number. */
export const ERA = { v1_18: 18, v1_23: 23, v1_24: 24 } as const;
export type Era = (typeof ERA)[keyof typeof ERA];

/** The real `Efl.Object` has all of these members. A small imitation of it, as in tests and examples, does not. */
const ROOT_MEMBERS = ['parent', 'provider_register', 'composite_attach', 'event_callback_forwarder_priority_add'];

/**
 * Sources for 1.22 and earlier are known by their syntax, but 1.23 has today's syntax. For those, the evidence is the
 * EFL that the sources belong to or include, because Eolian is released with EFL. A library's own `@since` versions are
 * not EFL's. If there is no EFL, all rules apply.
 */
export function findEra(api: Api): (declaration: Pick<Declaration, 'lax'>) => Era {
  const root = api.getClass('Efl.Object');
  const era = root ? eraOfEfl(root, api) : ERA.v1_24;
  return ({ lax }) => (lax ? ERA.v1_18 : era);
}

function eraOfEfl(root: Class, api: Api): Era {
  if (root.lax) return ERA.v1_18;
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
