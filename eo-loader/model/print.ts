/** Prints Eolian signatures, in today's syntax and without docs. */
import { accessorsOf } from './members.ts';
import type {
  Accessor,
  Callable,
  Class,
  Declaration,
  Member,
  NameUse,
  Parameter,
  Property,
  Return,
  Type,
  Value,
} from './types.ts';

const WIDTH = 78;
const INDENT = '   ';

export function printType(type: Type): string {
  const bare = printBareType(type);
  return (type.const ? `const(${bare})` : bare) + (type.move ? ' @move' : '');
}

function printBareType(type: Type): string {
  switch (type.kind) {
    case 'builtin': {
      if (!type.arguments) return type.name;
      const length = type.length === undefined ? '' : `, ${type.length}`;
      return `${type.name}<${type.arguments.map(printType).join(', ')}${length}>`;
    }
    case 'named':
      return type.name;
    case 'pointer':
      return `ptr(${printType(type.target)})`;
    case 'error':
      return `error(${names(type.errors)})`;
  }
}

/** Prints a declaration. For a class, struct or enum, the members are left out. */
export function printDeclaration(declaration: Declaration): string {
  const free = declaration.kind === 'struct' && declaration.free && `@free(${declaration.free})`;
  const head = (keyword: string): string =>
    words(keyword, declaration.beta && '@beta', declaration.extern && '@extern', free, declaration.name);
  switch (declaration.kind) {
    case 'class':
    case 'abstract':
    case 'mixin':
    case 'interface':
      return printClassHead(head(declaration.kind), declaration);
    case 'struct':
      return head('struct') + (declaration.opaque ? ';' : '');
    case 'enum':
      return head('enum');
    case 'alias':
      return `${head('type')}: ${printType(declaration.type)};`;
    case 'function':
      return `${block(head('function'), [...list('params', declaration.params, 1), ...result(declaration.returns)], 0)};`;
    case 'constant': {
      const { type, value } = declaration;
      return value ? `${head('const')}: ${printType(type)} = ${value.text};` : `${head('var')}: ${printType(type)};`;
    }
    case 'error':
      return `${head('error')} = ${JSON.stringify(declaration.message)};`;
  }
}

function printClassHead(head: string, { kind, parent, extensions, requires, composites }: Class): string {
  const listed = extensions.filter((extension) => !composites.some(({ place }) => samePlace(place, extension.place)));
  const clauses: [string, NameUse[]][] = [
    ['requires', requires],
    ['extends', parent ? [parent] : []],
    [kind === 'class' || kind === 'abstract' ? 'implements' : 'extends', listed],
    ['composites', composites],
  ];
  const parts = [head, ...clauses.filter(([, uses]) => uses.length > 0).map(([key, uses]) => `${key} ${names(uses)}`)];
  const line = parts.join(' ');
  return line.length <= WIDTH ? line : parts.join(`\n${INDENT}`);
}

function samePlace(a: NameUse['place'], b: NameUse['place']): boolean {
  return a.line === b.line && a.column === b.column;
}

/** Prints a member of `owner`, on one line if it fits. */
export function printMember(member: Member, owner: Declaration): string {
  const beta = member.beta && '@beta';
  switch (member.kind) {
    case 'method': {
      const tags = words(member.static && '@static', member.const && '@const', beta, callableTags(member, owner));
      return block(words(member.name, tags), [...list('params', member.params, 1), ...result(member.returns)], 0);
    }
    case 'property':
      return block(words('@property', member.name, member.static && '@static', beta), propertyBody(member, owner), 0);
    case 'event': {
      const scope = member.scope !== 'public' && `@${member.scope}`;
      const head = words(member.name, scope, beta, member.hot && '@hot', member.restart && '@restart');
      return `${head}: ${member.type ? printType(member.type) : 'void'};`;
    }
    case 'part':
      return `${words(member.name, beta)}: ${member.class.name};`;
    case 'field':
      if ('value' in member) return words(member.name, member.value.text && `= ${member.value.text}`);
      return `${member.name}: ${words(printType(member.type), member.byRef && '@by_ref', member.move && '@move')};`;
  }
}

/** If both accessors have the same keys or values, the list is printed once, for the property. */
function propertyBody(property: Property, owner: Declaration): string[] {
  const accessors = accessorsOf(property);
  const { get, set } = property;
  const agree = (key: 'keys' | 'values'): boolean =>
    !get || !set || get[key] === set[key] || list(key, get[key], 0).join() === list(key, set[key], 0).join();
  const listsOf = (accessor: Accessor, shared: boolean): string[] =>
    (['keys', 'values'] as const)
      .filter((key) => shared === agree(key))
      .flatMap((key) => list(key, accessor[key], shared ? 1 : 2));
  const own = accessors.map(([kind, accessor]) =>
    block(words(kind, callableTags(accessor, owner)), [...listsOf(accessor, false), ...result(accessor.returns)], 1),
  );
  return [...own, ...accessors.slice(0, 1).flatMap(([, accessor]) => listsOf(accessor, true))];
}

function callableTags({ scope, pureVirtual }: Callable, owner: Declaration): string {
  return words(scope !== 'public' && `@${scope}`, pureVirtual && owner.kind !== 'interface' && '@pure_virtual');
}

function list(keyword: 'params' | 'keys' | 'values', parameters: readonly Parameter[], depth: number): string[] {
  return parameters.length === 0 ? [] : [block(keyword, parameters.map(printParameter), depth)];
}

export function printParameter({ direction, name, type, optional, move, byRef, ...rest }: Parameter): string {
  const tags = words(optional && '@optional', byRef && '@by_ref', move && '@move');
  return `${words(direction !== 'in' && `@${direction}`, `${name}:`, printType(type), byDefault(rest.default), tags)};`;
}

function result(returns: Return | undefined): string[] {
  if (!returns) return [];
  const tags = words(returns.byRef && '@by_ref', returns.move && '@move', returns.noUnused && '@no_unused');
  return [`${words('return:', printType(returns.type), byDefault(returns.default), tags)};`];
}

function byDefault(value: Value | undefined): string | undefined {
  return value && `(${value.text})`;
}

function block(head: string, entries: readonly string[], depth: number): string {
  if (entries.length === 0) return `${head} {}`;
  const line = `${head} { ${entries.join(' ')} }`;
  if (depth * INDENT.length + line.length <= WIDTH && !line.includes('\n')) return line;
  return `${head} {\n${entries.join('\n').replace(/^/gm, INDENT)}\n}`;
}

function names(uses: readonly NameUse[]): string {
  return uses.map(({ name }) => name).join(', ');
}

function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
