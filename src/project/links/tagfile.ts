import { readFileSync } from 'node:fs';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { decodeText } from '../../../eo-loader/source/decode.ts';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import type { CKind } from '../../core/kinds.ts';
import type { OtherSite } from '../../core/settings.ts';
import { withFinalSlash } from '../../core/urls.ts';
import { faultOfFile } from '../guides/report.ts';
import type { ApiSymbol } from '../names/symbols.ts';

interface Entry {
  kind?: unknown;
  name?: unknown;
  filename?: unknown;
  anchorfile?: unknown;
  anchor?: unknown;
  member?: Entry[];
}

const MEMBER_KINDS = new Map<unknown, CKind>([
  ['function', 'c-function'],
  ['define', 'c-macro'],
  ['typedef', 'c-type'],
  ['enumeration', 'c-type'],
  ['enumvalue', 'c-constant'],
  ['variable', 'c-variable'],
]);

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  processEntities: false,
  isArray: (name) => name === 'compound' || name === 'member',
});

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
  let tagfile: { compound?: Entry[] } | undefined;
  try {
    const decoded = decodeText(readFileSync(file));
    if (decoded.text === undefined) return refuse(decoded.reason);
    const validity = XMLValidator.validate(decoded.text.trimStart());
    if (validity !== true) {
      const { line, col, msg } = validity.err;
      return refuse(`it is not XML at line ${line}: ${msg}`, line, col || 1);
    }
    ({ tagfile } = parser.parse(decoded.text) as { tagfile?: typeof tagfile });
  } catch (error) {
    return refuse(causeOf(error));
  }
  return tagfile === undefined ? refuse('it has no <tagfile> element') : symbolsOf(tagfile.compound ?? [], url);
}

function symbolsOf(compounds: readonly Entry[], site: string): ApiSymbol[] {
  const base = withFinalSlash(site);
  const symbols = new Map<string, ApiSymbol>();
  const add = (name: unknown, kind: CKind | undefined, page: unknown, anchor?: unknown): void => {
    if (!kind || typeof name !== 'string' || typeof page !== 'string' || !page) return;
    if (!/^[A-Za-z_]\w*$/.test(name) || symbols.has(name)) return;
    // Doxygen 1.8 leaves out the extension.
    const path = encodeURI((/\.x?html?$/.test(page) ? page : `${page}.html`).toWellFormed());
    const url = base + path + (typeof anchor === 'string' && anchor ? `#${encodeURI(anchor.toWellFormed())}` : '');
    symbols.set(name, { name, kind, cNames: [name], url, external: true });
  };
  for (const { kind, name, filename, member = [] } of compounds) {
    // A struct's fields, such as `data`, are skipped: their names mean nothing outside the struct.
    if (kind === 'struct' || kind === 'union' || kind === 'class') add(name, 'c-type', filename);
    else if (kind === 'file' || kind === 'group') {
      for (const entry of member)
        add(entry.name, MEMBER_KINDS.get(entry.kind), entry.anchorfile ?? filename, entry.anchor);
    }
  }
  return [...symbols.values()];
}
