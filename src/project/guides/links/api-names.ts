/** Links the API's names in a guide, and reports those that are gone. */
import type { Code, InlineCode, Text } from 'mdast';
import { visit } from 'unist-util-visit';
import { memoize } from '../../../core/memoize.ts';
import type { Catalogue } from '../../catalogue/catalogue.ts';
import { apiLanguageOf, namesUsed } from '../names/code-names.ts';
import { findName, namesInCode } from '../../catalogue/find.ts';
import { linkNames } from '../../catalogue/link-names.ts';
import { isOwn } from '../../catalogue/symbols.ts';
import { missingName } from '../names/missing.ts';
import { findRemovedName } from '../names/removed.ts';
import { faultAt, locator } from '../report.ts';
import { sourceOf, type LinkContext } from './context.ts';

/** Language bindings also use dotted names, but spell them differently from Eolian. */
const BINDINGS = /^(?:c#|cs|csharp|js|javascript|lua|py|python)$/i;
const MAX_NAME = 200;

type Written = Code | InlineCode | Text;

/** Links the API names in a guide, and returns the declarations and namespaces that it mentions. */
export function linkApiNames(context: LinkContext): Set<string> {
  const { reference, current, examples } = context;
  const mentioned = new Set<string>();
  const locate = memoize((node: Written) => locator(sourceOf(context, node).text, node));
  const report = (name: string, node: Written, offset: number, length: number, suggestions: string[]): void => {
    const source = sourceOf(context, node);
    const fault = { ...missingName(name, suggestions, reference, source.text), length };
    context.diagnostics.push(faultAt(source, offset, fault));
  };
  let isForBinding = false;
  visit(current.tree, 'code', ({ lang }) => void (isForBinding ||= BINDINGS.test(lang ?? '')));
  // With `--no-beta`, a name that seems to be missing may be a beta name.
  const isMissing = (name: string): boolean =>
    reference.settings.beta && name.length <= MAX_NAME && !examples.has(name);
  const check = (name: string, node: Written, piece: string, index: number): void => {
    if (!isMissing(name) || (isForBinding && name.includes('.'))) return;
    const isCalled = piece.includes('(') || /^ ?\(/.test(node.value.slice(index + piece.length));
    const stale = context.stale().check(name, isCalled || (node.type === 'code' && /^[A-Z]/.test(name)));
    if (stale) report(name, node, locate(node)(piece, index), piece.length, stale);
  };

  let referenceAt = 0;
  linkNames(current.tree, {
    ...reference,
    eolianNames: 'marked',
    findRemoved: (name) => (examples.has(name) ? undefined : findRemovedName(reference, name)),
    onOtherName: (name, node) => check(name, node, node.value, 0),
    isEscaped: (node, index) => {
      referenceAt = locate(node)('@', index);
      return sourceOf(context, node).text[referenceAt - 1] === '\\';
    },
    onDeadReference: (name, node) => {
      if (!isMissing(name) || context.stale().exists(name)) return;
      report(name, node, referenceAt, name.length + 1, context.stale().suggest(name));
    },
  });

  visit(current.tree, (node) => {
    const page = node.type === 'link' ? namesByPage(reference.names).get(node.url.split('#')[0] ?? '') : undefined;
    if (page !== undefined) mentioned.add(page);
    if (node.type !== 'code' && node.type !== 'inlineCode') return;
    const language = node.type === 'code' ? apiLanguageOf(node) : node.value.includes('(') ? 'c' : undefined;
    // `linkNames` has checked the function name of an inline call, so only the arguments are left.
    const from = node.type === 'inlineCode' && namesInCode(node.value).length > 0 ? node.value.indexOf('(') : 0;
    for (const { name, index } of language ? namesUsed(node.value, language) : []) {
      const symbol = language === 'c' ? reference.names.byCName(name) : findName(reference, name);
      if (!symbol && index >= from) check(name, node, name, index);
      else if (symbol && isOwn(symbol)) mentioned.add(symbol.owner ?? symbol.name);
    }
  });
  return mentioned;
}

const namesByPage = memoize(
  ({ pages }: Catalogue): Map<string, string> => new Map(Array.from(pages, ([name, url]) => [url, name])),
);
