/** The syntax tree of one file. Old syntax is stored in today's form. Types and names use the model's interfaces. */
import type { ClassKind, GeneratedBody, NameUse, Scope, Type } from '../model/types.ts';
import type { Place, SourceFile } from '../source/source-file.ts';
import type { Scalar } from './literals.ts';
import type { Releases } from './releases.ts';

export interface FileNode {
  source: SourceFile;
  imports: ImportNode[];
  declarations: DeclarationNode[];
  /** The EFL releases that accept all the syntax in this file. */
  releases: Releases;
  /** The syntax that only older releases accept. */
  oldForms: readonly OldForm[];
  /** The syntax that can be read, but that no release accepts. */
  refusedForms: readonly RefusedForm[];
  /** Every name that the declarations use as a type, an error, a base, a part's class or a value. */
  uses: readonly NameUse[];
  /** The places of the types that are written `const(const(T))`, which the tree stores as `const(T)`. */
  doubleConsts: ReadonlySet<Place>;
}

export interface RefusedForm {
  place: Place;
  length: number;
  /** The subject of a sentence, such as `'@owned'`. */
  description: string;
  hint: string;
}

export interface OldForm extends RefusedForm {
  /** The last release that accepts it. */
  last: number;
  /** For the old list of bases, the class that has it. Today's spelling depends on the kinds of those bases. */
  basesOf?: string;
}

export interface ImportNode extends NameUse {
  keyword: 'import' | 'parse';
}

/** The text between `[[` and `]]`, as offsets into the file. */
export interface DocNode {
  start: number;
  end: number;
}

export interface ItemNode extends NameUse {
  doc?: DocNode;
  beta?: true;
}

export interface HeadNode extends ItemNode {
  /** The `@c_name`, else the name with underscores for its dots. */
  cName: string;
  extern?: true;
  /**
   * The class that `@.name` refers to: this declaration if it is a class, else the last class before it in the file.
   */
  context?: ClassNode;
}

export type DeclarationNode = ClassNode | StructNode | EnumNode | AliasNode | FunctionNode | ConstantNode | ErrorNode;

export interface ClassNode extends HeadNode {
  kind: ClassKind;
  parent?: NameUse;
  extensions: NameUse[];
  requires: NameUse[];
  composites: NameUse[];
  /** The old list in `class C (A, B)`. The kind of each entry decides whether it is the parent or an extension. */
  bases: NameUse[];
  cPrefix?: string;
  eventCPrefix?: string;
  members: MemberNode[];
  implements: ImplementNode[];
  constructors: ConstructorNode[];
  /** The sections of the body, in source order. */
  sections: SectionNode[];
}

/** A section of a class's body, such as `methods {...}` or `data: X;`. Its name is its keyword. */
export interface SectionNode extends NameUse {
  /** The word after the colon, if the section has one. */
  setting?: NameUse;
}

export type MemberNode = MethodNode | PropertyNode | EventNode | PartNode;

export interface CallableNode {
  scope: Scope;
  pureVirtual?: true;
  returns?: ReturnNode;
  doc?: DocNode;
  place: Place;
}

export interface MethodNode extends ItemNode, CallableNode {
  kind: 'method';
  static?: true;
  const?: true;
  params: ParameterNode[];
}

export interface ListsNode {
  keys: ParameterNode[];
  values: ParameterNode[];
}

export interface PropertyNode extends ItemNode, ListsNode {
  kind: 'property';
  static?: true;
  get?: AccessorNode;
  set?: AccessorNode;
}

export interface AccessorNode extends CallableNode, ListsNode {}

export interface SlotNode {
  type: Type;
  move?: true;
  byRef?: true;
  doc?: DocNode;
  place: Place;
}

export interface ParameterNode extends SlotNode {
  name: string;
  direction: 'in' | 'out' | 'inout';
  optional?: true;
  default?: Expression;
}

export interface ReturnNode extends SlotNode {
  noUnused?: true;
  default?: Expression;
}

export interface EventNode extends ItemNode {
  kind: 'event';
  scope: Scope;
  hot?: true;
  restart?: true;
  type?: Type;
}

export interface PartNode extends ItemNode {
  kind: 'part';
  class: NameUse;
}

/** `Class.name`, or `.name` with no owner. */
export interface TargetNode extends NameUse {
  owner?: string;
}

export interface ConstructorNode extends TargetNode {
  optional?: true;
}

export interface ImplementPartNode {
  body?: GeneratedBody;
  doc?: DocNode;
}

export interface ImplementNode extends TargetNode, ImplementPartNode {
  get?: ImplementPartNode;
  set?: ImplementPartNode;
}

export interface StructNode extends HeadNode {
  kind: 'struct';
  opaque?: true;
  free?: string;
  members: StructFieldNode[];
}

export interface StructFieldNode extends ItemNode, SlotNode {
  kind: 'field';
}

export interface EnumNode extends HeadNode {
  kind: 'enum';
  legacyPrefix?: string;
  members: EnumFieldNode[];
}

export interface EnumFieldNode extends ItemNode {
  kind: 'field';
  value?: Expression;
}

export interface AliasNode extends HeadNode {
  kind: 'alias';
  type: Type;
}

export interface FunctionNode extends HeadNode {
  kind: 'function';
  params: ParameterNode[];
  returns?: ReturnNode;
}

export interface ConstantNode extends HeadNode {
  kind: 'constant';
  /** Declared with the old `var`. */
  isVariable: boolean;
  type: Type;
  value?: Expression;
}

export interface ErrorNode extends HeadNode {
  kind: 'error';
  message: string;
}

/** An expression. Its steps are in postfix order, so that a long chain of operators is evaluated without recursion. */
export interface Expression {
  text: string;
  place: Place;
  steps: Step[];
}

export type Step =
  | { kind: 'literal'; value: Scalar }
  | { kind: 'name'; name: string; place: Place }
  | { kind: 'unary' | 'binary'; operator: string; place: Place };
