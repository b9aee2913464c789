/** Finds changes of C names. A member's C name depends on the name and prefixes of its declaration. */
import type { Api } from '../model/api.ts';
import { accessorsOf, isClass, visibleMembers } from '../model/members.ts';
import type { Declaration, Member } from '../model/types.ts';
import { mapPair, type Pair } from './findings.ts';

export interface Renaming extends Pair<string> {
  members: Pair<Member>;
}

/** Lists the C names that differ between two versions of a member. */
export function renamingsOf(members: Pair<Member>): Renaming[] {
  const names = mapPair(members, cNamesOf);
  return [...names.before].flatMap(([role, before]) => {
    const after = names.after.get(role);
    return after === undefined || after === before ? [] : [{ before, after, members }];
  });
}

/** Returns a member's C names. The keys are `get` and `set` for a property, and the empty string otherwise. */
export function cNamesOf(member: Member): Map<string, string> {
  if (member.kind === 'property') return new Map(accessorsOf(member).map(([kind, { cName }]) => [kind, cName]));
  const hasName = 'cName' in member && !('scope' in member && member.scope === 'private');
  return new Map(hasName ? [['', member.cName]] : []);
}

/** Returns the name by which C code refers to a declaration. */
export function cNameOf(declaration: Declaration): string {
  return 'cMacro' in declaration && !isClass(declaration) ? declaration.cMacro : declaration.cName;
}

/** Maps each C name to the full Eolian name of its declaration or member. */
export function indexCNames(api: Api): Map<string, string> {
  const index = new Map<string, string>();
  for (const declaration of api.declarations) {
    index.set(cNameOf(declaration), declaration.name);
    for (const member of visibleMembers(declaration)) {
      for (const cName of cNamesOf(member).values()) index.set(cName, `${declaration.name}.${member.name}`);
    }
  }
  return index;
}
