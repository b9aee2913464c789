const SIZED = ['int8', 'int16', 'int32', 'int64', 'int128'].flatMap((name) => [name, `u${name}`]);
const sameInC = (name: string): [string, string] => [name, name];
const withSuffix = (name: string): [string, string] => [name, `${name}_t`];

/** The builtin types that take no arguments, with their C spelling. */
export const SIMPLE_TYPES: ReadonlyMap<string, string> = new Map([
  ...['char', 'short', 'int', 'long', 'float', 'double', 'void', '__undefined_type'].map(sameInC),
  ...[...SIZED, 'size', 'ssize', 'intptr', 'uintptr', 'ptrdiff', 'time'].map(withSuffix),
  ...Object.entries({
    byte: 'signed char',
    ubyte: 'unsigned char',
    ushort: 'unsigned short',
    uint: 'unsigned int',
    ulong: 'unsigned long',
    llong: 'long long',
    ullong: 'unsigned long long',
    bool: 'Eina_Bool',
    void_ptr: 'void *',
    string: 'const char *',
    mstring: 'char *',
    stringshare: 'Eina_Stringshare *',
    strbuf: 'Eina_Strbuf *',
    binbuf: 'Eina_Binbuf *',
    event: 'Efl_Event *',
    any_value: 'Eina_Value',
    any_value_ref: 'Eina_Value *',
    __builtin_event_cb: 'Efl_Event_Cb',
    __builtin_free_cb: 'Eina_Free_Cb',
  }),
]);

/** The container types, with their C spelling. The spelling of the two old array types depends on their item type. */
export const CONTAINER_TYPES: ReadonlyMap<string, string | undefined> = new Map(
  Object.entries({
    array: 'Eina_Array *',
    list: 'Eina_List *',
    hash: 'Eina_Hash *',
    iterator: 'Eina_Iterator *',
    accessor: 'Eina_Accessor *',
    future: 'Eina_Future *',
    slice: 'Eina_Slice',
    rw_slice: 'Eina_Rw_Slice',
    inarray: 'Eina_Inarray *',
    inlist: 'Eina_Inlist *',
    static_array: undefined,
    terminated_array: undefined,
  }),
);

/** The containers that today's releases have. */
export const CURRENT_CONTAINERS = ['array', 'list', 'hash', 'iterator', 'accessor', 'future', 'slice', 'rw_slice'];
