import type { LoadOptions } from '../../eo-loader/load.ts';
import type { Api } from '../../eo-loader/model/api.ts';
import type { SourceFile } from '../../eo-loader/source/source-file.ts';
import type { Settings } from '../core/settings.ts';
import type { CModel } from './c-changes/model.ts';
import type { Changes } from './changes/types.ts';
import type { OtherVersion } from './doxyfile/versions.ts';
import type { CApi } from './doxygen/types.ts';
import type { Examples } from './examples/types.ts';
import type { Guides } from './guides/types.ts';
import type { Headers, HeaderScan } from './headers/types.ts';
import type { History } from './history/types.ts';
import type { Catalogue } from './catalogue/catalogue.ts';

/** The user's settings, or those that load another version of the project. */
export interface ProjectSettings extends Settings, Pick<LoadOptions, 'standsFor'> {
  /** An exported model to read in place of the sources. A project that is read from one has no source files. */
  model?: string;
  /** A git ref may be older than the first source. */
  mayLackEolian?: boolean;
  /** Where the files are that `doxyfile` is run on, if they are not today's. */
  otherVersion?: OtherVersion;
  /** The user's settings, if these are for another version. Both versions have the same releases. */
  current?: Settings;
}

/** The loaded API. Guides and changes are resolved against it. */
export interface Reference {
  settings: ProjectSettings;
  /** Under `--no-beta`, the beta API is left out. */
  api: Api;
  /** The source files, keyed by the name in the `file` of a place. */
  sources: ReadonlyMap<string, SourceFile>;
  /** The paths of files in build folders that were passed over as copies of sources. */
  copies?: readonly string[];
  names: Catalogue;
  /** The hand-written C API. This is set only with `--doxyfile` or `--doxygen`. */
  cApi?: CApi;
  /** The hand-written C API of an exported model. */
  storedC?: CModel;
}

/** Everything that a site is made from. A project never changes: an edit makes a new one. */
export interface Project extends Reference {
  guides: Guides;
  /** The files that the guides were read from. */
  guideSources?: SourceFile[];
  /** This is set only with `--header`. */
  headers?: Headers;
  headerScan?: HeaderScan;
  /** This is set only with `--examples`. */
  examples?: Examples;
  /** This is set only with `--baseline`. */
  changes?: Changes;
  /** This is set only with `--release`. */
  history?: History;
}

/** A file of the site that is not a page. */
export interface SiteFile {
  /** The file's URL from the root of the site. */
  url: string;
  content: () => string | Uint8Array | Promise<string | Uint8Array>;
}
