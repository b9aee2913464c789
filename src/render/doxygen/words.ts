import type { KindWords } from '../../core/words.ts';
import type { EntryKind } from '../../project/doxygen/types.ts';
import type { Badge } from '../page/text.ts';

/** What the pages call each kind of entry, in the order of their sections. */
export const ENTRY_WORDS: Record<EntryKind, KindWords> = {
  function: { one: 'function', many: 'functions' },
  macro: { one: 'macro', many: 'macros' },
  callback: { one: 'callback', many: 'callbacks' },
  typedef: { one: 'type', many: 'types' },
  struct: { one: 'struct', many: 'structs' },
  union: { one: 'union', many: 'unions' },
  enum: { one: 'enum', many: 'enums' },
  variable: { one: 'variable', many: 'variables' },
};

export const DEPRECATED: Badge = { kind: 'badge', text: 'deprecated', color: 'red', meaning: 'Not for new code' };

export const PRIVATE: Badge = { kind: 'badge', text: 'private', color: 'violet', meaning: 'For the library itself' };

export const UNDOCUMENTED: Badge = { kind: 'badge', text: 'undocumented', meaning: 'Its header has no comment for it' };
