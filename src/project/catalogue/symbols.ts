/** The record that each reader gives for a name, whatever its input is. */
import type { Doc } from '../../../eo-loader/docstring/types.ts';
import type { Place } from '../../../eo-loader/source/source-file.ts';
import type { SymbolKind } from '../../core/kinds.ts';

/** Something that has a name and a place to read about it. */
export interface ApiSymbol {
  /** The full Eolian name, such as `Efl.Io.Copier.flush`; for hand-written C, the C name. */
  name: string;
  kind: SymbolKind;
  /** This site's Eolian sources, its hand-written C, another site, or the built-in page of basics. */
  origin: 'eolian' | 'c' | 'linked' | 'basics';
  /** For a declaration, the C type comes first. */
  cNames: string[];
  url: string;
  /** The declaration that a member belongs to. */
  owner?: string;
  place?: Pick<Place, 'file' | 'line'>;
  /** Plain text, which is empty if the symbol has none. */
  summary: string;
  /** The docstring that the summary comes from. */
  doc?: Doc;
  since?: string;
  beta?: true;
  deprecated?: true;
  documented?: boolean;
  /** How the symbol is declared in C. */
  signature?: string;
  uses?: readonly TypeUse[];
  /** A linked class's parent, then its extensions. These stand in for sources that may not be here. */
  bases?: string[];
}

export const USE_ROLES = ['Taken by', 'Returned by', 'Emitted by', 'Held by', 'Aliased by', 'Required by'] as const;

/** A type that a symbol takes, returns, emits, holds or stands for. */
export interface TypeUse {
  role: (typeof USE_ROLES)[number];
  /** The type as C spells it. */
  type?: string;
  /** The Eolian declarations that the type names. */
  names?: string[];
}

/** A page of the hand-written C API: one of Doxygen's groups, headers, pages or examples. */
export interface Topic {
  kind: 'group' | 'header' | 'page' | 'example';
  /** The name that the sources give the page, or the path of a header. */
  name: string;
  title: string;
  url: string;
  summary: string;
}

/** Whether this site's own sources declare the symbol. */
export function isOwn({ origin }: ApiSymbol): boolean {
  return origin === 'eolian' || origin === 'c';
}

/** Whether the symbol is written in C and not in Eolian, on this site or another. */
export function isHandWrittenC({ kind }: ApiSymbol): boolean {
  return kind.startsWith('c-');
}
