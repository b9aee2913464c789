/** What the field holds, key by key, while `text` is typed. */
function prefixesOf(text: string) {
  return Array.from(text, (_, end) => text.slice(0, end + 1));
}

/** `text` with each character in turn dropped, changed, preceded by a stray one, or swapped with the next. */
function typosOf(text: string) {
  return Array.from(text).flatMap((character, at) => {
    const [before, after] = [text.slice(0, at), text.slice(at + 1)];
    const swapped = after.slice(0, 1) + character + after.slice(1);
    return [after, `q${after}`, `q${character}${after}`, swapped].map((rest) => before + rest);
  });
}

/** The prefixes of `typed` that do not find `wanted`, and the typos that do not find it first. */
export function spellingsThatMiss(search: (typed: string) => string[], typed: string, wanted: string) {
  return [
    ...prefixesOf(typed).filter((prefix) => !search(prefix).includes(wanted)),
    ...typosOf(typed.replace('()', '')).filter((typo) => search(typo)[0] !== wanted),
  ];
}
