import { CONTAINER_TYPES, SIMPLE_TYPES } from '../../../eo-loader/syntax/builtins.ts';
import type { BuiltInType } from './types.ts';

export const TYPES_INTRO =
  'In C, a class is a pointer to an object, and a struct or enum is passed by value. `const(T)` adds `const`. `ptr(T)` and `@by_ref` add a `*`, and so do `@out` and `@inout`: pass the address of your variable.';

export const BUILT_IN_TYPES: readonly BuiltInType[] = [
  {
    name: 'bool',
    also: ['EINA_TRUE', 'EINA_FALSE'],
    text: 'A truth value of one byte: `EINA_TRUE` or `EINA_FALSE`.',
  },
  { name: 'string', text: 'UTF-8 text that you may only read. Copy it if you need it for longer than the call.' },
  { name: 'mstring', text: 'UTF-8 text that may be changed.', free: 'free' },
  {
    name: 'stringshare',
    text: 'Read-only text of which equal strings share one copy. Make one with `eina_stringshare_add`, and read it as any C string.',
    free: 'eina_stringshare_del',
  },
  {
    name: 'strbuf',
    text: 'A text buffer that grows. Make one with `eina_strbuf_new`, and read it with `eina_strbuf_string_get`.',
    free: 'eina_strbuf_free',
  },
  {
    name: 'binbuf',
    text: 'A buffer of bytes that grows. Make one with `eina_binbuf_new`, and read it with `eina_binbuf_slice_get`.',
    free: 'eina_binbuf_free',
  },
  {
    name: 'array',
    arguments: '<T>',
    text: 'An array of pointers that grows. Read it with `eina_array_count` and `eina_array_data_get`.',
    free: 'eina_array_free',
  },
  {
    name: 'list',
    arguments: '<T>',
    text: 'A linked list of pointers, where `NULL` is the empty list. Go through it with `EINA_LIST_FOREACH`.',
    free: 'eina_list_free',
  },
  {
    name: 'hash',
    arguments: '<K, V>',
    text: 'A hash table. Look a key up with `eina_hash_find`.',
    free: 'eina_hash_free',
  },
  {
    name: 'iterator',
    arguments: '<T>',
    text: 'Gives items one by one, once. Go through it with `EINA_ITERATOR_FOREACH`, and do not change its container meanwhile.',
    free: 'eina_iterator_free',
  },
  {
    name: 'accessor',
    arguments: '<T>',
    text: 'Gives items by their position, through `eina_accessor_data_get`.',
    free: 'eina_accessor_free',
  },
  {
    name: 'slice',
    arguments: '<T>',
    text: 'A read-only view of memory, passed by value: `mem` points to `len` bytes. It owns nothing, and text in it need not end with a zero.',
  },
  { name: 'rw_slice', arguments: '<T>', text: 'A view like a slice, of memory that may be written.' },
  {
    name: 'future',
    arguments: '<T>',
    text: 'A result that comes later. Receive it with `efl_future_then`, or give it up with `eina_future_cancel`. It frees itself after either.',
  },
  {
    name: 'any_value',
    text: 'A value of any type, with that type, passed by value. Make one with `eina_value_int_init` and its like, read it with `eina_value_int_get` and its like, or print any with `eina_value_to_string`.',
    free: 'eina_value_flush',
  },
  {
    name: 'any_value_ref',
    text: 'A pointer to such a value. Make one with `eina_value_int_new` and its like.',
    free: 'eina_value_free',
  },
  { name: 'event', text: 'What an event callback receives. It is valid only during the callback.' },
  { name: 'void_ptr', text: 'A pointer whose meaning only the docs of its function give.' },
];

export function cTypeOfBuiltIn(name: string): string {
  return SIMPLE_TYPES.get(name) ?? CONTAINER_TYPES.get(name) ?? name;
}

/** The built-in types that need no more explaining than their C type. */
export const NUMBER_TYPES: readonly string[] = [...SIMPLE_TYPES.keys()].filter(
  (name) => name !== 'void' && !name.startsWith('__') && !BUILT_IN_TYPES.some((type) => type.name === name),
);
