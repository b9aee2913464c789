/** Reads the key `c` of an exported model. The file holds each declaration as C text, which is parsed again here. */
import * as z from 'zod';
import { C_KINDS } from '../../core/kinds.ts';
import { ENTRY_URL } from '../changes/report.ts';
import { parseMacro } from '../c-source/macros.ts';
import { parseCDeclaration } from '../c-syntax/parse.ts';
import type { CDeclaration, CTagKeyword } from '../c-syntax/tree.ts';
import type { CModel, CModelItem } from './model.ts';

const flag = z.literal(true).optional();

const storedCSchema = z.object({
  items: z.array(
    z.object({
      name: z.string(),
      kind: z.enum(C_KINDS),
      owner: z.string().optional(),
      tag: z.string().optional(),
      declaration: z.string(),
      summary: z.string().default(''),
      docs: z.record(z.string(), z.string()).default({}),
      url: z.string().regex(ENTRY_URL).optional(),
      deprecated: flag,
      beta: flag,
      reached: flag,
    }),
  ),
  otherNames: z.array(z.string()),
  hasHeaders: z.boolean(),
});

/** Returns the model, or a description of what is wrong with it. */
export function readStoredC(json: unknown): CModel | string {
  const { data, error } = storedCSchema.safeParse(json);
  if (!data) return `at c.${z.core.toDotPath(error.issues[0]?.path ?? [])}: ${error.issues[0]?.message}`;
  return { ...data, items: data.items.map((item) => ({ ...item, tree: parseStored(item) })) };
}

function parseStored({ name, kind, declaration }: Omit<CModelItem, 'tree'>): CDeclaration {
  if (kind === 'c-constant') return { kind: 'enumerator', name, initializer: /=\s*(.*)/s.exec(declaration)?.[1] };
  if (kind === 'c-macro') {
    const { parameters, body } = parseMacro(declaration.slice(`#define ${name}`.length).replaceAll('\\\n', ' '));
    return { kind: 'macro', name, parameters: parameters && [...parameters], body: body.trim() };
  }
  if (/^c-(?:struct|union|enum)$/.test(kind) && (declaration === '' || declaration.includes('{'))) {
    const spelling = declaration === '' ? undefined : declaration.startsWith('typedef') ? 'typedef' : 'tag';
    return { kind: 'tag', keyword: kind.slice('c-'.length) as CTagKeyword, name, spelling };
  }
  return parseCDeclaration(declaration, name.slice(name.lastIndexOf('.') + 1));
}
