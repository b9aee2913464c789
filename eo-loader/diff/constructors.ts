import type { Api } from '../model/api.ts';
import type { Class, Constructor } from '../model/types.ts';
import { breaks, code, keeps, mapPair, type Apis, type Pair } from './findings.ts';
import type { Reason } from './types.ts';

/**
 * Compares the `constructors` sections. Entries are matched by name alone, because a member may move to an ancestor.
 */
export function compareConstructors(apis: Apis, classes: Pair<Class>): Reason[] {
  const { before, after } = mapPair(classes, (cls) => new Map(cls.constructors.map((each) => [each.name, each])));
  const dropped = [...before.keys()].filter((name) => !after.has(name));
  const added = [...after.values()].filter(({ name }) => !before.has(name));
  const above = added.length > 0 ? apis.before.ancestors(classes.before).flatMap((cls) => cls.constructors) : [];
  const earlier = (name: string): Constructor | undefined =>
    before.get(name) ?? above.find((each) => each.name === name);
  return [
    ...[...after.values()].flatMap((current) => compareConstructor(apis.after, earlier(current.name), current)),
    ...dropped.map((name) => keeps(`${code(name)} is no longer among its own constructors.`)),
  ];
}

function compareConstructor(api: Api, before: Constructor | undefined, after: Constructor): Reason[] {
  if (before && before.optional === after.optional) return [];
  const name = code(after.name);
  if (after.optional)
    return [keeps(before ? `The constructor ${name} is now optional.` : `Gains the optional constructor ${name}.`)];
  const member = api.getMember(after.owner, 'property', after.name) ?? api.getMember(after.owner, 'method', after.name);
  if (member?.beta) return [keeps(`The beta ${name} is now a required constructor.`)];
  return [breaks(`Making an object now requires the constructor ${name}.`)];
}
