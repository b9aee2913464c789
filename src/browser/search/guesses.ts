/** What a query that is no name may stand for: a pasted line of C, or a name made up from a class's. */
import { reach } from '../../../eo-loader/model/graph.ts';
import { keyOf, MATCH } from './match.ts';
import type { Candidate, Scored, SymbolIndex } from './rank.ts';

/** Better than a typo, since every letter is accounted for. */
const EXPLAINED = MATCH.typo - 0.25;
/** Worse than every way to match. */
const LAST_RESORT = MATCH.none - 0.1;

/** The C names in a prototype or a statement: what is called, then the others from left to right. */
export function matchLineOfC(candidates: readonly Candidate[], text: string): Scored[] {
  if (!/[(*;=]/.test(text)) return [];
  const words = [...(text.match(/\w+(?= ?\()/g) ?? []), ...(text.match(/\w+/g) ?? [])];
  const wanted = new Set(words.filter((word) => word.includes('_')));
  return candidates
    .flatMap(({ entry }) => {
      const matched = entry.cNames.find((cName) => wanted.has(cName));
      return matched === undefined ? [] : { entry, matched, score: EXPLAINED };
    })
    .toSorted((a, b) => words.indexOf(a.matched) - words.indexOf(b.matched));
}

/**
 * A class's name and more. `efl_ui_button_text_set` is what the class inherits as `text`, and `efl_ui_button.eo.h` is
 * its header. Failing those, members that start alike and the class itself are where to look.
 */
export function matchUnderClass({ classes }: SymbolIndex, candidates: readonly Candidate[], name: string): Scored[] {
  if (name.includes(' ')) return [];
  const { folded } = keyOf(name);
  const [cls] = [...classes.values()]
    .filter(({ keys: [key] }) => folded.startsWith(key.folded))
    .toSorted((a, b) => b.keys[0].folded.length - a.keys[0].folded.length);
  if (!cls) return [];
  const subclass = cls.entry.name;
  const rest = folded.slice(cls.keys[0].folded.length - 1);
  const isClassItself = /^_(?:protected|eo(?:_legacy)?(?:_[ch])?)_$/.test(rest);
  const isEvent = name === name.toUpperCase() && rest.startsWith('_event_');
  const wanted = isEvent ? rest.slice('_event'.length) : rest.replace(/(?<=._)[gs]et_$/, '');
  const ancestors = new Set(reach(subclass, (next) => classes.get(next)?.entry.bases ?? []));
  return candidates.flatMap(({ entry, owner = '', keys: [key] }): Scored | [] => {
    if (entry === cls.entry) return { entry, matched: subclass, score: isClassItself ? EXPLAINED : LAST_RESORT };
    if ((owner !== subclass && !ancestors.has(owner)) || isEvent !== (entry.kind === 'event')) return [];
    const own = key.folded.slice(key.parts.lastIndexOf('.'));
    const matched = entry.name;
    if (own === wanted)
      return { entry, matched, subclass: owner === subclass ? undefined : subclass, score: EXPLAINED };
    const shared = owner === subclass ? sharedWords(own, wanted) : 0;
    return shared > 0 ? { entry, matched, score: LAST_RESORT - shared / 100 } : [];
  });
}

/** How many words two folded names start with alike. */
function sharedWords(a: string, b: string): number {
  const [first, second] = [a.split('_').slice(1, -1), b.split('_').slice(1, -1)];
  const differing = first.findIndex((word, index) => word !== second[index]);
  return differing === -1 ? first.length : differing;
}
