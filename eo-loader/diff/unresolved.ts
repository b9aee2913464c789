import type { Api } from '../model/api.ts';
import { isClass, membersOf, typesWithin } from '../model/members.ts';
import { baseUsesOf } from '../model/relatives.ts';
import type { Declaration, NameUse, Type } from '../model/types.ts';
import { docsOf, slotsOf } from '../model/walk.ts';
import type { LoaderCode } from '../source/codes.ts';

export interface Unresolved extends NameUse {
  code: LoaderCode;
}

/** Lists the unknown names in a model. An exported model does not store the loader's warnings about them. */
export function unresolvedIn(api: Api): Unresolved[] {
  const unknown = (code: LoaderCode, uses: NameUse[]): Unresolved[] =>
    uses.filter(({ name }) => !api.get(name)).map(({ name, place }) => ({ code, name, place }));
  return api.declarations.flatMap((declaration) => [
    ...unknown('unknown-parent', basesOf(declaration)),
    ...unknown('unknown-type', typeUsesOf(declaration)),
    ...unknownReferencesOf(declaration),
  ]);
}

function basesOf(declaration: Declaration): NameUse[] {
  return isClass(declaration) ? [...baseUsesOf(declaration), ...declaration.requires] : [];
}

function typeUsesOf(declaration: Declaration): NameUse[] {
  const members = membersOf(declaration);
  const slots = (declaration.kind === 'function' ? [declaration] : members).flatMap(slotsOf);
  const holders = [declaration, ...slots, ...members.filter(({ kind }) => kind === 'event')];
  const types = holders.flatMap((holder): Type[] => ('type' in holder && holder.type ? typesWithin(holder.type) : []));
  return [
    ...types.flatMap((type): NameUse[] => (type.kind === 'error' ? type.errors : type.kind === 'named' ? [type] : [])),
    ...members.flatMap((member) => (member.kind === 'part' ? [member.class] : [])),
  ];
}

function unknownReferencesOf(declaration: Declaration): Unresolved[] {
  return docsOf(declaration).flatMap(({ blocks, place: { file } }) =>
    blocks
      .flatMap(({ tokens }) => tokens)
      .flatMap((token): Unresolved[] => {
        if (token.kind !== 'reference' || token.target) return [];
        return [
          { code: 'unknown-reference', name: token.name, place: { file, line: token.line, column: token.column } },
        ];
      }),
  );
}
