/** Which release of Eolian sources were written for, so that rules that did not yet exist stay quiet. */
import type { Api } from '../model/api.ts';
import { membersOf } from '../model/members.ts';
import type { Class, Declaration } from '../model/types.ts';

/** The first release of each set of rules, by its minor number. */
export const ERA = { v1_18: 18, v1_23: 23, v1_24: 24 } as const;
export type Era = (typeof ERA)[keyof typeof ERA];

/** No stand-in for the root class has all of these. */
const ROOT_MEMBERS = ['parent', 'provider_register', 'composite_attach', 'event_callback_forwarder_priority_add'];

/**
 * Old syntax gives itself away, but 1.23 has today's. A library's own `@since` says nothing of EFL's version, so the
 * evidence is the EFL that the sources are part of or include: Eolian is released with it. Without one, all rules hold.
 */
export function findEra(api: Api): (declaration: Pick<Declaration, 'lax'>) => Era {
  const root = api.getClass('Efl.Object');
  const era = root ? eraOfEfl(root, api) : ERA.v1_24;
  return ({ lax }) => (lax ? ERA.v1_18 : era);
}

function eraOfEfl(root: Class, api: Api): Era {
  if (root.lax) return ERA.v1_18;
  const isReal = ROOT_MEMBERS.every((wanted) => root.members.some(({ name }) => name === wanted));
  // After 1.23, `parent` became a construction property. Versions in the docs settle any doubt about when.
  const isLater = (): boolean => root.constructors.length > 0 || api.model.declarations.some(isEflAfter123);
  return isReal && !isLater() ? ERA.v1_23 : ERA.v1_24;
}

function isEflAfter123(declaration: Declaration): boolean {
  if (!declaration.name.startsWith('Efl.')) return false;
  return [declaration, ...membersOf(declaration)].some(({ since }) => (eflMinorOf(since) ?? 0) > ERA.v1_23);
}

/** The N of `1.N`. */
export function eflMinorOf(version: string | undefined): number | undefined {
  const minor = /^1\.(\d+)/.exec(version ?? '')?.[1];
  return minor === undefined ? undefined : Number(minor);
}
