import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { formatOf, type Document, type ParseState } from './document.ts';
import { parseDokuWiki } from './dokuwiki/parse.ts';
import { checkDepth, LimitError, withTimeLimit } from './limits.ts';
import { parseMarkdown } from './markdown/parse.ts';
import { EMPTY_TREE } from './nodes.ts';
import { sanitizeHtml } from './raw-html.ts';
import { faultAt } from './report.ts';

const SECONDS_PER_FILE = 10;
const SECONDS_PER_MIB = 10;

/** Parses a guide in the format of its extension. A file that exceeds a limit gets an error and an empty tree. */
export function parseGuide(source: SourceFile): Document {
  const format = formatOf(source.name);
  const state: ParseState = { source: withoutNoBreakSpaces(source), format, meta: {}, diagnostics: [] };
  try {
    const tree = withTimeLimit(SECONDS_PER_FILE + Math.round(SECONDS_PER_MIB * (source.text.length / 2 ** 20)), () => {
      const parsed = format === 'dokuwiki' ? parseDokuWiki(state) : parseMarkdown(state);
      sanitizeHtml(parsed, source);
      checkDepth(parsed);
      return parsed;
    });
    return { ...state, source, tree };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ...state, source, tree: EMPTY_TREE, diagnostics: [faultAt(source, error.offset, error.fault)] };
  }
}

/**
 * Replaces a no-break space after `#` or around a bullet. Some keyboards type one, and it looks like a normal space.
 */
function withoutNoBreakSpaces(source: SourceFile): SourceFile {
  if (!source.text.includes('\u00a0')) return source;
  const marker = /^[ \t\u00a0]*(?:#{1,6}|[>*+:-]|\d{1,9}\.)[ \u00a0]/gm;
  const text = source.text.replace(marker, (start) => start.replaceAll('\u00a0', ' '));
  return new SourceFile(source.name, source.path, text);
}
