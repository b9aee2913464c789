/** Builds C prototypes as `eolian_gen` does, without the export and attribute macros. */
import type { Accessor, AccessorKind, Callable, Method, Parameter, Slot } from '../model/types.ts';
import { cResultTypeOf, declare, pointerTo, type CScope } from './types.ts';

export type CFunction = Pick<Callable, 'cName' | 'cReturnType' | 'cParameters' | 'cPrototype'>;

export function methodFunction(
  cName: string,
  method: Pick<Method, 'params' | 'returns' | 'static' | 'const'>,
  scope: CScope,
): CFunction {
  const parameters = objectParameter(method.static, method.const, scope).concat(cParameters(method.params, scope));
  return cFunction(cName, method.returns, parameters, scope);
}

export function accessorFunction(
  cName: string,
  kind: AccessorKind,
  accessor: Pick<Accessor, 'keys' | 'values' | 'returns' | 'returnsValue'> & { static?: true },
  scope: CScope,
): CFunction {
  const { keys, values, returns, returnsValue } = accessor;
  const leading = objectParameter(accessor.static, kind === 'get', scope).concat(cParameters(keys, scope));
  if (returnsValue) return cFunction(cName, values[0], leading, scope);
  return cFunction(cName, returns, leading.concat(cParameters(values, scope, kind === 'get')), scope);
}

export function functionTypedef(cName: string, params: Parameter[], returns: Slot | undefined, scope: CScope): string {
  const parameters = ['void *data', ...cParameters(params, scope)];
  return `typedef ${declare(resultType(returns, scope), `(*${cName})`)}(${parameters.join(', ')});`;
}

function cFunction(cName: string, result: Slot | undefined, parameters: string[], scope: CScope): CFunction {
  const cReturnType = resultType(result, scope);
  const cPrototype = `${declare(cReturnType, cName)}(${parameters.join(', ') || 'void'});`;
  return { cName, cReturnType, cParameters: parameters, cPrototype };
}

function resultType(result: Slot | undefined, scope: CScope): string {
  return result ? cResultTypeOf(result.type, scope, result.byRef) : 'void';
}

/** Up to EFL 1.21, a static function took the class as its object. */
function objectParameter(isStatic: true | undefined, isConst: boolean | undefined, scope: CScope): string[] {
  if (isStatic && scope.release > 21) return [];
  return [isStatic || isConst ? 'const Eo *obj' : 'Eo *obj'];
}

function cParameters(parameters: readonly Parameter[], scope: CScope, areResults = false): string[] {
  const declared: string[] = [];
  for (const { name, type, cType, direction } of parameters) {
    // eolian_gen turns a callback into these three C parameters, whatever its direction.
    if (type.kind === 'named' && scope.lookUp(type.name)?.kind === 'function') {
      declared.push(`void *${name}_data`, declare(cType, name), `Eina_Free_Cb ${name}_free_cb`);
    } else declared.push(declare(areResults || direction !== 'in' ? pointerTo(cType) : cType, name));
  }
  return declared;
}
