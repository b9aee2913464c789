import { eventMacro, functionName } from '../c/names.ts';
import { accessorFunction, methodFunction } from '../c/prototypes.ts';
import { cTypeOf } from '../c/types.ts';
import type { CallableNode, ClassNode, MemberNode, MethodNode, PropertyNode } from '../syntax/tree.ts';
import { buildParameters, buildReturn } from './build-slots.ts';
import { sinceOf, type DeclarationScope } from './scope.ts';
import type { Accessor, AccessorKind, ClassMember, Item, Method, Property } from './types.ts';

/** Builds one member of a class. A member without its own `@since` gets `classSince`. */
export function buildMember(
  node: MemberNode,
  owner: ClassNode,
  classSince: string | undefined,
  scope: DeclarationScope,
): ClassMember {
  const doc = scope.doc(node.doc);
  const item: Item = { name: node.name, place: node.place, beta: node.beta, since: sinceOf(doc) ?? classSince, doc };
  switch (node.kind) {
    case 'method':
      return buildMethod(node, item, owner, scope);
    case 'property':
      return buildProperty(node, item, owner, scope);
    case 'part':
      scope.expect(node.class, 'class');
      return { kind: 'part', ...item, class: node.class };
    case 'event': {
      const type = node.type && scope.type(node.type);
      const { hot, restart } = node;
      const cName = eventMacro(owner, node.name);
      return {
        kind: 'event',
        ...item,
        scope: node.scope,
        hot,
        restart,
        cName,
        type,
        cType: type && cTypeOf(type, scope),
      };
    }
  }
}

function buildMethod(node: MethodNode, item: Item, owner: ClassNode, scope: DeclarationScope): Method {
  const shape = {
    static: node.static,
    const: node.const,
    params: buildParameters(node.params, scope),
    scope: node.scope,
    pureVirtual: isPureVirtual(node, owner),
    returns: buildReturn(node.returns, scope),
  };
  const cName = functionName(owner, node.name, scope.release);
  return { kind: 'method', ...item, ...shape, ...methodFunction(cName, shape, scope) };
}

function buildProperty(node: PropertyNode, item: Item, owner: ClassNode, scope: DeclarationScope): Property {
  const sharedKeys = buildParameters(node.keys, scope);
  const sharedValues = buildParameters(node.values, scope);
  const cName = functionName(owner, node.name, scope.release);

  const buildAccessor = (kind: AccessorKind): Accessor | undefined => {
    const accessor = node[kind];
    if (!accessor) return undefined;
    const doc = scope.doc(accessor.doc);
    const keys = accessor.keys.length > 0 ? buildParameters(accessor.keys, scope) : sharedKeys;
    const values = accessor.values.length > 0 ? buildParameters(accessor.values, scope) : sharedValues;
    const returns = buildReturn(accessor.returns, scope);
    const returnsValue = (kind === 'get' && values.length === 1 && !returns) || undefined;
    const shape = { keys, values, returns, returnsValue, static: node.static };
    const c = accessorFunction(`${cName}_${kind}`, kind, shape, scope);
    return {
      place: accessor.place,
      since: sinceOf(doc) ?? item.since,
      doc,
      keys,
      values,
      returnsValue,
      scope: accessor.scope,
      pureVirtual: isPureVirtual(accessor, owner),
      returns,
      cName: c.cName,
      cReturnType: c.cReturnType,
      cParameters: c.cParameters,
      cPrototype: c.cPrototype,
    };
  };

  const get = buildAccessor('get');
  const set = buildAccessor('set');
  // If only the accessors have a version, and they have the same one, the property has it too.
  const since = sinceOf(item.doc) ?? ((get ?? set)?.since === (set ?? get)?.since ? (get ?? set)?.since : item.since);
  return { kind: 'property', ...item, since, static: node.static, get, set };
}

function isPureVirtual(node: CallableNode, owner: ClassNode): true | undefined {
  return owner.kind === 'interface' || node.pureVirtual;
}
