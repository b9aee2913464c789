/** What a query that is no name may stand for: a pasted line of C, or a name made up from a class's. */
import { keyOf, MATCH } from './match.ts';
import { ancestorsOf, type NameMatch, type SearchIndex } from './search-index.ts';

/** Better than a typo, since every letter is accounted for. */
const EXPLAINED = MATCH.typo - 0.25;
/** Worse than every way to match. */
const LAST_RESORT = MATCH.none - 0.1;

/** The C names in a prototype or a statement: what is called, then the others from left to right. */
export function matchLineOfC(index: SearchIndex, text: string): NameMatch[] {
  if (!/[(*;=]/.test(text)) return [];
  const words = [...(text.match(/\w+(?= ?\()/g) ?? []), ...(text.match(/\w+/g) ?? [])];
  return [...new Set(words.filter((word) => /[^_]_|_[^_]/.test(word)))].flatMap((matched, place) =>
    index
      .spelledWith([keyOf(matched).folded])
      .filter(({ keys }) => keys.some((key) => key.text === matched))
      .map((candidate) => ({ candidate, matched, score: EXPLAINED + place / 1000 })),
  );
}

/**
 * A class's name and more. `efl_ui_button_text_set` is what the class inherits as `text`, `efl_ui_button.eo.h` is
 * its header, and `efl_ui_button_add` would make one. Failing those, members that start alike and the class itself are where to look.
 */
export function matchUnderClass(index: SearchIndex, name: string): NameMatch[] {
  if (name.includes(' ')) return [];
  const { folded } = keyOf(name);
  const [cls] = [...index.classes.values()]
    .filter(({ keys: [key] }) => folded.startsWith(key.folded))
    .toSorted((a, b) => b.keys[0].folded.length - a.keys[0].folded.length);
  if (!cls) return [];
  const rest = folded.slice(cls.keys[0].folded.length - 1);
  const isClassItself = /^_(?:add|new|protected|eo(?:_legacy)?(?:_[ch])?)_$/.test(rest);
  const isEvent = name === name.toUpperCase() && rest.startsWith('_event_');
  const wanted = isEvent ? rest.slice('_event'.length) : rest.replace(/(?<=._)[gs]et_$/, '');
  return [cls, ...[cls, ...ancestorsOf(index, cls)].flatMap(({ members }) => members)].flatMap(
    (candidate): NameMatch | [] => {
      const { entry, owner, keys } = candidate;
      const hit = { candidate, matched: entry.name };
      if (candidate === cls) return { ...hit, score: isClassItself ? EXPLAINED : LAST_RESORT };
      if (isEvent !== (entry.kind === 'event')) return [];
      const own = keys[0].folded.slice(keys[0].parts.lastIndexOf('.'));
      if (own === wanted) return { ...hit, subclass: owner === cls ? undefined : cls.entry.name, score: EXPLAINED };
      const shared = owner === cls ? sharedWords(own, wanted) : 0;
      return shared > 0 ? { ...hit, score: LAST_RESORT - shared / 100 } : [];
    },
  );
}

/** How many words two folded names start with alike. */
function sharedWords(a: string, b: string): number {
  const [first, second] = [a.split('_').slice(1, -1), b.split('_').slice(1, -1)];
  const differing = first.findIndex((word, index) => word !== second[index]);
  return differing === -1 ? first.length : differing;
}
