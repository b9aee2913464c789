/** Marks the removed and deprecated names in highlighted code. The text of the code stays as its author wrote it. */
import type { Blockquote, Link, ListItem } from 'mdast';
import { findName } from '../../project/catalogue/find.ts';
import { findRemovedName, type RemovedName } from '../../project/guides/names/removed.ts';
import { text } from '../../project/guides/nodes.ts';
import type { Project } from '../../project/project.ts';
import { isUse, nameOf } from '../highlight/highlight.ts';
import type { Token } from '../highlight/roles.ts';

export interface MarkedCode {
  lines: Token[][];
  /** A box to show above the code, if it uses removed names. */
  notice?: Blockquote;
}

/** `isApiName` is false for a name that the program defines itself, or has only in dead code. */
export function markOutdated(project: Project, lines: Token[][], isApiName: (name: string) => boolean): MarkedCode {
  const found = new Map<string, RemovedName>();
  const mark = (token: Token): Token => {
    const name = nameOf(token);
    if (token.url !== undefined) {
      const isDeprecated = findName(project, name)?.deprecated && isApiName(name);
      return isDeprecated ? { ...token, mark: { kind: 'deprecated', title: 'Deprecated' } } : token;
    }
    const removed = isUse(token) ? findRemovedName(project, name) : undefined;
    if (!removed || !isApiName(name)) return token;
    found.set(name, removed);
    return { ...token, url: removed.url, mark: { kind: 'removed', title: removed.title } };
  };
  return {
    lines: lines.map((line) => line.map(mark)),
    notice: found.size > 0 ? noticeOf([...found.values()]) : undefined,
  };
}

function noticeOf(names: readonly RemovedName[]): Blockquote {
  const items = names.map((removed): ListItem => {
    const successor = removed.replacement();
    const advice = successor ? [text(' Use '), nameLink(successor), text('.')] : [];
    const children = [nameLink(removed), text(` was ${removed.title.replace(/^R/, 'r')}.`), ...advice];
    return { type: 'listItem', spread: false, children: [{ type: 'paragraph', children }] };
  });
  const data = { callout: 'warning', calloutTitle: 'This code uses removed API' };
  return { type: 'blockquote', data, children: [{ type: 'list', spread: false, children: items }] };
}

function nameLink({ name, url }: { name: string; url: string }): Link {
  return { type: 'link', url, children: [{ type: 'inlineCode', value: name }] };
}
