import type { Target } from '../../../eo-loader/docstring/types.ts';
import { isClass, membersOf } from '../../../eo-loader/model/members.ts';
import { docsOf } from '../../../eo-loader/model/walk.ts';
import type { Reference } from '../../project/project.ts';
import { nameOf } from '../highlight/highlight.ts';
import type { Token } from '../highlight/roles.ts';
import { importedUrl, type ShownFile } from './files.ts';

/** Gives the URL that a token of a file leads to. Ask once for each token, in order. */
export function sourceLinker(
  reference: Reference,
  file: ShownFile,
): (token: Token, line: number) => string | undefined {
  const { names } = reference;
  const members = new Map<string, Target>();
  const references = new Map<string, Target>();
  for (const declaration of file.declarations) {
    for (const { name, kind, place } of membersOf(declaration)) {
      members.set(`${place.line} ${name}`, { declaration: declaration.name, member: name, memberKind: kind });
    }
    for (const token of docsOf(declaration).flatMap(({ blocks }) => blocks.flatMap(({ tokens }) => tokens))) {
      if (token.kind === 'reference' && token.target) references.set(`${token.line} ${token.text}`, token.target);
    }
  }
  const className = file.declarations.find(isClass)?.name ?? '';

  const targetUrl = (target: Target | undefined): string | undefined => target && names.urlOf(target);
  const memberUrl = (name: string, kinds: readonly string[]): string | undefined => {
    const symbol = names.byName(name);
    return symbol && kinds.includes(symbol.kind) ? symbol.url : undefined;
  };

  return (token, line) => {
    const { text } = token;
    switch (token.role) {
      case 'type':
      case 'declared':
        return names.urlOf({ declaration: text }) ?? memberUrl(text, ['field']);
      case 'member':
      case 'slot': {
        // A parameter may have its member's name, on the same line.
        const target = members.get(`${line} ${text}`);
        members.delete(`${line} ${text}`);
        return targetUrl(target);
      }
      case 'function':
        // An entry of `implements` or `constructors`. EFL 1.18 put the accessor after the name.
        return memberUrl((text.startsWith('.') ? className + text : text).replace(/\.[gs]et$/, ''), [
          'method',
          'property',
        ]);
      case 'reference':
        return targetUrl(references.get(`${line} ${nameOf(token)}`));
      case 'import':
        return importedUrl(reference, text);
      default:
        return undefined;
    }
  };
}
