import type { Element, ElementContent, Root as HtmlRoot } from 'hast';
import type { Blockquote, InlineCode, Root } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import { unified, type Processor } from 'unified';
import { calloutLabel } from '../../core/callout.ts';
import { isSafeUrl } from '../../core/safe-url.ts';
import { href } from '../../core/urls.ts';
import type { Names } from '../../project/names/names.ts';
import { linkHandWrittenC } from './c-links.ts';

export type Handlers = NonNullable<Options['handlers']>;
export type State = Parameters<typeof defaultHandlers.root>[0];

export interface HtmlOptions {
  /** The way from the page to the site's root. */
  root: string;
  names: Names;
  /** For the nodes that only guides have. */
  handlers?: Handlers;
}

/** Renders a docstring or a guide. Links and images hold site URLs or absolute ones; `html` nodes are left out. */
export function mdastToHtml(tree: Root, options: HtmlOptions): string {
  const file = { data: { options } };
  const processor = options.handlers ? pipeline(options.handlers) : DOCSTRING_PIPELINE;
  return processor.stringify(processor.runSync(tree, file));
}

function pipeline(handlers?: Handlers): Processor<undefined, Root, HtmlRoot, HtmlRoot, string> {
  return (
    unified()
      .use(remarkRehype, { handlers: { blockquote, inlineCode, ...handlers } })
      .use(() => (tree: HtmlRoot, file) => {
        const { root, names } = file.data['options'] as HtmlOptions;
        linkHandWrittenC(tree, names);
        placeUrls(tree, root);
      })
      // The only raw nodes are those that a handler makes of highlighted code.
      .use(rehypeStringify, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } })
      .freeze()
  );
}

const DOCSTRING_PIPELINE = pipeline();

export function element(tagName: string, properties: Element['properties'], children: ElementContent[]): Element {
  return { type: 'element', tagName, properties, children };
}

function inlineCode(state: State, node: InlineCode): Element {
  const code = element('code', {}, [{ type: 'text', value: node.value }]);
  const target = node.data?.reference?.target;
  if (!target) return code;
  const options = state.options.file?.data['options'] as HtmlOptions;
  const url = options.names.urlOf(target);
  return url === undefined ? code : element('a', { href: url }, [code]);
}

function blockquote(state: State, node: Blockquote): Element {
  const kind = node.data?.callout;
  if (kind === undefined) return defaultHandlers.blockquote(state, node);
  const label = element('p', { className: ['callout-label'] }, [{ type: 'text', value: calloutLabel(kind) }]);
  return element('div', { className: ['callout', `callout-${kind}`] }, state.wrap([label, ...state.all(node)]));
}

/** Makes site URLs relative to the page, and drops those that could run a script. */
function placeUrls(parent: HtmlRoot | Element, root: string): void {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    for (const key of ['href', 'src']) {
      const url = child.properties[key];
      if (typeof url !== 'string' || url.startsWith('#')) continue;
      child.properties[key] = isSafeUrl(url) ? href(root, url) : undefined;
    }
    placeUrls(child, root);
  }
}
