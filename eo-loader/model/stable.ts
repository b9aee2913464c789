import { Api } from './api.ts';
import { reach } from './graph.ts';
import { isClass } from './members.ts';
import type { Class, Declaration, NameUse } from './types.ts';

/** Returns the stable part of an API. A stable class that is inherited through a beta one is still an ancestor. */
export function withoutBeta(api: Api): Api {
  const stable = api.model.declarations.filter(({ beta }) => !beta);
  const declarations = stable.map((each): Declaration => (isClass(each) ? stableClass(each, api) : each));
  return new Api({ declarations }, api);
}

function stableClass(of: Class, api: Api): Class {
  const isStable = ({ name }: NameUse): boolean => !api.get(name)?.beta;
  const namesStableMember = ({ owner, name }: { owner: string; name: string }): boolean =>
    !api.get(owner)?.beta && !(api.getMember(owner, 'method', name) ?? api.getMember(owner, 'property', name))?.beta;

  const nearestStable = (use: NameUse): NameUse[] => {
    const base = api.getClass(use.name);
    if (!base?.beta) return [use];
    const above = reach(base, (each) => (each.beta ? api.bases(each) : []));
    return above.filter(({ beta }) => !beta).map(({ name }) => ({ name, place: use.place }));
  };
  const isFullClass = ({ name }: NameUse): boolean => ['class', 'abstract'].includes(api.get(name)?.kind ?? 'class');
  const fromParent = of.parent ? nearestStable(of.parent) : [];
  const parent = of.parent && isStable(of.parent) ? of.parent : fromParent.find(isFullClass);
  const extensions = [...fromParent, ...of.extensions.flatMap(nearestStable)].filter(
    ({ name }) => name !== parent?.name,
  );
  const seen = new Set<string>();
  return {
    ...of,
    parent,
    extensions: extensions.filter(({ name }) => !seen.has(name) && seen.add(name)),
    requires: of.requires.filter(isStable),
    composites: of.composites.filter(isStable),
    constructors: of.constructors.filter(namesStableMember),
    members: of.members.filter(({ beta }) => !beta),
    overrides: of.overrides.filter(namesStableMember),
  };
}
