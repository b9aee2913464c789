/** Text within a line: the smallest parts of page data. Each URL is a site URL or an absolute one. */
import type { Root } from 'mdast';
import type { Token } from '../highlight/roles.ts';

/** A string is plain text. `false` and `undefined` stand for nothing, so that a list can have optional parts. */
export type Text = string | Link | Badge | Styled | Code | Doc | false | undefined | readonly Text[];

/** Without a URL, it names something that has no page, and shows as code. */
export interface Link {
  kind: 'link';
  text: string;
  url?: string;
}

export interface Badge {
  kind: 'badge';
  text: string;
  color?: 'amber' | 'blue' | 'green' | 'red' | 'teal' | 'violet';
  /** What it means, for a tooltip. */
  meaning?: string;
  url?: string;
}

/** `c-name`, `value`, `notes` and `line` each take a line of their own. */
export type Style =
  'code' | 'strong' | 'small' | 'muted' | 'c-name' | 'value' | 'notes' | 'line' | 'inserted' | 'deleted' | 'key';

export interface Styled {
  kind: 'styled';
  style: Style;
  text: Text;
}

export interface Code {
  kind: 'code';
  language: string;
  text: string;
  /** The same text, highlighted and linked. */
  lines: Token[][];
}

/** Written text with its links resolved. Within a line, a lone paragraph shows as part of that line. */
export interface Doc {
  kind: 'doc';
  tree: Root;
}

export function link(text: string, url: string | undefined): Link {
  return { kind: 'link', text, url };
}

export function styled(style: Style, text: Text): Styled {
  return { kind: 'styled', style, text };
}

export function code(text: Text): Styled {
  return styled('code', text);
}

/** A quiet remark that follows other text, such as a count. */
export function aside(text: Text): Text {
  return [' ', styled('small', text)];
}

/** Text, then a quieter line of further sentences. */
export function withNotes(text: Text, notes: readonly Text[] = []): Text {
  return notes.length > 0 ? [text && [text, ' '], styled('notes', joined(notes, ' '))] : text;
}

/** The items that are present, with `separator` between them. */
export function joined(items: readonly Text[], separator: string): Text[] {
  const parts: Text[] = [];
  for (const item of items) if (item) parts.push(separator, item);
  return parts.slice(1);
}

/** Leaves out the optional items that are absent. */
export function present<Item>(items: readonly (Item | false | undefined | '')[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}

export function isList(text: Text): text is readonly Text[] {
  return Array.isArray(text);
}
