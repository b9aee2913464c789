/** Links the API's names in a guide, and reports those that are gone. */
import type { Code, InlineCode, Text } from 'mdast';
import { memoize } from '../../../core/memoize.ts';
import type { Names } from '../../names/names.ts';
import type { Draft } from '../draft.ts';
import { apiLanguageOf, namesUsed } from '../names/code-names.ts';
import { findName, namesInCode } from '../names/find.ts';
import { linkNames } from '../names/link-names.ts';
import { hintFor } from '../names/near.ts';
import { eachNode } from '../nodes.ts';
import { faultAt, locator, quote } from '../report.ts';
import { sourceOf, type LinkContext } from './context.ts';

/** Their names for the API are dotted too, but are not Eolian's. */
const BINDINGS = /^(?:c#|cs|csharp|js|javascript|lua|py|python)$/i;
const MAX_NAME = 200;

type Written = Code | InlineCode | Text;

/** Gives the declarations and namespaces that the guide mentions. */
export function linkApiNames(draft: Draft, context: LinkContext): Set<string> {
  const { reference, examples } = context;
  const mentioned = new Set<string>();
  const locate = memoize((node: Written) => locator(sourceOf(context, draft, node).text, node));
  const report = (name: string, node: Written, offset: number, length: number, suggestions: string[]): void => {
    const hint = hintFor(suggestions, sourceOf(context, draft, node).text);
    const fault = { code: 'unknown-api-name', message: `The API has no ${quote(name)}`, hint, length } as const;
    context.diagnostics.push(faultAt(sourceOf(context, draft, node), offset, fault));
  };
  let isForBinding = false;
  eachNode(draft.tree, (node) => (isForBinding ||= node.type === 'code' && BINDINGS.test(node.lang ?? '')));
  // Without the beta API, a name that is missing may only be hidden.
  const isMissing = (name: string): boolean =>
    reference.settings.beta && name.length <= MAX_NAME && !examples.has(name);
  const check = (name: string, node: Written, piece: string, index: number): void => {
    const stale = isMissing(name) && !(isForBinding && name.includes('.')) ? context.stale().judge(name) : undefined;
    if (stale) report(name, node, locate(node)(piece, index), piece.length, stale.suggestions);
  };

  let referenceAt = 0;
  linkNames(draft.tree, {
    ...reference,
    urlOf: ({ url }) => url,
    onOtherName: (name, node) => check(name, node, node.value, 0),
    isEscaped: (_, node, index) => {
      referenceAt = locate(node)('@', index);
      return sourceOf(context, draft, node).text[referenceAt - 1] === '\\';
    },
    onDeadReference: (name, node) => {
      if (!isMissing(name) || context.stale().isIncluded(name)) return;
      report(name, node, referenceAt, name.length + 1, context.stale().suggest(name));
    },
  });

  eachNode(draft.tree, (node) => {
    const page = node.type === 'link' ? namesByPage(reference.names).get(node.url.split('#')[0] ?? '') : undefined;
    if (page !== undefined) mentioned.add(page);
    if (node.type !== 'code' && node.type !== 'inlineCode') return;
    const language = node.type === 'code' ? apiLanguageOf(node) : node.value.includes('(') ? 'c' : undefined;
    // The name that inline code starts with has been looked at already; its arguments have not.
    const from = node.type === 'inlineCode' && namesInCode(node.value).length > 0 ? node.value.indexOf('(') : 0;
    for (const { name, index } of language ? namesUsed(node.value, language) : []) {
      const symbol = language === 'c' ? reference.names.byCName(name) : findName(reference, name);
      if (!symbol && index >= from) check(name, node, name, index);
      else if (symbol && !symbol.external) mentioned.add(symbol.owner ?? symbol.name);
    }
  });
  return mentioned;
}

const namesByPage = memoize(
  ({ pages }: Names): Map<string, string> => new Map(Array.from(pages, ([name, url]) => [url, name])),
);
