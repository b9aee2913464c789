/** What must hold for a header to bring something in. */
export interface Requirement {
  /** The macros that a program defines before it includes the header, such as `EFL_BETA_API_SUPPORT` or `KQ_NEW 1`. */
  defines: string[];
  /** A C expression that depends on the platform or on how the library was built, such as `defined(_WIN32)`. */
  condition?: string;
}

/** How a C program gets a declaration. */
export interface PublicHeader extends Requirement {
  /** What stands between the angle brackets of `#include`. */
  header: string;
  /** The pkg-config package. */
  package: string;
}

/** What one header given to `--header` brings in. */
export interface ScannedHeader extends Pick<PublicHeader, 'header' | 'package'> {
  /** The path as the user gave it. */
  file: string;
  /** The absolute path. */
  path: string;
  /**
   * The keys are the file names of generated headers, such as `efl_loop.eo.h`, the absolute paths of hand-written ones,
   * and the names that those declare. Each has its ways to be reached, those with the fewest defines first.
   */
  reached: ReadonlyMap<string, Requirement[]>;
  /** The path of the file that first declares each name. */
  declaredIn: ReadonlyMap<string, string>;
  /** How many `#include` lines lead to each hand-written file, by its path. The header itself is first, with 0. */
  depths: ReadonlyMap<string, number>;
  /** The types that the header itself uses, and that neither it nor its includes declare. */
  undeclaredTypes: string[];
  /** The includes that were not found, other than generated and standard ones. */
  notFound: string[];
}

/** The headers as they were read. This depends on no Eolian source. */
export interface HeaderScan {
  headers: ScannedHeader[];
  /** Every name that the files declare in so many words, even in a branch that a program never gets. */
  writtenNames: ReadonlySet<string>;
}

/** The headers that reach each declaration, keyed by its name. The first is the one to show. */
export type Headers = ReadonlyMap<string, readonly PublicHeader[]>;
