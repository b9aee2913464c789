/** A C file in the examples folder. */
export interface Program {
  /** The path from that folder, with forward slashes. */
  name: string;
  /** The URL of its page, if it is published. */
  url: string;
  text: string;
  /** The same text with its comments, strings and `#if 0` blocks as spaces. */
  code: string;
  /**
   * The lines, counted from 1, on which the code uses each name, by the keys of `keys.ts`. Names that the file defines
   * itself are absent.
   */
  uses: ReadonlyMap<string, readonly number[]>;
}

/** The examples folder as it was read. This depends on no Eolian source. */
export interface ExampleScan {
  /** Whether there was a folder to read. */
  isFolder: boolean;
  /** Sorted by name. */
  programs: readonly Program[];
  /** The programs that use each name. */
  users: ReadonlyMap<string, readonly Program[]>;
}

export interface Examples {
  scan: ExampleScan;
  /** The programs that use some of this site's API. Only they have pages. */
  published: ReadonlySet<Program>;
}
