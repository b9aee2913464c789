import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { decodeText } from '../source/decode.ts';
import { compareText, diagnosticFor, type Diagnostic } from '../source/diagnostic.ts';
import { causeOf } from '../source/read-source.ts';
import { Api } from './api.ts';
import { MODEL_FORMAT, MODEL_VERSION } from './json.ts';
import { modelSchema } from './schema.ts';

const EXPORT_HINT = "Give a file that 'eodoc export' wrote, or the api.json of a site.";
const header = z.object({ format: z.literal(MODEL_FORMAT), version: z.int() });

/**
 * Reads what `eodoc export` wrote, or reports why it cannot. `readC` gets the hand-written C API if the file has one, and
 * returns what is wrong with that.
 */
export function readModel(
  path: string,
  diagnostics: Diagnostic[],
  readC?: (json: unknown) => string | undefined,
): Api | undefined {
  const refuse = (code: string, message: string, hint: string = EXPORT_HINT): undefined => {
    diagnostics.push(diagnosticFor(path, { severity: 'error', code, message, hint }));
    return undefined;
  };
  const read = readJson(path);
  if ('cause' in read) return refuse('invalid-model', `Cannot read this as an exported model: ${read.cause}`);
  const version = header.safeParse(read.json).data?.version;
  if (version === undefined) return refuse('invalid-model', 'This is JSON, but not an exported model');
  if (version > MODEL_VERSION) {
    const message = `The model is in version ${version} of the format, and this eodoc reads version ${MODEL_VERSION}`;
    return refuse('newer-model', message, 'Upgrade eodoc, or compare with the sources of that model.');
  }
  const { c } = read.json as { c?: unknown };
  const found = (c === undefined ? undefined : readC?.(c)) ?? validate(read.json);
  return found instanceof Api ? found : refuse('invalid-model', `The model is damaged: ${found}`, 'Export it again.');
}

function readJson(path: string): { json: unknown } | { cause: string } {
  try {
    // A shell's redirection may have saved it as UTF-16.
    const decoded = decodeText(readFileSync(path));
    if (decoded.text === undefined) return { cause: decoded.reason };
    return decoded.text.trim() === '' ? { cause: 'it is empty' } : { json: JSON.parse(decoded.text) };
  } catch (error) {
    return {
      cause: error instanceof SyntaxError ? `it is not JSON, or is cut short (${error.message})` : causeOf(error),
    };
  }
}

/** Returns the model, or a description of what is wrong with it. */
function validate(json: unknown): Api | string {
  try {
    const { data, error } = modelSchema.safeParse(json);
    if (!data) return `at ${z.core.toDotPath(error.issues[0]?.path ?? [])}: ${error.issues[0]?.message}`;
    const declarations = data.declarations.toSorted((a, b) => compareText(a.name, b.name));
    const repeated = declarations.find(({ name }, index) => name === declarations[index + 1]?.name);
    return repeated ? `it declares '${repeated.name}' twice` : new Api({ declarations });
  } catch (error) {
    if (error instanceof RangeError) return 'its types are nested too deeply';
    throw error;
  }
}
