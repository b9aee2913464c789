import { isClass } from '../../../eo-loader/model/members.ts';
import { baseUsesOf } from '../../../eo-loader/model/relatives.ts';
import { memoize } from '../../core/memoize.ts';
import { symbolsOf } from '../catalogue/eolian-symbols.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';
import type { ReferenceWithHistory } from './context.ts';
import type { Content } from './content.ts';

const linksToSourceLines = memoize(({ documents }: Content) =>
  [...documents.values()].some(({ source }) => /#L\d/.test(source.text)),
);

/**
 * Lists all that linking the guides reads from the reference. Two references with equal lists give the same guides, so
 * code that starts to read something else must add it here.
 */
export function linkInputs(
  { settings, api, names, sources, history, headerScan }: ReferenceWithHistory,
  content: Content,
): unknown[] {
  const inputs: unknown[] = [JSON.stringify(settings), names.topics[0], headerScan];
  for (const { before } of history?.steps ?? []) inputs.push(before.label, before.api);
  // The URL of an Eolian symbol follows from the names and kinds. Other symbols are kept across edits.
  const add = ({ name, kind, cNames, deprecated }: ApiSymbol): void => {
    inputs.push(name, kind, deprecated);
    for (const cName of cNames) inputs.push(cName);
  };
  for (const symbol of names.symbols) {
    if (symbol.origin === 'eolian') add(symbol);
    else inputs.push(symbol);
  }
  for (const declaration of api.model.declarations) {
    inputs.push(declaration.name, declaration.extern, declaration.place.file);
    if (isClass(declaration)) for (const base of baseUsesOf(declaration)) inputs.push(base.name);
    if (declaration.included) for (const symbol of symbolsOf(declaration)) add(symbol);
  }
  if (linksToSourceLines(content))
    for (const { text, lineCount } of sources.values()) inputs.push(lineCount, text.length - text.trimEnd().length);
  return inputs;
}
