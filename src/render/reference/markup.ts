/**
 * HTML for the pieces that a site has by the ten thousand, such as rows, links and badges. They are rendered once and
 * shared between pages, which a component cannot do.
 */
import { escapeHtml } from '../../core/escape.ts';

/** No column is too narrow for a name of this length. */
const ALWAYS_FITS = 16;

/** Text that is HTML already. */
export class Html {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A string is escaped; `false` and `undefined` give nothing. */
export type Content = Html | string | number | false | undefined | readonly Content[];

/** As entities, these keep most pages in ASCII, which is much quicker to join and to encode. */
export const DOT = new Html(' &middot; ');
export const ARROW = new Html('&nbsp;&rsaquo; ');

/** A template tag that escapes every value but HTML. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Html {
  let text = parts[0] ?? '';
  for (let index = 0; index < values.length; index++) text += render(values[index]) + parts[index + 1];
  return new Html(text);
}

export function render(content: Content): string {
  if (typeof content === 'string') return escapeHtml(content);
  if (content instanceof Html) return content.text;
  if (content === false || content === undefined) return '';
  if (typeof content === 'number') return String(content);
  // Unlike `join`, adding copies nothing until the whole page is written.
  let text = '';
  for (const item of content) text += render(item);
  return text;
}

/** The items that are not empty, with `separator` between them. */
export function joined(items: readonly Content[], separator: Content): Html {
  return new Html(items.map(render).filter(Boolean).join(render(separator)));
}

/** A name that may wrap after its dots, commas and underscores, if it is longer than `room`. */
export function breakable(name: string, room = ALWAYS_FITS): Html {
  const text = escapeHtml(name);
  return new Html(name.length > room ? text.replace(/[._,](?=[A-Za-z])/g, '$&<wbr>') : text);
}

export function fold(summary: Content, body: Content): Html {
  return markup`<details><summary>${summary}</summary>${body}</details>`;
}

/** One row of a `<dl>`. */
export function row(term: Content, description: Content): Html {
  return markup`<div><dt>${term}</dt><dd>${description}</dd></div>`;
}

/** A row that links can lead to. `meta` stands at its far end. */
export function anchoredRow(id: string, term: Content, description: Content, meta: Content): Html {
  return markup`<div id="${id}"><dt>${term}</dt><dd>${description}</dd><dd class="meta">${meta}</dd></div>`;
}

/** A `<dl>` of rows, or nothing if there are none. */
export function rows(className: string, items: Content): Html {
  const inside = render(items);
  return new Html(inside && `<dl class="${className}">${inside}</dl>`);
}
