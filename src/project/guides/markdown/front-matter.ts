import { parse as parseToml, TomlError } from 'smol-toml';
import { isMap, isScalar, parseDocument } from 'yaml';
import { applyMacro, type Meta, type ParseState } from '../document.ts';
import { faultAt } from '../report.ts';

/** Front matter is looked for in this many characters, which keeps its parsers quick on any input. */
const MAX_LENGTH = 16_384;
const YAML = /^(\s*---[ \t]*\n)((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const TOML = /^(\s*\+\+\+[ \t]*\n)((?:[^\n]*\n)*?)\+\+\+[ \t]*(?:\n|$)/;
/** The keys that Hugo, Docusaurus and Jekyll have for `order`. */
const ORDER_KEYS = new Set(['order', 'weight', 'sidebar_position', 'nav_order']);
const YES = /^(?:true|yes|on)$/i;
const NO = /^(?:false|no|off)$/i;

/** `value` is absent for a list or a table. `at` is its offset in the front matter. */
interface Field {
  key: string;
  value: string | undefined;
  at: number;
}

type Warn = (offset: number, message: string, hint: string) => void;

/** Reads the YAML, TOML or wiki macros at the top, and returns the offset where the text starts. */
export function readFrontMatter({ source, meta, diagnostics }: ParseState): number {
  const top = source.text.slice(0, MAX_LENGTH);
  const [whole, opening = '', body = ''] = YAML.exec(top) ?? TOML.exec(top) ?? [];
  const isToml = opening.includes('+');
  // Two horizontal rules with ordinary text between them are not front matter.
  if (whole === undefined || (!isToml && body.trim() !== '' && !/^\s*(?:~~|["']?[\w-]+["']? *:)/m.test(body))) return 0;
  let isBroken = false;
  const warn: Warn = (offset, message, hint) => {
    isBroken = true;
    const at = opening.length + Math.min(offset, body.length);
    diagnostics.push(faultAt(source, at, { code: 'bad-front-matter', message, hint }));
  };
  for (const field of isToml ? tomlFields(body, warn) : yamlFields(body, meta, warn)) applyField(field, meta, warn);
  // A mistake in another line must not publish a draft.
  if (isBroken && /^draft *[:=] *true\b/m.test(body)) meta.draft = true;
  return whole.length;
}

function yamlFields(body: string, meta: Meta, warn: Warn): Field[] {
  const yaml = body.replace(/^[ \t]*~~.*$/gm, (line) => {
    for (const [, macro = ''] of line.matchAll(/~~(.*?)~~/g)) applyMacro(macro, meta);
    return ' '.repeat(line.length);
  });
  if (yaml.trim() === '') return [];
  // With this schema every value is text, so that `title: 1.10` keeps its zero.
  const { contents, errors } = parseDocument(yaml, { schema: 'failsafe', prettyErrors: false });
  const [error] = errors;
  if (error)
    warn(error.pos[0], `The front matter is not YAML: ${error.message}`, "Put a value in quotes if it contains ': '.");
  return (!error && isMap(contents) ? contents.items : []).map(({ key, value }) => ({
    key: isScalar(key) ? String(key.value) : '',
    value: isScalar(value) ? String(value.value) : undefined,
    at: (value ?? key).range[0],
  }));
}

function tomlFields(toml: string, warn: Warn): Field[] {
  try {
    return Object.entries(parseToml(toml)).map(([key, value]) => ({
      key,
      value: typeof value === 'object' ? undefined : String(value),
      at: Math.max(0, `\n${toml}`.indexOf(`\n${key}`)),
    }));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const lineStart = toml.split('\n', error.line - 1).reduce((length, line) => length + line.length + 1, 0);
    const cause = /^(?:Invalid TOML document: )?(.*)/.exec(error.message)?.[1];
    warn(lineStart + error.column - 1, `The front matter is not TOML: ${cause}`, 'Write it as in: title = "Timers"');
    return [];
  }
}

function applyField({ key, value, at }: Field, meta: Meta, warn: Warn): void {
  const name = key.toLowerCase();
  const written = value?.replace(/\s+/g, ' ').trim();
  if (name === 'title' || name === 'description') {
    if (written === undefined) warn(at, `'${name}' must be text`, 'Put it in quotes.');
    else meta[name] = written || undefined;
  } else if (ORDER_KEYS.has(name)) {
    if (!written || !Number.isFinite(Number(written))) warn(at, `'${name}' must be a number`, 'Write one such as 2.');
    else if (name === 'order' || meta.order === undefined) meta.order = Number(written);
  } else if (name === 'draft' || name === 'unlisted') {
    if (YES.test(written ?? '')) meta[name] = true;
    else if (written !== '' && !NO.test(written ?? ''))
      warn(at, `'${name}' must be true or false`, 'Write one of them.');
  } else if (name === 'published' && NO.test(written ?? '')) meta.draft = true;
}
