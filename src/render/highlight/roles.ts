import type { ThemeRegistration } from 'shiki/types';

/** What a token can be: its CSS class in code.css, and the TextMate scopes that make it so. */
export const ROLES = {
  plain: { css: '', scopes: ['keyword.operator', 'meta.embedded', 'meta.template.expression'] },
  keyword: { css: 'k', scopes: ['keyword', 'storage', 'entity.name.tag', 'variable.language', 'markup.heading'] },
  builtin: { css: 't', scopes: ['support.type', 'support.class', 'keyword.type'] },
  tag: { css: 'a', scopes: ['storage.modifier.tag', 'entity.other.attribute-name'] },
  string: { css: 's', scopes: ['string', 'markup.inserted'] },
  literal: { css: 'n', scopes: ['constant', 'support.constant', 'markup.deleted'] },
  comment: { css: 'c', scopes: ['comment'] },
  /** The text and brackets of a doc block. */
  doc: { css: 'c', scopes: ['comment.block.documentation.eolian'] },
  /** `Note:` or `@since` in a doc block. */
  label: { css: 'a', scopes: ['keyword.other.documentation'] },
  /** `$word` in a doc block. */
  quoted: { css: '', scopes: ['markup.inline.raw'] },
  /** `@Name` in a doc block. */
  reference: { css: 'r', scopes: ['entity.name.reference'] },
  type: { css: 't', scopes: ['entity.name.type', 'entity.name.class', 'entity.other.inherited-class'] },
  function: { css: 'f', scopes: ['entity.name.function', 'entity.name.command', 'support.function'] },
  macro: { css: 'n', scopes: ['entity.name.constant'] },
  /** Any other identifier in use. */
  name: { css: '', scopes: ['variable.other.name'] },
  /** The name that a declaration introduces. */
  declared: { css: 'd', scopes: ['entity.name.type.declared'] },
  /** The name that a method or property introduces. */
  member: { css: 'd', scopes: ['entity.name.function.member'] },
  /** The name that a parameter, field, event or part introduces. */
  slot: { css: '', scopes: ['variable.other.slot'] },
  /** The stem of an imported file. */
  import: { css: '', scopes: ['entity.name.namespace.import'] },
} as const;

export type Role = keyof typeof ROLES;

export interface Token {
  text: string;
  role: Role;
  /** Where the name is documented. */
  url?: string;
  /** Set on a name that a reader should not use. `kind` is its CSS class. */
  mark?: { kind: 'removed' | 'deprecated'; title: string };
}

const NAMES = Object.keys(ROLES) as Role[];
const colourOf = (index: number): string => `#${String(index).padStart(6, '0')}`;

/** Shiki turns scopes into colours, so each role has a colour that only stands for it. */
export const ROLE_THEME: ThemeRegistration = {
  name: 'roles',
  fg: colourOf(0),
  bg: '#ffffff',
  settings: NAMES.map((role, index) => ({ scope: [...ROLES[role].scopes], settings: { foreground: colourOf(index) } })),
};

export function roleOfColour(colour: string | undefined): Role {
  return NAMES[Number(colour?.slice(1))] ?? 'plain';
}
