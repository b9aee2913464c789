import { reach } from './graph.ts';
import { addTo } from './groups.ts';
import { isClass, membersOf, visibleMembers } from './members.ts';
import { findNearestOverrides, type NearestOverride } from './nearest-overrides.ts';
import type { Class, ClassMember, Declaration, Member, Model } from './types.ts';

/** The members that a class inherits from one ancestor, which declares them. */
export interface InheritedGroup {
  owner: Class;
  members: ClassMember[];
}

/** Look-ups over a model. The hierarchy is worked out on first use, as it can be far larger than the model. */
export class Api {
  readonly model: Model;
  /** The declarations to document: all but the included ones. Sorted by name. */
  readonly declarations: readonly Declaration[];
  /** The full API, if this one is a filtered part of it, such as the stable part. Otherwise this API itself. */
  readonly whole: Api;
  readonly #byName: Map<string, Declaration>;
  readonly #members = new Map<Declaration, Map<string, Member[]>>();
  readonly #bases = new Map<Class, Class[]>();
  readonly #ancestors = new Map<Class, Class[]>();
  #children: Map<string, Class[]> | undefined;

  constructor(model: Model, whole?: Api) {
    this.whole = whole ?? this;
    this.model = model;
    this.declarations = model.declarations.filter(({ included }) => !included);
    this.#byName = new Map(model.declarations.map((declaration) => [declaration.name, declaration]));
  }

  /** Finds a declaration by its full name, also among the included ones. */
  get(name: string): Declaration | undefined {
    return this.#byName.get(name);
  }

  getClass(name: string): Class | undefined {
    const found = this.#byName.get(name);
    return found && isClass(found) ? found : undefined;
  }

  /** Finds a member that `owner` itself declares. Inherited members are not searched. */
  getMember(owner: string, kind: Member['kind'], name: string): Member | undefined {
    const found = this.#byName.get(owner);
    if (!found) return undefined;
    let members = this.#members.get(found);
    if (!members) {
      this.#members.set(found, (members = new Map()));
      for (const member of membersOf(found)) addTo(members, member.name, member);
    }
    return members.get(name)?.find((member) => member.kind === kind);
  }

  /** Lists the parent and then the extensions. Unknown classes are left out. */
  bases(of: Class): readonly Class[] {
    let found = this.#bases.get(of);
    if (!found) {
      const uses = of.parent ? [of.parent, ...of.extensions] : of.extensions;
      this.#bases.set(of, (found = uses.map(({ name }) => this.getClass(name)).filter((base) => base !== undefined)));
    }
    return found;
  }

  /** Every class that this one inherits, once each, depth first. `requires` does not count. */
  ancestors(of: Class): readonly Class[] {
    let found = this.#ancestors.get(of);
    if (!found) this.#ancestors.set(of, (found = reach(of, (next) => this.bases(next))));
    return found;
  }

  /** Lists the classes that have this one as their parent or as an extension, sorted by name. */
  children(of: Class): readonly Class[] {
    if (!this.#children) {
      this.#children = new Map();
      for (const child of this.model.declarations.filter(isClass)) {
        for (const { name } of new Set(this.bases(child))) addTo(this.#children, name, child);
      }
    }
    return this.#children.get(of.name) ?? [];
  }

  /** Every class that inherits this one, once each, depth first. */
  descendants(of: Class): Class[] {
    return reach(of, (next) => this.children(next));
  }

  /** Lists the members that a class inherits and does not override, grouped by ancestor. Private ones are left out. */
  inherited(of: Class): InheritedGroup[] {
    const replaced = new Set<Member | undefined>(
      of.overrides.map(({ owner, kind, name }) => this.getMember(owner, kind, name)),
    );
    return this.ancestors(of)
      .map((owner) => ({ owner, members: visibleMembers(owner).filter((member) => !replaced.has(member)) }))
      .filter(({ members }) => members.length > 0);
  }

  /**
   * Maps each method and property that an ancestor overrides to the nearest such ancestor, and to the nearest docs
   * that overrides have of their own. Call it once for a class: it reads every override of every ancestor.
   */
  nearestOverrides(of: Class): Map<Member, NearestOverride> {
    return findNearestOverrides(this, of);
  }
}
