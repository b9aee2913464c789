import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import type { Doc } from '../../../eo-loader/docstring/types.ts';
import { callablesOf, isClass, leadDoc, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, Member } from '../../../eo-loader/model/types.ts';
import type { SymbolKind } from '../../core/kinds.ts';
import { anchorOf } from './anchors.ts';

/** Something that has a name and a place to read about it. */
export interface ApiSymbol {
  /** The full Eolian name, such as `Efl.Io.Copier.flush`; for hand-written C, the C name. */
  name: string;
  kind: SymbolKind;
  /** For a declaration, the C type comes first. */
  cNames: string[];
  url: string;
  /** The declaration that a member belongs to. */
  owner?: string;
  /** The doc that sums it up; only this site's symbols have one. */
  doc?: Doc;
  /** Plain text, from another site's symbols.json, which has to stand in for sources that may not be here. */
  summary?: string;
  /** Also from another site's symbols.json: a class's parent, then its extensions. */
  bases?: string[];
  beta?: true;
  /** The symbol is documented on another site. */
  external?: true;
  /** The symbol is explained on the page of basics that every site has. */
  builtIn?: true;
}

/** The symbols of a declaration whose page is at `url`: itself, then its members. */
export function symbolsOf(declaration: Declaration, url: string): ApiSymbol[] {
  const { name, kind, doc, beta } = declaration;
  const members = visibleMembers(declaration).map((member) => memberSymbol(declaration, member, url));
  return [{ name, kind, cNames: declarationCNames(declaration), url, doc, beta }, ...members];
}

export function memberSymbol(owner: Declaration, member: Member, pageUrl: string): ApiSymbol {
  return {
    name: `${owner.name}.${member.name}`,
    kind: member.kind,
    cNames: memberCNames(member),
    url: `${pageUrl}#${anchorOf(owner, member)}`,
    owner: owner.name,
    doc: leadDoc(member),
    beta: owner.beta ?? member.beta,
  };
}

/** What a symbol of this site or another is about, as plain text; empty if that is not known. */
export function summaryOfSymbol({ doc, summary }: ApiSymbol): string {
  return summary ?? summaryText(doc);
}

function declarationCNames(declaration: Declaration): string[] {
  if (isClass(declaration)) return [declaration.cName, declaration.cMacro, `${declaration.cMacro.toLowerCase()}_get`];
  if (declaration.kind === 'constant') return [declaration.cMacro];
  if (declaration.kind === 'error') return [declaration.cMacro].concat(declaration.cFunction ?? []);
  return [declaration.cName];
}

export function memberCNames(member: Member): string[] {
  return 'cName' in member ? [member.cName] : callablesOf(member).map(({ cName }) => cName);
}

export function isHandWrittenC({ kind }: ApiSymbol): boolean {
  return kind.startsWith('c-');
}
