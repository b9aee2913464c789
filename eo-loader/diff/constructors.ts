import type { Api } from '../model/api.ts';
import type { Class, Constructor } from '../model/types.ts';
import { breaks, code, keeps, mapPair, type Apis, type Pair } from './findings.ts';
import type { Reason } from './types.ts';

/** What the maker of an object has to do about a constructor. Nobody has to call beta API. */
type Need = 'optional' | 'beta' | 'required';

/**
 * Compares the class's own constructors, and those of `newAncestors`. Entries are matched by name alone, because a
 * member may move to an ancestor.
 */
export function compareConstructors(apis: Apis, classes: Pair<Class>, newAncestors: readonly string[]): Reason[] {
  const own = mapPair(classes, ({ constructors }) => constructors.map(({ name }) => name));
  const arrived = newAncestors.flatMap((name) => apis.after.getClass(name)?.constructors ?? []);
  const dropped = own.before.filter((name) => !own.after.includes(name));
  const needs = (name: string): Pair<Need | undefined> => ({
    before: needOf(apis.before, classes.before, name),
    after: needOf(apis.after, classes.after, name),
  });
  const inherited = [...new Set([...arrived.map(({ name }) => name), ...dropped])].filter(
    (name) => !own.after.includes(name),
  );
  return [
    ...own.after.flatMap((name) => compareNeeds(name, needs(name))),
    ...inherited.flatMap((name) => compareNeeds(name, needs(name)).filter(({ incompatible }) => incompatible)),
    ...dropped.map((name) => keeps(`${code(name)} is no longer among its own constructors.`)),
  ];
}

/** The nearest entry decides, so a class can make an ancestor's constructor optional. */
function needOf(api: Api, cls: Class, name: string): Need | undefined {
  const isIt = (each: Constructor): boolean => each.name === name;
  const lister = cls.constructors.some(isIt) ? cls : api.ancestors(cls).find((each) => each.constructors.some(isIt));
  const entry = lister?.constructors.find(isIt);
  if (!entry || entry.optional) return entry && 'optional';
  const member = api.getMember(entry.owner, 'property', name) ?? api.getMember(entry.owner, 'method', name);
  return member?.beta || (!cls.beta && api.get(entry.owner)?.beta) ? 'beta' : 'required';
}

function compareNeeds(name: string, { before, after }: Pair<Need | undefined>): Reason[] {
  if (before === after || after === undefined) return [];
  if (after === 'required') return [breaks(`Making an object now requires the constructor ${code(name)}.`)];
  if (after === 'beta')
    return before === 'required' ? [] : [keeps(`The beta ${code(name)} is now a required constructor.`)];
  return [
    keeps(before ? `The constructor ${code(name)} is now optional.` : `Gains the optional constructor ${code(name)}.`),
  ];
}
