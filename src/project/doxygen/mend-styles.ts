/** Doxygen copies the order of a comment's styles, so `<b>see @p name</b>` gives XML whose tags overlap. */
const STYLE = /^(?:bold|emphasis|computeroutput|underline|strike|s|del|ins|small|center|su(?:b|per)script)$/;
const TAG = /<(\/?)([\w:.-]+)(?:\s[^<>]*?)?(\/?)>/g;

/** Ends each style where the element around it ends, and drops the end tags that are then left over. */
export function mendStyles(xml: string): string {
  const open: string[] = [];
  return xml.replace(TAG, (tag, isEnd: string, name: string, isEmpty: string) => {
    if (!isEnd && !isEmpty) open.push(name);
    if (!isEnd) return tag;
    const index = open.findLastIndex((each) => each === name || !STYLE.test(each));
    if (open[index] !== name) return STYLE.test(name) ? '' : tag;
    return open
      .splice(index)
      .toReversed()
      .map((each) => `</${each}>`)
      .join('');
  });
}
