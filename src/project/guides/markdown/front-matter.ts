import { isMap, isScalar, parseDocument } from 'yaml';
import { applyMacro, type ParseState } from '../document.ts';
import { faultAt } from '../report.ts';

/** Front matter is looked for in this many characters, which keeps the YAML parser quick on any input. */
const MAX_LENGTH = 16_384;
const FENCED = /^(\s*---[ \t]*\n)((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

/** Reads the YAML or wiki macros between `---` lines at the top, and returns the offset where the text starts. */
export function readFrontMatter(state: ParseState): number {
  const [whole, opening = '', body = ''] = FENCED.exec(state.source.text.slice(0, MAX_LENGTH)) ?? [];
  // Two horizontal rules with ordinary text between them are not front matter.
  if (whole === undefined || (body.trim() !== '' && !/^\s*(?:~~|["']?[\w-]+["']? *:)/m.test(body))) return 0;
  const yaml = body.replace(/^[ \t]*~~.*$/gm, (line) => {
    for (const [, macro = ''] of line.matchAll(/~~(.*?)~~/g)) applyMacro(macro, state.meta);
    return ' '.repeat(line.length);
  });
  const warn = (offset: number, message: string, hint: string): void => {
    const at = opening.length + Math.min(offset, yaml.length);
    state.diagnostics.push(faultAt(state.source, at, { code: 'bad-front-matter', message, hint }));
  };
  if (yaml.trim() === '') return whole.length;
  // With this schema every value is text, so that `title: 1.10` keeps its zero.
  const { contents, errors } = parseDocument(yaml, { schema: 'failsafe', prettyErrors: false });
  const [error] = errors;
  if (error)
    warn(error.pos[0], `The front matter is not YAML: ${error.message}`, "Put a value in quotes if it contains ': '.");
  const { meta } = state;
  for (const { key, value } of !error && isMap(contents) ? contents.items : []) {
    const name = isScalar(key) ? String(key.value).toLowerCase() : '';
    const written = isScalar(value) ? String(value.value).replace(/\s+/g, ' ').trim() : undefined;
    const at = (value ?? key).range[0];
    if (name === 'title' || name === 'description') {
      if (written === undefined) warn(at, `'${name}' must be text`, 'Put it in quotes.');
      else meta[name] = written || undefined;
    } else if (name === 'order') {
      if (written && Number.isFinite(Number(written))) meta.order = Number(written);
      else warn(at, "'order' must be a number", 'Write it as in: order: 2');
    }
  }
  return whole.length;
}
