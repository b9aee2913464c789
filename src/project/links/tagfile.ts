import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { decodeText } from '../../../eo-loader/source/decode.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import type { CKind } from '../../core/kinds.ts';
import type { OtherSite } from '../../core/settings.ts';
import { withFinalSlash } from '../../core/urls.ts';
import { faultOfFile } from '../guides/report.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';

/** A `<compound>` or one of its `<member>`s, with the text of its child elements. */
interface TagfileElement {
  kind: string | undefined;
  fields: Map<string, string>;
  members: TagfileElement[];
}

/** Doxygen writes a dot in a name as `_8`, so any dot starts the extension. */
const EXTENSION = /\.\w+$/;

const MEMBER_KINDS = new Map<unknown, CKind>([
  ['function', 'c-function'],
  ['define', 'c-macro'],
  ['typedef', 'c-type'],
  ['enumeration', 'c-type'],
  ['enumvalue', 'c-constant'],
  ['variable', 'c-variable'],
]);

/**
 * Reads the C names of a Doxygen tag file. The size limit for sources does not apply, because EFL's tag file is larger.
 */
export function readTagfile({ file, url }: OtherSite, diagnostics: Diagnostic[]): ApiSymbol[] {
  const refuse = (cause: string, line = 1, column = 1): [] => {
    const hint = "Give the file that Doxygen's GENERATE_TAGFILE setting writes.";
    const fault = faultOfFile(file, { code: 'bad-tagfile', message: `Cannot read the tag file: ${cause}`, hint });
    diagnostics.push({ ...fault, line, column });
    return [];
  };
  const parser = new SaxesParser();
  let compounds: TagfileElement[] | undefined;
  try {
    const decoded = decodeText(readFileSync(file));
    if (decoded.text === undefined) return refuse(decoded.reason);
    // Spaces before the XML declaration are an error to the parser, but do no harm.
    compounds = readCompounds(parser, decoded.text.replace(/^(\s+)<\?xml[^>]*>/, '$1'));
  } catch (error) {
    if (!(error instanceof SyntaxError)) return refuse(causeOf(error));
    return refuse(`it is not XML at line ${parser.line}: ${error.message}`, parser.line, parser.column || 1);
  }
  return compounds ? symbolsOf(compounds, url) : refuse('it has no <tagfile> element');
}

function readCompounds(parser: SaxesParser, xml: string): TagfileElement[] | undefined {
  const document: TagfileElement = { kind: undefined, fields: new Map(), members: [] };
  const open = [document];
  let text = '';
  parser.on('error', ({ message }) => {
    // Doxygen copies HTML entities and control characters into titles, which are not read here.
    if (/undefined entity|disallowed character\.$/.test(message)) return;
    throw new SyntaxError(message.replace(/^[\d:]+ /, ''));
  });
  parser.on('text', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    if (name !== 'compound' && name !== 'member') return;
    const entry: TagfileElement = { kind: attributes['kind'], fields: new Map(), members: [] };
    open.at(-1)?.members.push(entry);
    open.push(entry);
  });
  parser.on('closetag', ({ name }) => {
    if (name === 'compound' || name === 'member') open.pop();
    else open.at(-1)?.fields.set(name, text.trim());
    text = '';
  });
  parser.write(xml).close();
  return document.fields.has('tagfile') ? document.members : undefined;
}

function symbolsOf(compounds: readonly TagfileElement[], site: string): ApiSymbol[] {
  const base = withFinalSlash(site);
  const symbols = new Map<string, ApiSymbol>();
  // Doxygen 1.8 leaves HTML_FILE_EXTENSION out of a compound's file name, but not out of its members'.
  const sample = compounds.find(({ members }) => members.length > 0)?.members[0]?.fields.get('anchorfile');
  const extension = EXTENSION.exec(sample ?? '')?.[0] ?? '.html';
  const add = ({ fields }: TagfileElement, kind: CKind | undefined, page: string | undefined): void => {
    const [name = '', anchor] = [fields.get('name'), fields.get('anchor')];
    if (!kind || !page || !/^[A-Za-z_]\w*$/.test(name) || symbols.has(name)) return;
    const path = (EXTENSION.test(page) ? page : page + extension) + (anchor ? `#${anchor}` : '');
    symbols.set(name, {
      name,
      kind,
      cNames: [name],
      url: base + encodeURI(path.toWellFormed()),
      origin: 'linked',
      summary: '',
    });
  };
  for (const compound of compounds) {
    const { kind, fields, members } = compound;
    const page = fields.get('filename');
    // A struct's fields, such as `data`, are skipped: their names mean nothing outside the struct.
    if (kind === 'struct' || kind === 'union' || kind === 'class') add(compound, 'c-type', page);
    else if (kind === 'file' || kind === 'group') {
      for (const member of members) add(member, MEMBER_KINDS.get(member.kind), member.fields.get('anchorfile') ?? page);
    }
  }
  return [...symbols.values()];
}
