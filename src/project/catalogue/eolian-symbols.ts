/** Gives the catalogue's records for the Eolian model. */
import { declarationSignature, memberSignature } from '../../../eo-loader/diff/signatures.ts';
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import type { Doc } from '../../../eo-loader/docstring/types.ts';
import { callablesOf, isClass, leadDoc, visibleMembers } from '../../../eo-loader/model/members.ts';
import type { Declaration, DeclarationKind, Member, MemberKind } from '../../../eo-loader/model/types.ts';
import type { Place } from '../../../eo-loader/source/source-file.ts';
import { anchorOf } from './anchors.ts';
import { declarationUses, memberUses } from './eolian-uses.ts';
import type { ApiSymbol, TypeUse } from './symbols.ts';

/** A declaration or one of its members. Each edit in `dev` makes these anew, so what is slow waits until it is read. */
export class EolianSymbol implements ApiSymbol {
  readonly origin = 'eolian';
  readonly declaration: Declaration;
  readonly member?: Member;
  readonly name: string;
  readonly kind: DeclarationKind | MemberKind;
  readonly cNames: string[];
  readonly url: string;
  readonly owner?: string;
  readonly place: Place;
  readonly doc?: Doc;
  readonly since?: string;
  readonly beta?: true;
  #summary?: string;

  constructor(declaration: Declaration, pageUrl: string, member?: Member) {
    this.declaration = declaration;
    this.member = member;
    this.name = member ? `${declaration.name}.${member.name}` : declaration.name;
    ({ kind: this.kind, place: this.place, since: this.since } = member ?? declaration);
    this.cNames = member ? memberCNames(member) : declarationCNames(declaration);
    this.url = member ? `${pageUrl}#${anchorOf(declaration, member)}` : pageUrl;
    this.owner = member && declaration.name;
    this.doc = leadDoc(member ?? declaration);
    this.beta = declaration.beta ?? member?.beta;
  }

  get summary(): string {
    return (this.#summary ??= summaryText(this.doc));
  }

  get documented(): boolean {
    return this.doc !== undefined;
  }

  get signature(): string {
    return (
      this.member ? memberSignature(this.member, this.declaration) : declarationSignature(this.declaration, false)
    ).c;
  }

  get uses(): TypeUse[] {
    return this.member ? memberUses(this.member) : declarationUses(this.declaration);
  }
}

/** The symbols of a declaration whose page is at `url`: the declaration, then its members. */
export function symbolsOf(declaration: Declaration, url = ''): EolianSymbol[] {
  return [undefined, ...visibleMembers(declaration)].map((member) => new EolianSymbol(declaration, url, member));
}

/** Whether Eolian gives only the name of a type, which hand-written C defines. */
export function isUndefinedType(declaration: Declaration | undefined): boolean {
  return declaration?.kind === 'alias' && !declaration.cType;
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
