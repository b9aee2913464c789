/** Signatures: highlighted, with their types linked. */
import { href } from '../../core/urls.ts';
import { highlight } from '../highlight/highlight.ts';
import { Html, markup } from './markup.ts';
import type { View } from './view.ts';

/** What fits the content column on a laptop. */
const WIDTH = 88;

/** C text with each type that has a page linked. The page of `self` needs no link to itself. */
export function cCode({ project, root }: View, code: string, self?: string): Html {
  const linkOf = (name: string): string | undefined => {
    const symbol = project.names.byCName(name);
    return symbol && !symbol.owner && symbol.name !== self ? href(root, symbol.url) : undefined;
  };
  return new Html(highlight(code, 'c-signature', linkOf));
}

export function cBlock(view: View, lines: readonly string[], self?: string): Html {
  return markup`<pre class="code signature"><code>${cCode(view, lines.join('\n'), self)}</code></pre>`;
}

/** Eolian text on one line, which the browser wraps. */
export function eolianCode({ project, root }: View, code: string, self?: string): Html {
  const linkOf = (declaration: string): string | undefined => {
    const url = declaration === self ? undefined : project.names.urlOf({ declaration });
    return url === undefined ? undefined : href(root, url);
  };
  return new Html(highlight(code.replace(/\n */g, ' '), 'eolian', linkOf));
}

export function eolianLine(view: View, code: string, self?: string): Html {
  return markup`<p class="eolian"><code class="code">${eolianCode(view, code, self)}</code></p>`;
}

/** A prototype or function typedef on one line if it fits, else with a line for each parameter. */
export function wrapPrototype(prototype: string): string {
  if (prototype.length <= WIDTH) return prototype;
  const open = prototype.lastIndexOf('(') + 1;
  return `${prototype.slice(0, open)}\n    ${prototype.slice(open).replaceAll(', ', ',\n    ')}`;
}
