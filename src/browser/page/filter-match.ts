/** Decides whether typed text matches an item's names, however each side spells them. */

export interface FilterKeys {
  /** The item's own Eolian and C names. A typed word may match any part of them. */
  names: string[];
  /** The same names after their class or namespace. Only a typed word with several parts is compared with them. */
  fullNames: string[];
  /** The item's kind, badges and namespace, which match only as whole words. */
  tags: string[];
}

/** `Efl.Ui.Button`, `EFL_UI_BUTTON` and `EflUiButton` all give `efl_ui_button`. */
export function filterSpelling(name: string): string {
  return name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_');
}

/** Gives a test that passes if each typed word matches. There is none if the text has no word. */
export function filterTestFor(typed: string): ((keys: FilterKeys) => boolean) | undefined {
  // What surrounds a pasted name is no part of it: `@Name`, `name()`, `event:name`.
  const tests = typed
    .split(/[\s:;()@$&*`'"“”]+/)
    .map(filterSpelling)
    .filter((word) => /[^_]/.test(word))
    .map(wordTest);
  return tests.length > 0 ? (keys) => tests.every((test) => test(keys)) : undefined;
}

function wordTest(word: string): (keys: FilterKeys) => boolean {
  // From the start of a part, separators do not count, so `progressbar` and `progress_bar` match each other.
  const pattern = new RegExp(`${word}|(?<![^_])${[...word.replaceAll('_', '')].join('_?')}`);
  const isIn = (names: readonly string[]): boolean => names.some((name) => pattern.test(name));
  const hasParts = /[^_]_/.test(word);
  return ({ names, fullNames, tags }) => isIn(names) || tags.includes(word) || (hasParts && isIn(fullNames));
}
