/** The schema of the exported model. The compiler checks each object against its type in `types.ts`, key by key. */
import * as z from 'zod';
import type { Doc, DocBlock, ReferenceToken, Target, TextToken } from '../docstring/types.ts';
import type { Place } from '../source/source-file.ts';
import { MODEL_FORMAT, MODEL_VERSION } from './json.ts';
import type * as M from './types.ts';

/** A schema for every key of `T`, the optional ones too. */
type Shape<T> = { [Key in keyof Required<T>]: z.ZodType<T[Key]> };

/** Makes an object schema that ignores unknown keys, because a later eodoc may add keys without a new version. */
function object<T>(id: string, shape: Shape<T>): z.ZodType<T> & z.core.$ZodTypeDiscriminable {
  return z.object(shape as z.ZodRawShape).meta({ id }) as never;
}

const text = z.string();
const optionalText = text.optional();
const flag = z.literal(true).optional();
const position = { line: z.int().positive(), column: z.int().positive() };
const scope = z.enum(['public', 'protected', 'private']);
const body = z.enum(['auto', 'empty']).optional();

const place = object<Place>('Place', { file: text, ...position });
const nameUse = object<M.NameUse>('NameUse', { name: text, place });

const target = object<Target>('Target', {
  declaration: text,
  member: optionalText,
  memberKind: z.enum(['method', 'property', 'event', 'part', 'field']).optional(),
  accessor: z.enum(['get', 'set']).optional(),
});
const token = z.discriminatedUnion('kind', [
  object<TextToken>('TextToken', { kind: z.enum(['text', 'code', 'url']), text, ...position }),
  object<ReferenceToken>('ReferenceToken', {
    kind: z.literal('reference'),
    text,
    name: text,
    event: flag,
    target: target.optional(),
    inherited: flag,
    ...position,
  }),
]);
const block = object<DocBlock>('DocBlock', {
  kind: z.enum(['paragraph', 'note', 'warning', 'remark', 'todo', 'bullet', 'numbered']),
  number: z.number().optional(),
  tokens: z.array(token),
});
const doc = object<Doc>('Doc', { place, text, blocks: z.array(block), since: optionalText }).optional();

const value = object<M.Value>('Value', {
  text: optionalText,
  literal: optionalText,
  integer: optionalText,
  kind: z
    .enum(['int', 'uint', 'long', 'ulong', 'llong', 'ullong', 'float', 'double', 'bool', 'char', 'string', 'null'])
    .optional(),
  place,
});

const typeBase = { place, const: flag, move: flag };
const type: z.ZodType<M.Type> = z
  .lazy(() =>
    z.discriminatedUnion('kind', [
      object<M.BuiltinType>('BuiltinType', {
        kind: z.literal('builtin'),
        name: text,
        arguments: z.array(type).optional(),
        length: z.number().optional(),
        ...typeBase,
      }),
      object<M.NamedType>('NamedType', { kind: z.literal('named'), name: text, ...typeBase }),
      object<M.PointerType>('PointerType', { kind: z.literal('pointer'), target: type, ...typeBase }),
      object<M.ErrorType>('ErrorType', { kind: z.literal('error'), errors: z.array(nameUse), ...typeBase }),
    ]),
  )
  .meta({ id: 'Type' });

const item = { name: text, place, doc, beta: flag, since: optionalText };
const slot = { type, cType: text, move: flag, byRef: flag, doc, place };
const parameters = z.array(
  object<M.Parameter>('Parameter', {
    name: text,
    direction: z.enum(['in', 'out', 'inout']),
    optional: flag,
    default: value.optional(),
    ...slot,
  }),
);
const returns = object<M.Return>('Return', { noUnused: flag, default: value.optional(), ...slot }).optional();
const callable = {
  scope,
  pureVirtual: flag,
  body,
  returns,
  cName: text,
  cReturnType: text,
  cParameters: z.array(text),
  cPrototype: text,
};
const accessor = object<M.Accessor>('Accessor', {
  place,
  doc,
  since: optionalText,
  keys: parameters,
  values: parameters,
  returnsValue: flag,
  ...callable,
}).optional();

const classMember = z.discriminatedUnion('kind', [
  object<M.Method>('Method', {
    kind: z.literal('method'),
    ...item,
    static: flag,
    const: flag,
    params: parameters,
    ...callable,
  }),
  object<M.Property>('Property', { kind: z.literal('property'), ...item, static: flag, get: accessor, set: accessor }),
  object<M.Event>('Event', {
    kind: z.literal('event'),
    ...item,
    scope,
    hot: flag,
    restart: flag,
    cName: text,
    type: type.optional(),
    cType: optionalText,
  }),
  object<M.Part>('Part', { kind: z.literal('part'), ...item, class: nameUse }),
]);

const overriding = { doc, docFrom: optionalText, docIsCut: flag, body };
const accessorOverride = object<M.AccessorOverride>('AccessorOverride', overriding).optional();
const override = object<M.Override>('Override', {
  kind: z.enum(['method', 'property']),
  owner: text,
  name: text,
  place,
  ...overriding,
  get: accessorOverride,
  set: accessorOverride,
});
const construction = object<M.Constructor>('Constructor', { owner: text, name: text, place, optional: flag });
const structField = object<M.StructField>('StructField', { kind: z.literal('field'), ...item, ...slot });
const enumField = object<M.EnumField>('EnumField', { kind: z.literal('field'), ...item, cName: text, value });

const base = { ...item, cName: text, extern: flag, included: flag, lax: flag };
const declaration = z.discriminatedUnion('kind', [
  object<M.Class>('Class', {
    kind: z.enum(['class', 'abstract', 'mixin', 'interface']),
    ...base,
    cMacro: text,
    cProtectedMacro: text,
    parent: nameUse.optional(),
    extensions: z.array(nameUse),
    requires: z.array(nameUse),
    composites: z.array(nameUse),
    constructors: z.array(construction),
    members: z.array(classMember),
    overrides: z.array(override),
  }),
  object<M.Struct>('Struct', {
    kind: z.literal('struct'),
    ...base,
    opaque: flag,
    free: optionalText,
    members: z.array(structField),
  }),
  object<M.Enum>('Enum', { kind: z.literal('enum'), ...base, legacyPrefix: optionalText, members: z.array(enumField) }),
  object<M.Alias>('Alias', { kind: z.literal('alias'), ...base, type, cType: optionalText }),
  object<M.FunctionType>('FunctionType', {
    kind: z.literal('function'),
    ...base,
    params: parameters,
    returns,
    cTypedef: text,
  }),
  object<M.Constant>('Constant', {
    kind: z.literal('constant'),
    ...base,
    type,
    cType: text,
    cMacro: text,
    value: value.optional(),
  }),
  object<M.ErrorDeclaration>('Error', {
    kind: z.literal('error'),
    ...base,
    message: text,
    cMacro: text,
    cFunction: text.optional(),
  }),
]);

export const modelSchema: z.ZodType<M.Model> = z
  .object({
    format: z.literal(MODEL_FORMAT),
    version: z.literal(MODEL_VERSION),
    ...({ declarations: z.array(declaration) } satisfies Shape<M.Model>),
  })
  .meta({
    title: 'eodoc model',
    description: 'The resolved Eolian model: what `eodoc export` prints, and `api.json`.',
  });

/** The content of `schemas/model.schema.json`. */
export function modelJsonSchema(): object {
  return z.toJSONSchema(modelSchema, { io: 'input' });
}
