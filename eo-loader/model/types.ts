/**
 * The resolved model. It is plain data, which `eodoc export` writes unchanged. Flags are either `true` or absent.
 * Declarations refer to one another by full name.
 */
import type { Doc } from '../docstring/types.ts';
import type { Place } from '../source/source-file.ts';

export interface Model {
  /** Sorted by name. */
  declarations: Declaration[];
}

export type Declaration = Class | Struct | Enum | Alias | FunctionType | Constant | ErrorDeclaration;
export type DeclarationKind = Declaration['kind'];
export type ClassKind = 'class' | 'abstract' | 'mixin' | 'interface';
export type ClassMember = Method | Property | Event | Part;
export type Member = ClassMember | StructField | EnumField;
export type MemberKind = Member['kind'];
export type Scope = 'public' | 'protected' | 'private';
export type AccessorKind = 'get' | 'set';

/** What declarations and members have in common. */
export interface Item {
  /** A declaration's full name, or a member's own. */
  name: string;
  place: Place;
  doc?: Doc;
  /** Marked `@beta` itself. A member of a beta declaration is beta without this flag. */
  beta?: true;
  /** The item's own `@since`, or else that of the declaration or property that contains it. */
  since?: string;
}

export interface DeclarationBase extends Item {
  /** The C type's name; for a constant or error, the name before it is put in upper case. */
  cName: string;
  /** `@extern`: defined by hand in C. */
  extern?: true;
  /** Read from an include folder to resolve a name. It has no page, and gets no warnings. */
  included?: true;
  /** Written in the syntax of EFL 1.18 to 1.22, when today's validation rules did not exist. */
  lax?: true;
}

/** A use of a declaration's name. */
export interface NameUse {
  name: string;
  place: Place;
}

export interface Class extends DeclarationBase {
  kind: ClassKind;
  /** Such as `EFL_IO_COPIER_CLASS`. */
  cMacro: string;
  /** The macro that C code must define to use the class's protected API. */
  cProtectedMacro: string;
  parent?: NameUse;
  /** Mixins and interfaces as listed, then composited interfaces that are not inherited already. */
  extensions: NameUse[];
  requires: NameUse[];
  composites: NameUse[];
  constructors: Constructor[];
  /** Own methods, properties, events and parts in source order, private ones too. */
  members: ClassMember[];
  /** The `implements` entries for inherited methods and properties. */
  overrides: Override[];
}

export interface Constructor {
  /** The class that declares the method or property called `name`. */
  owner: string;
  name: string;
  place: Place;
  optional?: true;
}

/** One C function: a method, a getter or a setter. */
export interface Callable {
  scope: Scope;
  /** Has no body in its class. Always set on an interface's members. */
  pureVirtual?: true;
  /** From an `@auto .name` or `@empty .name` entry in `implements`. */
  body?: GeneratedBody;
  /** The declared `return`. It is absent on a getter that returns its only value. */
  returns?: Return;
  cName: string;
  cReturnType: string;
  /** Every C parameter, such as `const Eo *obj`. */
  cParameters: string[];
  /** Such as `void efl_io_copier_source_set(Eo *obj, Efl_Io_Reader *source);`. */
  cPrototype: string;
}

export type GeneratedBody = 'auto' | 'empty';

export interface Method extends Item, Callable {
  kind: 'method';
  static?: true;
  const?: true;
  params: Parameter[];
}

export interface Property extends Item {
  kind: 'property';
  static?: true;
  get?: Accessor;
  set?: Accessor;
}

export interface Accessor extends Callable {
  place: Place;
  /** The accessor's own text, which follows the property's. */
  doc?: Doc;
  since?: string;
  /** The accessor's own keys and values, or else the property's, which both accessors then share. */
  keys: Parameter[];
  values: Parameter[];
  /** A getter whose only value is its C result. */
  returnsValue?: true;
}

/** A typed slot: a parameter, a result or a struct's field. */
export interface Slot {
  type: Type;
  /** Includes the `*` of `@by_ref`, but not that of `@out`, `@inout` or a getter's values. */
  cType: string;
  /** `@move`: ownership is transferred. */
  move?: true;
  byRef?: true;
  doc?: Doc;
  place: Place;
}

export interface Parameter extends Slot {
  name: string;
  direction: 'in' | 'out' | 'inout';
  optional?: true;
  default?: Value;
}

export interface Return extends Slot {
  noUnused?: true;
  default?: Value;
}

export interface Event extends Item {
  kind: 'event';
  scope: Scope;
  hot?: true;
  restart?: true;
  /** The event's macro. C has none for a private event. */
  cName: string;
  /** The type of the payload. `type` and `cType` are absent if it is `void`. */
  type?: Type;
  cType?: string;
}

export interface Part extends Item {
  kind: 'part';
  class: NameUse;
}

export interface Override {
  kind: 'method' | 'property';
  /** The class that declares the member called `name`. */
  owner: string;
  name: string;
  place: Place;
  /** The override's own text, else the nearest ancestor's. */
  doc?: Doc;
  /** The class that `doc` comes from, when it is not this one. */
  docFrom?: string;
  /** Only in an export: a very long inherited doc is cut to its summary. `docFrom` has all of it. */
  docIsCut?: true;
  body?: GeneratedBody;
  /** The accessors that a property's override names. */
  get?: AccessorOverride;
  set?: AccessorOverride;
}

export interface AccessorOverride {
  doc?: Doc;
  docFrom?: string;
  docIsCut?: true;
  body?: GeneratedBody;
}

export interface Struct extends DeclarationBase {
  kind: 'struct';
  opaque?: true;
  /** The C function that releases it. */
  free?: string;
  members: StructField[];
}

export interface StructField extends Item, Slot {
  kind: 'field';
}

export interface Enum extends DeclarationBase {
  kind: 'enum';
  legacyPrefix?: string;
  members: EnumField[];
}

export interface EnumField extends Item {
  kind: 'field';
  cName: string;
  value: Value;
}

export interface Alias extends DeclarationBase {
  kind: 'alias';
  type: Type;
  /** Absent for `__undefined_type`, which has no typedef. */
  cType?: string;
}

export interface FunctionType extends DeclarationBase {
  kind: 'function';
  params: Parameter[];
  returns?: Return;
  /** Such as `typedef void (*Efl_Cb)(void *data, int x);`. */
  cTypedef: string;
}

export interface Constant extends DeclarationBase {
  kind: 'constant';
  type: Type;
  cType: string;
  cMacro: string;
  /** Absent for a C global that an old `var` declares without a value. */
  value?: Value;
}

export interface ErrorDeclaration extends DeclarationBase {
  kind: 'error';
  message: string;
  cMacro: string;
  /** The function that the macro calls. An `@extern` error has none. */
  cFunction?: string;
}

export type Type = BuiltinType | NamedType | PointerType | ErrorType;

interface TypeBase {
  place: Place;
  const?: true;
  /** `@move` on a container's argument. */
  move?: true;
}

/** Such as `int`, `string` or `list<T>`. */
export interface BuiltinType extends TypeBase {
  kind: 'builtin';
  name: string;
  arguments?: Type[];
  /** The length of an old `static_array`. */
  length?: number;
}

export interface NamedType extends TypeBase {
  kind: 'named';
  name: string;
}

export interface PointerType extends TypeBase {
  kind: 'pointer';
  target: Type;
}

export interface ErrorType extends TypeBase {
  kind: 'error';
  errors: NameUse[];
}

/** An evaluated expression. */
export interface Value {
  /** The expression as it is written, with normalized spacing: `1 << 3`. Absent for an implicit enum value. */
  text?: string;
  /** The result as a C literal: `8`, `8U`, `1.5`, `"a"`, `EINA_TRUE`, `NULL`. Absent if it has none. */
  literal?: string;
  /** The exact result in decimal, when it is an integer. */
  integer?: string;
  kind?: ValueKind;
  place: Place;
}

export type IntegerKind = 'int' | 'uint' | 'long' | 'ulong' | 'llong' | 'ullong';
export type ValueKind = IntegerKind | 'float' | 'double' | 'bool' | 'char' | 'string' | 'null';
