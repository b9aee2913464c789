import type { AccessorOverride, Declaration, Model } from './types.ts';

export const MODEL_FORMAT = 'eodoc-model';

/** Raise this only if a reader of the earlier version would misread the file. New keys do not change it. */
export const MODEL_VERSION = 1;

/** In characters. Each override would repeat a longer doc, and the file could outgrow its sources a thousandfold. */
const LONGEST_INHERITED_DOC = 2000;

/** Serializes the model as `eodoc export` prints it: JSON, with one declaration on each line. `c` is JSON text. */
export function serializeModel({ declarations }: Model, c?: string): string {
  const lines = declarations.map((declaration) => JSON.stringify(withShortInheritedDocs(declaration))).join(',\n');
  return `{"format":"${MODEL_FORMAT}","version":${MODEL_VERSION},"declarations":[\n${lines}\n]${c === undefined ? '' : `,"c":${c}`}}\n`;
}

function withShortInheritedDocs(declaration: Declaration): Declaration {
  if (!('overrides' in declaration)) return declaration;
  const overrides = declaration.overrides.map((override) => {
    const { get, set } = override;
    return {
      ...withShortDoc(override),
      ...(get && { get: withShortDoc(get) }),
      ...(set && { set: withShortDoc(set) }),
    };
  });
  return { ...declaration, overrides };
}

/** Keeps only the summary of a long inherited doc, or nothing if that is long too. */
function withShortDoc<Part extends AccessorOverride>(part: Part): Part {
  const { doc, docFrom } = part;
  if (!doc || !docFrom || doc.text.length <= LONGEST_INHERITED_DOC) return part;
  const [summary = ''] = doc.text.split('\n', 1);
  const kept =
    summary.length > LONGEST_INHERITED_DOC
      ? { text: '', blocks: [] }
      : { text: summary, blocks: doc.blocks.slice(0, 1) };
  return { ...part, doc: { ...doc, ...kept }, docIsCut: true };
}
