import type { Model } from './types.ts';

export const MODEL_FORMAT = 'eodoc-model';

/** Raise this only if a reader of the earlier version would misread the file. New keys do not change it. */
export const MODEL_VERSION = 1;

/** Serializes the model as `eodoc export` prints it: JSON, with one declaration on each line. */
export function serializeModel({ declarations }: Model): string {
  const lines = declarations.map((declaration) => JSON.stringify(declaration)).join(',\n');
  return `{"format":"${MODEL_FORMAT}","version":${MODEL_VERSION},"declarations":[\n${lines}\n]}\n`;
}
