/**
 * A parsed C declaration. It is plain data, so it survives JSON and structured cloning; a key that is absent means none.
 * Expressions and the bodies of macros stay as text, which `tokenizeC` splits when two of them are to be compared.
 */

export type CDeclaration = CTypedName | CTagDefinition | CEnumerator | CMacro | CUnparsed;

/** A function, a variable, a field or a typedef. A function is one whose `type` is a function. */
export interface CTypedName {
  kind: 'typed';
  /** It is empty for padding, such as `int : 3`, and for a struct or union that is a field with no name. */
  name: string;
  type: CType;
  /** Such as `typedef`, `static`, `inline` and `_Thread_local`. `extern` changes nothing for a caller, and is left out. */
  storage?: string[];
  bitWidth?: string;
  /** The text after `=`. */
  initializer?: string;
  /** A macro or an attribute marks it as deprecated. */
  deprecated?: true;
}

/** The definition of a struct, union or enum. Its fields or values are declarations of their own. */
export interface CTagDefinition {
  kind: 'tag';
  keyword: CTagKeyword;
  /** It is empty if the type has no name. */
  name: string;
  /** Whether `name` is a tag, or a typedef of a type that has no tag. It is absent if the inputs cannot tell. */
  spelling?: 'tag' | 'typedef';
}

export interface CEnumerator {
  kind: 'enumerator';
  name: string;
  /** The text after `=`. */
  initializer?: string;
}

export interface CMacro {
  kind: 'macro';
  name: string;
  /** It is absent for a macro with no brackets, and empty for `F()`. The last may be `...` or `args...`. */
  parameters?: string[];
  /** It may be empty, and may have several lines, which then end with a backslash. */
  body: string;
}

/** What the parser could not read, as it was given. */
export interface CUnparsed {
  kind: 'unparsed';
  name: string;
  text: string;
}

export type CTagKeyword = 'struct' | 'union' | 'enum';

export type CType = CNamedType | CPointerType | CArrayType | CFunctionType;

export interface CNamedType {
  kind: 'named';
  /** Such as `const`, `volatile`, and macros that stand for them. */
  qualifiers?: string[];
  keyword?: CTagKeyword;
  /**
   * The words as they are written, such as `unsigned long`, `unsigned KQ_INT64`, `Eina_List` or `STACK_OF(X)`. After a
   * keyword this is the tag, and is empty for a type that has none.
   */
  name: string;
  /** The struct, union or enum is defined at this place, and is printed with `{ ... }`. */
  hasBody?: true;
}

export interface CPointerType {
  kind: 'pointer';
  /** The qualifiers of the pointer itself, which are written after its star. */
  qualifiers?: string[];
  /** The calling convention of a function pointer, as in `(WINAPI *f)`. */
  convention?: string;
  to: CType;
}

export interface CArrayType {
  kind: 'array';
  of: CType;
  /** The text between the brackets. It is empty for `[]`. */
  size: string;
}

export interface CFunctionType {
  kind: 'function';
  returns: CType;
  /** `(void)` has none. */
  parameters: CTypedParameter[];
  /** The list ends with `...`. */
  variadic?: true;
  /** The list is `()`, which before C23 says nothing of the parameters. */
  unspecified?: true;
}

export interface CTypedParameter {
  /** It is empty for a parameter that has no name. */
  name: string;
  type: CType;
}
