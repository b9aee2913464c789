/** The hand-written C API as a flat list: what an exported model stores, and what two versions are compared by. */
import type { CKind } from '../../core/kinds.ts';
import type { CDeclaration } from '../c-syntax/tree.ts';

export interface CModel {
  /** A struct, union or enum is followed by its members. */
  items: CModelItem[];
  /** The names that Doxygen or a public header shows to exist, and that have no item. */
  otherNames: string[];
  /** Whether public headers were given, so that `reached` can be trusted. */
  hasHeaders: boolean;
}

export interface CModelItem {
  /** The C name, or `STRUCT.FIELD`. A struct, union or enum has the name of its typedef, if there is one. */
  name: string;
  kind: CKind;
  /** The struct, union or enum that a field or a value is in. An enum with no name is called after its first value. */
  owner?: string;
  tag?: string;
  declaration: string;
  tree: CDeclaration;
  summary: string;
  /** Each part of the docs as plain text, by what it describes, such as `description` or ``parameter `size` ``. */
  docs: Record<string, string>;
  /** It is absent for what has no entry of its own. Such an item is not compared, but others may be defined by it. */
  url?: string;
  deprecated?: true;
  beta?: true;
  /** A public header declares it. */
  reached?: true;
}

export function isAggregate({ kind }: CModelItem): boolean {
  return kind === 'c-struct' || kind === 'c-union' || kind === 'c-enum';
}

/** The value of the key `c` in an exported model, with one item on each line. */
export function serializeCModel({ items, otherNames, hasHeaders }: CModel): string {
  const lines = items.map((item) => JSON.stringify({ ...item, tree: undefined })).join(',\n');
  return `{"hasHeaders":${hasHeaders},"items":[\n${lines}\n],"otherNames":${JSON.stringify(otherNames)}}`;
}
