/** The hand-written C API. It depends on no Eolian source, and never changes once it is read. */
import type { RootContent } from 'mdast';
import type { CKind } from '../../core/kinds.ts';
import type { ApiSymbol, Topic } from '../catalogue/symbols.ts';
import type { CDeclaration } from '../c-syntax/tree.ts';

declare module 'mdast' {
  interface Data {
    /** Doxygen's id: of the target on a link, and of the node itself on a heading or an anchor. */
    refid?: string;
  }
  interface InlineCodeData {
    /** The code is the name of a file that Doxygen was asked to list, and did not find. */
    unlistedFile?: true;
  }
}

/** Blocks of text. Their links are resolved when a page shows them. */
export type Blocks = RootContent[];

export interface CApi {
  /** The page at `c/`. It has the text of the `@mainpage`, and its children are the pages that no other lists. */
  top: CPage;
  /** Every page, starting with `top`. */
  pages: CPage[];
  /** The entries and enum values. Where a name has several definitions, the best documented one is here. */
  symbols: CSymbol[];
  /** The named fields of the structs and unions among `symbols`. */
  fields: CSymbol[];
  /** Where each of Doxygen's ids leads. */
  targets: ReadonlyMap<string, CTarget>;
  /** Every C name that Doxygen saw, documented or not. */
  knownNames: ReadonlySet<string>;
  /** What headers declare and no page shows. The comparison of two versions needs it. */
  unshown: CEntry[];
  /** The path of each image, by its site URL. */
  images: ReadonlyMap<string, string>;
  /** The values of PREDEFINED with which Doxygen would give declarations that it has now lost. */
  macrosToPredefine: string[];
  /** The `@example` pages that are now shown with a program of `--examples`, without their code, by its name. */
  programPages?: ReadonlyMap<string, CPage>;
  /** The languages of the blocks of code. */
  languages: ReadonlySet<string>;
}

export interface CSymbol extends ApiSymbol {
  kind: CKind;
  page: CPage;
  /** For an enum's value or a field, this is the type that has it. */
  entry: CEntry;
  /** For a tag that is shown with its typedef, the name of the typedef. */
  typedefName?: string;
  /** For a field that Doxygen lists in a group, its name there. */
  nameInGroup?: string;
  unlisted?: true;
}

export interface CTarget {
  url: string;
  /** The C name, unless the target is a page, a field or a place in a text. */
  name?: string;
}

/** A `page` is written with `@page` or `@mainpage`, and an `example` with `@example`. */
export interface CPage extends Topic {
  refid: string;
  text: Blocks;
  entries: CEntry[];
  /** If the page is split into parts, the URL of the part that has each anchor. */
  movedAnchors?: ReadonlyMap<string, string>;
  /** The first page that lists this one. */
  parent?: CPage;
  children: CPage[];
}

export type EntryKind = 'function' | 'macro' | 'callback' | 'typedef' | 'struct' | 'union' | 'enum' | 'variable';

/** What entries, fields and enum values have in common. */
export interface CItem {
  /** Doxygen has several ids for an item that is declared more than once. */
  refids: string[];
  /**
   * A field inside a struct or union that has no tag is named as a program reaches it, such as `as.circle.radius`. The
   * name is empty for an enum, an inner struct or union, or padding that has none.
   */
  name: string;
  anchor: string;
  /** The anchors that earlier releases gave it. */
  formerAnchors?: string[];
  tree: CDeclaration;
  /** The tree as C. It is empty for a struct, union or enum, unless the API shows how its name is spelled. */
  declaration: string;
  /** Its line in the entry's header, or 0 if Doxygen gives none. An enum's value has that of the enum. */
  line: number;
  docs: CDocs;
  /** It is marked `@private`. */
  isPrivate?: true;
  /** The part of the page, or of the struct, that `@name` puts it in. */
  section?: CSection;
  /** For a field, how many inner structs and unions it is in. Each of those comes before its own fields. */
  depth?: number;
  /** Doxygen lists this field in a group too, as if it were a variable. */
  isInGroup?: true;
}

export interface CEntry extends CItem {
  kind: EntryKind;
  header: string;
  /** A struct's or union's fields, or an enum's values. */
  members: CItem[];
  /** The C types that it takes, returns, holds or stands for, as they are written. */
  uses: TypeUse[];
  /** No index lists it: it is private, or is an undocumented include guard, export macro or name that starts with `_`. */
  unlisted?: true;
  /** For a typedef, the struct, union or enum on the same page that it names. The two are shown as one. */
  body?: CEntry;
}

export interface TypeUse {
  role: 'Taken by' | 'Returned by' | 'Held by' | 'Aliased by';
  type: string;
}

export interface CSection {
  title: string;
  text: Blocks;
}

export interface CDocs {
  /** The first sentence or so, as plain text. */
  summary: string;
  /** The text that is written before the parameters. */
  before: Blocks;
  parameters: CParameter[];
  after: Blocks;
  seeAlso: Blocks[];
  /** The version that `@since` names. */
  version?: string;
  deprecated?: true;
}

/** A parameter, which has a name, or else what is returned, which has a label. */
export interface CParameter {
  name?: string;
  label?: string;
  direction?: 'in' | 'out' | 'inout';
  text: Blocks;
}
