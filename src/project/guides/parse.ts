import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { warnOfConflicts } from './conflicts.ts';
import { formatOf, type Document, type ParseState } from './document.ts';
import { expandConstants } from './dokuwiki/constants.ts';
import { parseDokuWiki } from './dokuwiki/parse.ts';
import { checkDepth, LimitError, withTimeLimit } from './limits.ts';
import { parseMarkdown } from './markdown/parse.ts';
import { EMPTY_TREE } from './nodes.ts';
import { sanitizeHtml } from './raw-html.ts';
import { faultAt } from './report.ts';

const SECONDS_PER_FILE = 10;
const SECONDS_PER_MIB = 10;

/** Parses a guide in the format of its extension. A file that exceeds a limit gets an error and an empty tree. */
export function parseGuide(file: SourceFile): Document {
  const format = formatOf(file.name);
  let source = file;
  try {
    const text = withoutNoBreakSpaces(format === 'markdown' ? file.text : expandConstants(file.text));
    if (text !== file.text) source = new SourceFile(file.name, file.path, text);
    return withTimeLimit(SECONDS_PER_FILE + Math.round(SECONDS_PER_MIB * (text.length / 2 ** 20)), () => {
      const state: ParseState = { source, format, meta: {}, diagnostics: [] };
      const tree = format === 'dokuwiki' ? parseDokuWiki(state) : parseMarkdown(state);
      sanitizeHtml(tree, source);
      checkDepth(tree);
      warnOfConflicts(tree, state);
      return { ...state, tree };
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { source, format, meta: {}, tree: EMPTY_TREE, diagnostics: [faultAt(source, error.offset, error.fault)] };
  }
}

/**
 * Replaces a no-break space after `#` or around a bullet. Some keyboards type one, and it looks like a normal space.
 */
function withoutNoBreakSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  const marker = /^[ \t\u00a0]*(?:#{1,6}|[>*+:-]|\d{1,9}\.)[ \u00a0]/gm;
  return text.replace(marker, (start) => start.replaceAll('\u00a0', ' '));
}
