/** In all this text, backticks mark code. A C name in them becomes a link if it has an entry anywhere. */
import type { CKind } from '../../core/kinds.ts';

/** A function, macro or type of Eo that the reference uses but that no Eolian file declares. */
export interface BasicEntry {
  name: string;
  kind: CKind;
  /** Other C names that this entry explains. */
  also?: string[];
  /** The declaration of a function or type, or a use of a macro. */
  signature: string;
  /** Paragraphs. The first is the summary. */
  text: [string, ...string[]];
  /** Whole functions, which compile after `#include <Efl_Core.h>`. */
  example?: string;
}

export interface BasicTopic {
  id: string;
  title: string;
  intro?: string;
  entries: BasicEntry[];
}

/** A built-in type of Eolian that is more than a number. */
export interface BuiltInType {
  /** Its name in Eolian. The C type comes from the loader's own table. */
  name: string;
  /** The type arguments, such as `<T>`. */
  arguments?: string;
  /** Other C names that this row explains. */
  also?: string[];
  text: string;
  /** The function with which its owner releases it. */
  free?: string;
}
