/** The parts of a member's entry as HTML. A site has some ten thousand entries, so these are not components. */
import { aside, withNotes, type Code } from '../page/text.ts';
import type { Parameter } from '../page/types.ts';
import { codeHtml } from './code.ts';
import { breakable, textHtml } from './text.ts';

/** The inside of the box of signatures. */
export function signaturesHtml(signatures: readonly Code[], root: string): string {
  let html = '';
  for (const { language, lines } of signatures) {
    const code = codeHtml(lines, root);
    html +=
      language === 'eolian'
        ? `<p class="eolian"><code class="code">${code}</code></p>`
        : `<pre class="code signature"><code>${code}</code></pre>`;
  }
  return html;
}

/** The inside of a `<dl>` of parameters. */
export function parametersHtml(parameters: readonly Parameter[], root: string): string {
  let html = '';
  for (const { name, label, badges, role, doc, notes } of parameters) {
    const term = name === undefined ? textHtml(label, root) : `<code>${breakable(name)}</code>`;
    const traits = textHtml([badges, role && aside(role)], root);
    html += `<div><dt>${term}${traits}</dt><dd>${textHtml(withNotes(doc, notes), root)}</dd></div>`;
  }
  return html;
}
