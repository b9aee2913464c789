/** The types that each Eolian declaration and member uses. */
import { accessorsOf, namesWithin } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member, Parameter, Return, Type } from '../../../eo-loader/model/types.ts';
import type { TypeUse } from './symbols.ts';

export function declarationUses(declaration: Declaration): TypeUse[] {
  if (declaration.kind === 'function') return functionUses(declaration.params, declaration.returns);
  if (declaration.kind === 'alias') return usesIn('Aliased by', declaration);
  if (declaration.kind === 'constant') return usesIn('Held by', declaration);
  return declaration.kind === 'mixin'
    ? [{ role: 'Required by', names: declaration.requires.map(({ name }) => name) }]
    : [];
}

export function memberUses(member: Member): TypeUse[] {
  switch (member.kind) {
    case 'method':
      return functionUses(member.params, member.returns);
    case 'property':
      return accessorsOf(member).flatMap(([, { keys, values, returns }]) => [
        ...functionUses(keys, returns),
        ...values.flatMap((value) => usesIn('Held by', value)),
      ]);
    case 'event':
      return usesIn('Emitted by', member);
    case 'part':
      return [{ role: 'Held by', names: [member.class.name] }];
    case 'field':
      return 'type' in member ? usesIn('Held by', member) : [];
  }
}

function functionUses(params: readonly Parameter[], returns: Return | undefined): TypeUse[] {
  return [
    ...params.flatMap((param) => (param.direction === 'out' ? [] : usesIn('Taken by', param))),
    ...params.flatMap((param) => (param.direction === 'in' ? [] : usesIn('Returned by', param))),
    ...usesIn('Returned by', returns),
  ];
}

function usesIn(role: TypeUse['role'], { type, cType }: { type?: Type; cType?: string } = {}): TypeUse[] {
  return type ? [{ role, names: namesWithin(type), type: cType }] : [];
}
