export const SYMBOLS_FORMAT = 'eodoc-symbols';
/** Rises only when an older reader would get the file wrong, as with a new kind. New keys leave it as it is. */
export const SYMBOLS_VERSION = 1;
