import type { Root } from 'mdast';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { formatOf, type Document, type Reading } from './document.ts';
import { parseDokuWiki } from './dokuwiki/parse.ts';
import { checkDepth, Refusal } from './limits.ts';
import { parseMarkdown } from './markdown/parse.ts';
import { sanitizeHtml } from './raw-html.ts';
import { faultAt } from './report.ts';

/** Parses a guide in the format that its name gives. One that passes a limit has an error and no text. */
export function parseGuide(source: SourceFile): Document {
  const reading: Reading = {
    source: withPlainMarkers(source),
    format: formatOf(source.name),
    meta: {},
    diagnostics: [],
  };
  try {
    const tree = reading.format === 'dokuwiki' ? parseDokuWiki(reading) : parseMarkdown(reading);
    sanitizeHtml(tree, source);
    checkDepth(tree);
    return { ...reading, source, tree };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const tree: Root = { type: 'root', children: [] };
    return { ...reading, source, tree, diagnostics: [faultAt(source, error.offset, error.fault)] };
  }
}

/** Keyboards and pasting put a no-break space after `#` or around a bullet, where it looks like a blank. */
function withPlainMarkers(source: SourceFile): SourceFile {
  if (!source.text.includes('\u00a0')) return source;
  const marker = /^[ \t\u00a0]*(?:#{1,6}|[>*+:-]|\d{1,9}\.)[ \u00a0]/gm;
  return new SourceFile(
    source.name,
    source.path,
    source.text.replace(marker, (start) => start.replaceAll('\u00a0', ' ')),
  );
}
