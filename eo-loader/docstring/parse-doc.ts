import { problem } from '../source/codes.ts';
import type { Problem } from '../source/diagnostic.ts';
import type { Place, SourceFile } from '../source/source-file.ts';
import type { DocNode } from '../syntax/tree.ts';
import { splitBlocks } from './blocks.ts';
import { joinLines, reflow, type JoinedParagraph } from './reflow.ts';
import { tokenize } from './tokenize.ts';
import type { Doc, DocBlock, DocToken } from './types.ts';

type Report = (place: Place, problem: Problem) => void;

/** Matches whatever could start markup, a URL, a box, a list item or a second paragraph. */
const NOT_PLAIN = /^(?![A-Za-z])|^\w+:\s|[\\$@]|:\/\/|\n[^\S\n]*[-\d\n]/;
const SINCE = /\\?@since(?![\w.])(?:\s+([\w.]+))?/g;

/** Reads a `[[...]]` block. `className` is what `@.name` refers to. References are left for the model to resolve. */
export function parseDoc(source: SourceFile, node: DocNode, className: string | undefined, report: Report): Doc {
  const place = source.placeAt(node.start - 2);
  const written = source.text.slice(node.start, node.end);
  // Most docs are one paragraph of plain words, and need none of the steps below.
  if (!NOT_PLAIN.test(written)) {
    const text = joinLines(written.trimEnd());
    const token: DocToken = { kind: 'text', text, line: place.line, column: place.column + 2 };
    return {
      place,
      text,
      blocks: [{ kind: 'paragraph', number: undefined, tokens: [token] }],
      since: undefined,
    };
  }
  const { raw, since } = takeSince(source, node, report);
  const paragraphs = reflow(raw, node.start);
  const blocksOf = (paragraph: JoinedParagraph): DocBlock[] =>
    splitBlocks(paragraph).map(({ kind, number, start, end }) => {
      const locate = (index: number): Place => source.placeAt(paragraph.offsetOf(start + index));
      return { kind, number, tokens: tokenize(paragraph.text.slice(start, end), locate, className) };
    });
  const only = paragraphs.length === 1 ? paragraphs[0] : undefined;
  const blocks = only ? blocksOf(only) : paragraphs.flatMap(blocksOf);
  let text = only?.text ?? paragraphs.map((paragraph) => paragraph.text).join('\n\n');
  if (text.includes('\\]]')) text = text.replaceAll('\\]]', ']]');
  if (className && text.includes('@.')) text = text.replace(/(?<!\\)@\.(?=[A-Za-z_])/g, `@${className}.`);
  return { place, text, blocks, since };
}

/** Replaces `@since` and its version with spaces, so that any text after it keeps its position. */
function takeSince(source: SourceFile, { start, end }: DocNode, report: Report): { raw: string; since?: string } {
  const written = source.text.slice(start, end);
  if (!written.includes('@since')) return { raw: written };
  let since: string | undefined;
  let hasWarned = false;
  const lastIndex = written.trimEnd().length;
  const raw = written.replace(SINCE, (whole: string, version: string | undefined, index: number) => {
    since ??= version;
    const message = hasWarned ? undefined : faultOfSince(whole, version, index + whole.length < lastIndex);
    if (message) {
      const hint = "End the doc with it, as in '@since 1.22'.";
      report(source.placeAt(start + index), problem('malformed-since', message, hint, '@since'.length));
      hasWarned = true;
    }
    return whole.replace(/[^\n]/g, ' ');
  });
  return { raw, since };
}

function faultOfSince(written: string, version: string | undefined, isFollowed: boolean): string | undefined {
  if (version === undefined) return "'@since' has no version";
  if (isFollowed) return "Text follows '@since' and its version";
  return /@since [ \t]*\w/.test(written) ? undefined : "'@since' needs a space and then its version, on one line";
}
