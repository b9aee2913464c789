/** Prints a tree as C, spaced as C programmers do: `char *(*f)(int a, ...)`. */
import type { CDeclaration, CFunctionType, CNamedType, CType } from './tree.ts';

/** The text is empty for a struct, union or enum if it is not known whether its name is a tag or a typedef. */
export function printCDeclaration(tree: CDeclaration): string {
  switch (tree.kind) {
    case 'typed': {
      const width = tree.bitWidth === undefined ? '' : ` : ${tree.bitWidth}`;
      const value = tree.initializer === undefined ? '' : ` = ${tree.initializer}`;
      return `${[...(tree.storage ?? []), printCType(tree.type, tree.name)].join(' ')}${width}${value};`;
    }
    case 'tag':
      if (tree.spelling === 'typedef') return `typedef ${tree.keyword} { ... } ${tree.name};`;
      return tree.spelling === 'tag' ? `${tree.keyword} ${tree.name} { ... };` : '';
    case 'enumerator':
      return tree.initializer === undefined ? tree.name : `${tree.name} = ${tree.initializer}`;
    case 'macro': {
      const head = `#define ${tree.name}${tree.parameters ? `(${tree.parameters.join(', ')})` : ''}`;
      return tree.body === '' ? head : head + (tree.body.includes('\n') ? ' \\\n    ' : ' ') + tree.body;
    }
    case 'unparsed':
      return tree.text;
  }
}

/** Prints a type around a name, or around the part of a declarator that has been printed so far. */
export function printCType(type: CType, inner = ''): string {
  switch (type.kind) {
    case 'named': {
      const base = [...(type.qualifiers ?? []), type.keyword, type.name, type.hasBody && '{ ... }'];
      return base.filter(Boolean).join(' ') + (inner === '' || inner.startsWith('[') ? inner : ` ${inner}`);
    }
    case 'pointer': {
      const pointer = `*${[...(type.qualifiers ?? []), inner].filter(Boolean).join(' ')}`;
      const needsBrackets = type.to.kind === 'array' || type.to.kind === 'function';
      return printCType(
        type.to,
        needsBrackets ? `(${type.convention ? `${type.convention} ` : ''}${pointer})` : pointer,
      );
    }
    case 'array':
      return printCType(type.of, `${inner}[${type.size}]`);
    case 'function':
      return printCType(type.returns, `${inner}(${printCParameters(type).join(', ')})`);
  }
}

export function printCParameters({ parameters, variadic, unspecified }: CFunctionType): string[] {
  const printed = [...parameters.map(({ name, type }) => printCType(type, name)), ...(variadic ? ['...'] : [])];
  return printed.length > 0 || unspecified ? printed : ['void'];
}

/** The named types that a type is built from. The first is the one that its declaration starts with. */
export function namedTypesIn(type: CType): CNamedType[] {
  switch (type.kind) {
    case 'named':
      return [type];
    case 'pointer':
      return namedTypesIn(type.to);
    case 'array':
      return namedTypesIn(type.of);
    case 'function':
      return [type.returns, ...type.parameters.map((each) => each.type)].flatMap(namedTypesIn);
  }
}

/** The function that a type is, or points to. */
export function functionIn(type: CType): CFunctionType | undefined {
  const target = type.kind === 'pointer' ? type.to : type;
  return target.kind === 'function' ? target : undefined;
}
