/** Reads another site's symbols.json, for `--link`. The file comes from elsewhere, so every value is checked. */
import { findNodeAtLocation, parseTree, type ParseError } from 'jsonc-parser';
import * as z from 'zod';
import { diagnosticAt, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { readSource } from '../../../eo-loader/source/read-source.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { DECLARATION_KINDS, MEMBER_KINDS, ownerOf, STORED_C_KINDS } from '../../core/kinds.ts';
import type { OtherSite } from '../../core/settings.ts';
import { SYMBOLS_FORMAT, SYMBOLS_VERSION } from '../../core/symbols-format.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';
import { LINK_CODES } from './codes.ts';

/** For comparison, EFL's symbols.json is about one megabyte. */
const MAX_BYTES = 64 * 1024 * 1024;
const USE_THE_ORIGINAL = "Give the symbols.json from the top of the other site's output, as eodoc wrote it.";

const KINDS = [...DECLARATION_KINDS, 'namespace', ...MEMBER_KINDS] as const;

const text = z.string('must be text');
const eolianName = text.regex(/^[A-Za-z_][\w.,]*$/, 'must be an Eolian name');
const cName = text.regex(/^\w+$/, 'must be a C name');
const siteUrl = text.regex(/^(?![/\\])[^\s\p{Cc}:"<>\\]*$/u, "must be a path from the site's root");
const listOf = (item: z.ZodString): z.ZodArray<z.ZodString> => z.array(item, 'must be a list');

const Header = z.object({ format: z.literal(SYMBOLS_FORMAT), version: z.int().positive() });
const SymbolRecord = z.object(
  {
    name: eolianName,
    kind: z.enum(KINDS, 'must be a kind of declaration or member'),
    cNames: listOf(cName).default([]),
    url: siteUrl,
    beta: z.boolean('must be true or false').optional(),
    bases: listOf(eolianName).optional(),
    summary: text.default(''),
  },
  'must be an object',
);
const CSymbolRecord = z.object(
  {
    name: cName,
    kind: z.enum(STORED_C_KINDS, 'must be a kind of C name'),
    url: siteUrl,
    summary: text.default(''),
    owner: text.optional(),
  },
  'must be an object',
);
const Body = z.object({
  symbols: z.array(SymbolRecord, 'must be a list'),
  cSymbols: z.array(CSymbolRecord, 'must be a list').default([]),
});

interface Fault {
  code?: keyof typeof LINK_CODES;
  /** The path to the faulty value in the JSON. */
  path: (string | number)[];
  message: string;
  hint?: string;
}

export function readSymbols({ file, url }: OtherSite, diagnostics: Diagnostic[]): ApiSymbol[] {
  const source = readSource(file, file, diagnostics, MAX_BYTES);
  if (!source) return [];
  const symbols = parseSymbols(source.text);
  if (Array.isArray(symbols)) return symbols.map((symbol) => ({ ...symbol, url: url + symbol.url }));
  const { code = 'invalid-symbols', path, message, hint = USE_THE_ORIGINAL } = symbols;
  const { offset, length } = locate(source, path);
  const { severity } = LINK_CODES[code];
  diagnostics.push(diagnosticAt(source, source.placeAt(offset), { severity, code, message, hint, length }));
  return [];
}

/** Returns only the first fault, because the file should be generated again and not fixed by hand. */
function parseSymbols(json: string): ApiSymbol[] | Fault {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return { path: [], ...notJson(json) };
  }
  const header = Header.safeParse(data);
  if (!header.success) return { path: [], message: 'This is not a symbols.json of eodoc' };
  if (header.data.version > SYMBOLS_VERSION) {
    const message = `The file has version ${header.data.version}, and this eodoc reads up to ${SYMBOLS_VERSION}`;
    return { code: 'symbols-version', path: ['version'], message, hint: 'Upgrade eodoc.' };
  }
  const body = Body.safeParse(data);
  if (!body.success) return faultOf(body.error);
  const cSymbols = body.data.cSymbols
    .filter(({ owner }) => !owner)
    .map((record): ApiSymbol => ({
      ...record,
      cNames: [record.name],
      origin: 'linked',
    }));
  return [...body.data.symbols.map(symbolOf), ...cSymbols];
}

function symbolOf({ beta, ...record }: z.output<typeof SymbolRecord>): ApiSymbol {
  return { ...record, owner: ownerOf(record), beta: beta || undefined, origin: 'linked' };
}

function notJson(json: string): Omit<Fault, 'path'> {
  if (json.trim() === '') return { message: 'The file is empty' };
  if (!json.trimStart().startsWith('<')) return { message: 'The file is not valid JSON' };
  const hint = 'A download may have saved an error page. For a Doxygen tag file, use --tagfile.';
  return { message: 'The file holds HTML or XML, not JSON', hint };
}

function faultOf({ issues: [issue] }: z.ZodError): Fault {
  const path = (issue?.path ?? []) as Fault['path'];
  return { path, message: `'${z.core.toDotPath(path)}' ${issue?.message}` };
}

/** Locates the first syntax error. If there is none, locates the value at `path` or its nearest existing parent. */
function locate({ text: json }: SourceFile, path: Fault['path']): { offset: number; length?: number } {
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(json, errors, { disallowComments: true });
    const nodes = path.map((_, end) => tree && findNodeAtLocation(tree, path.slice(0, end + 1)));
    const { offset, length } = errors[0] ?? nodes.findLast(Boolean) ?? { offset: 0 };
    return { offset, length };
  } catch {
    // The parser is recursive, and overflows the stack on very deep nesting.
    return { offset: 0 };
  }
}
