/** Signatures and snippets: highlighted, with their types linked. */
import { basicsUrlOfType } from '../../project/basics/symbols.ts';
import type { Project } from '../../project/project.ts';
import { highlight, withUrls } from '../highlight/highlight.ts';
import type { Token } from '../highlight/roles.ts';
import type { Code } from './text.ts';

/** How many characters fit the content column on a laptop. */
const WIDTH = 88;

/** C text in which each type that has a page is a link, except `self`, which is the page's own declaration. */
export function cCode({ names }: Project, text: string, self?: string): Code {
  const lines = highlight(text, 'c-signature', (name) => {
    const symbol = names.byCName(name);
    return symbol && !symbol.owner && symbol.name !== self ? symbol.url : undefined;
  });
  return { kind: 'code', language: 'c', text, lines };
}

/** C text in which every documented name is a link. */
export function snippetCode({ names }: Project, text: string): Code {
  return {
    kind: 'code',
    language: 'c',
    text,
    lines: highlight(text, 'c-signature', (name) => names.byCName(name)?.url),
  };
}

export function shellCode(command: string): Code {
  return {
    kind: 'code',
    language: 'sh',
    text: command,
    lines: command.split('\n').map((text) => [{ text, role: 'plain' }]),
  };
}

export function eolianCode({ names }: Project, text: string, self?: string): Code {
  const urlOf = ({ text: name, role }: Token): string | undefined => {
    if (role === 'builtin') return basicsUrlOfType(name);
    return (role === 'type' || role === 'name') && name !== self ? names.urlOf({ declaration: name }) : undefined;
  };
  const lines = highlight(text, 'eolian').map((line) => withUrls(line, urlOf));
  return { kind: 'code', language: 'eolian', text, lines };
}

/** An Eolian declaration or member on one line, which the browser wraps. */
export function eolianLine(project: Project, text: string, self?: string): Code {
  return eolianCode(project, text.replace(/\n */g, ' '), self);
}

/** A prototype or function typedef on one line if it fits, else with a line for each parameter. */
export function wrapPrototype(prototype: string): string {
  if (prototype.length <= WIDTH) return prototype;
  const open = prototype.lastIndexOf('(') + 1;
  return `${prototype.slice(0, open)}\n    ${prototype.slice(open).replaceAll(', ', ',\n    ')}`;
}
