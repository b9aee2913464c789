import { classMacro, enumConstant, protectedMacro } from '../c/names.ts';
import { functionTypedef } from '../c/prototypes.ts';
import { cTypeOf } from '../c/types.ts';
import { CURRENT_SYNTAX } from '../syntax/releases.ts';
import type { ClassNode, EnumNode, StructNode } from '../syntax/tree.ts';
import { buildConstructors, buildOverrides } from './build-implements.ts';
import { buildMember } from './build-members.ts';
import { buildParameters, buildReturn, buildSlot } from './build-slots.ts';
import type { IndexedDeclaration } from './declaration-index.ts';
import { sinceOf, type DeclarationScope } from './scope.ts';
import type { Class, Declaration, DeclarationBase, Enum, Struct } from './types.ts';

/** Resolves one declaration. `contextSince` is the `@since` version of the class before it in its file. */
export function buildDeclaration(
  { node, included }: IndexedDeclaration,
  contextSince: string | undefined,
  scope: DeclarationScope,
): Declaration {
  const doc = scope.doc(node.doc);
  const base: DeclarationBase = {
    name: node.name,
    cName: node.cName,
    place: node.place,
    beta: node.beta,
    extern: node.extern,
    included,
    lax: scope.release < CURRENT_SYNTAX || undefined,
    since: sinceOf(doc) ?? (doc && contextSince),
    doc,
  };
  const cMacro = base.cName.toUpperCase();
  switch (node.kind) {
    case 'class':
    case 'abstract':
    case 'mixin':
    case 'interface':
      return buildClass(node, base, scope);
    case 'struct':
      return buildStruct(node, base, scope);
    case 'enum':
      return buildEnum(node, base, scope);
    case 'alias': {
      scope.resolver.aliases.endOf(node);
      const type = scope.type(node.type);
      const isUndefined = type.kind === 'builtin' && type.name === '__undefined_type';
      return { kind: 'alias', ...base, type, cType: isUndefined ? undefined : cTypeOf(type, scope) };
    }
    case 'function': {
      const params = buildParameters(node.params, scope);
      const returns = buildReturn(node.returns, scope);
      return {
        kind: 'function',
        ...base,
        params,
        returns,
        cTypedef: functionTypedef(base.cName, params, returns, scope),
      };
    }
    case 'constant': {
      const type = scope.type(node.type);
      const value = scope.resolver.values.ofConstant(node);
      return { kind: 'constant', ...base, type, cType: cTypeOf(type, scope), cMacro, value };
    }
    case 'error':
      return {
        kind: 'error',
        ...base,
        message: node.message,
        cMacro,
        cFunction: node.extern ? undefined : `${base.cName.toLowerCase()}_get`,
      };
  }
}

function buildClass(node: ClassNode, base: DeclarationBase, scope: DeclarationScope): Class {
  const { index, hierarchy } = scope.resolver;
  const { parent, extensions, requires, composites } = hierarchy.of(node);
  const members = index.members(node).map((member) => buildMember(member, node, base.since, scope));
  return {
    kind: node.kind,
    ...base,
    cMacro: classMacro(node),
    cProtectedMacro: protectedMacro(node),
    parent,
    extensions,
    requires,
    composites,
    constructors: buildConstructors(node, scope),
    members,
    overrides: buildOverrides(node, members, scope),
  };
}

function buildStruct(node: StructNode, base: DeclarationBase, scope: DeclarationScope): Struct {
  const members = scope.resolver.index.members(node).map((field) => {
    const slot = buildSlot(field, scope);
    return { kind: field.kind, name: field.name, since: sinceOf(slot.doc) ?? base.since, ...slot };
  });
  return { kind: 'struct', ...base, opaque: node.opaque, free: node.free, members };
}

function buildEnum(node: EnumNode, base: DeclarationBase, scope: DeclarationScope): Enum {
  const members = scope.resolver.index.members(node).map((field) => {
    const { kind, name, place } = field;
    const doc = scope.doc(field.doc);
    const value = scope.resolver.values.ofEnumField(node, field);
    return { kind, name, place, since: sinceOf(doc) ?? base.since, doc, cName: enumConstant(node, name), value };
  });
  return { kind: 'enum', ...base, legacyPrefix: node.legacyPrefix, members };
}
