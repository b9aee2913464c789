/** The parts that the pages of declarations and namespaces are made of. */
import type { TocEntry } from './frame.ts';
import { render, type Content } from './markup.ts';
import type { Entry } from './members/entry.ts';

export interface Section {
  id: string;
  title: string;
  /** Stands beside the title. */
  count?: number;
  /** HTML. */
  body?: string;
  entries?: Entry[];
  /** The filter box looks through this section. */
  filtered?: boolean;
}

/** A section, or none if it would be empty. */
export function section(head: Omit<Section, 'body'>, content: Content): Section[] {
  const body = render(content);
  return body ? [{ ...head, body }] : [];
}

/** Gives each anchor out once; a later wish for the same one gets a number. */
export function anchorSource(): (wish: string) => string {
  const uses = new Map<string, number>();
  return (wish) => {
    const use = (uses.get(wish) ?? 0) + 1;
    uses.set(wish, use);
    return use === 1 ? wish : `${wish}-${use}`;
  };
}

/** Each section, with its members under it. */
export function tocOf(sections: readonly Section[]): TocEntry[] {
  return sections.flatMap(({ id, title, entries = [] }) => [
    { depth: 2, id, text: title },
    ...entries.map((entry) => ({ depth: 3, id: entry.id, text: entry.name })),
  ]);
}
