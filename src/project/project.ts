import type { Api } from '../../eo-loader/model/api.ts';
import type { SourceFile } from '../../eo-loader/source/source-file.ts';
import type { Settings } from '../core/settings.ts';
import type { Changes } from './changes/types.ts';
import type { Guides } from './guides/types.ts';
import type { Names } from './names/names.ts';

/** The API reference: what guides and changes are worked out against. */
export interface Reference {
  settings: Settings;
  /** Less its beta parts under `--no-beta`. */
  api: Api;
  /** By the name that a place's `file` holds. */
  sources: ReadonlyMap<string, SourceFile>;
  names: Names;
}

/** Everything that a site is made from. It never changes: an edit makes a new one. */
export interface Project extends Reference {
  guides: Guides;
  /** Present with `--baseline`. */
  changes?: Changes;
}

/** A file of the site that is not a page. */
export interface SiteFile {
  /** A site URL. */
  url: string;
  content: () => string | Uint8Array | Promise<string | Uint8Array>;
}
