import { URLS } from '../../core/urls.ts';
import type { ApiSymbol } from '../catalogue/symbols.ts';
import { BUILT_IN_TYPES, cTypeOfBuiltIn } from './built-in-types.ts';
import { EVENTS, FUTURES, OWNERSHIP } from './callbacks.ts';
import { OBJECTS } from './objects.ts';
import { STARTING } from './program.ts';
import type { BasicTopic } from './types.ts';

export const BASIC_TOPICS: readonly BasicTopic[] = [STARTING, OBJECTS, EVENTS, FUTURES, OWNERSHIP];

export function builtInTypeAnchor(name: string): string {
  return `type-${name}`;
}

const TYPE_URLS = new Map(BUILT_IN_TYPES.map(({ name }) => [name, `${URLS.basics}#${builtInTypeAnchor(name)}`]));

/** Where a built-in type of Eolian is explained. A plain number, such as `int`, has no place of its own. */
export function basicsUrlOfType(name: string): string | undefined {
  return TYPE_URLS.get(name);
}

function symbolOf(name: string, kind: ApiSymbol['kind'], also: string[] = [], url: string, text: string): ApiSymbol {
  return { name, kind, origin: 'basics', cNames: [name, ...also], url, summary: text.replaceAll('`', '') };
}

const all = [
  ...BASIC_TOPICS.flatMap(({ entries }) => entries).map(({ name, kind, also, text, signature }) => ({
    ...symbolOf(name, kind, also, `${URLS.basics}#${name}`, text[0]),
    signature: kind === 'c-macro' ? undefined : signature,
  })),
  ...BUILT_IN_TYPES.flatMap(({ name, also, text }) => {
    const cName = /^E\w+/.exec(cTypeOfBuiltIn(name))?.[0];
    const summary = `Eolian's ${name}. ${text.split(/(?<=\.) /)[0]}`;
    return cName ? symbolOf(cName, 'c-type', also, basicsUrlOfType(name) ?? '', summary) : [];
  }),
];

/** The C names that the basics page explains. Two Eolian types can share a C type, which then leads to the first. */
export const BASIC_SYMBOLS: readonly ApiSymbol[] = all.filter(
  (symbol) => all.find(({ name }) => name === symbol.name) === symbol,
);
