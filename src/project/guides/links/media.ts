import { accessSync, constants, statSync } from 'node:fs';
import type { FoundFile } from '../../../../eo-loader/source/find-files.ts';
import { causeOf } from '../../../../eo-loader/source/read-source.ts';
import { formerMediaUrl, mediaUrl } from '../../../core/urls.ts';
import { decodeStoredName } from '../dokuwiki/ids.ts';
import { quote, type Fault } from '../report.ts';
import { PathMap, targetOf } from './paths.ts';

/** A browser runs no script in these files. Any other file is published with `.txt` added, so that HTML stays text. */
const SAFE_EXTENSION =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|bmp|pdf|txt|csv|json|[ch]|zip|t?gz|bz2|xz|zst|tar|7z|edj|mp[34]|og[agv]|webm|wav|flac|od[tsp]|[ot]tf)$/i;
const RASTER_IMAGE = /\.(?:png|jpe?g|gif|webp|avif|ico|bmp)$/i;
/** The URLs at which a DokuWiki server serves its media folder. */
const WIKI_MEDIA_URL = /^[./]*(?:(?:_media|_detail)\/([^?]*)|lib\/exe\/(?:fetch|detail)\.php\?(?:.*&)?media=([^&]*))/;

/** The files of the content and media folders that are not guides. */
export class MediaFiles {
  readonly #content = new PathMap<FoundFile>();
  readonly #media = new PathMap<FoundFile>();
  readonly #mediaName: string;
  readonly #mount: readonly string[];

  constructor(content: readonly FoundFile[], media: readonly FoundFile[], mediaName: string, mount: readonly string[]) {
    this.#mediaName = mediaName;
    this.#mount = mount;
    for (const nameOf of [String, decodeStoredName]) {
      for (const file of content) this.#content.add(nameOf(file.name), file);
      for (const file of media) this.#media.add(nameOf(file.name), file);
    }
  }

  /** Finds the file that `written` refers to in the guide `file`. */
  find(written: string, file: string, isWikiId: boolean): FoundFile | undefined {
    const served = isWikiId ? null : WIKI_MEDIA_URL.exec(written);
    const path = served ? `/${(served[1] ?? served[2] ?? '').replace(/:|%3A/gi, '/')}` : written.replace(/\?.*/s, '');
    const { candidates, sitePath } = targetOf(path, file, isWikiId, this.#mount);
    const inContent = this.#content.find(candidates);
    // A path may include the media folder's own name, as in `../media/a.png`.
    const byName = `/${sitePath}`.split(`/${this.#mediaName}/`).slice(1, 2);
    const inMedia = this.#media.find([...candidates, path, ...byName]);
    return isWikiId || served ? (inMedia ?? inContent) : (inContent ?? inMedia);
  }

  names(): string[] {
    return [...this.#content.keys(), ...this.#media.keys()];
  }
}

/** Gives a URL to each file that guides use. */
export class PublishedMedia {
  /** The path on disk of each file to publish, by its site URL. */
  readonly paths = new Map<string, string>();
  readonly #urls = new Map<FoundFile, string>();
  readonly #taken = new Set<string>();

  /** Returns the file's site URL, or a fault if it cannot be read. */
  add(file: FoundFile): { url?: string; fault?: Fault } {
    if (this.#urls.has(file)) return { url: this.#urls.get(file) };
    const cause = whyUnreadable(file.path);
    if (cause) {
      const message = `Cannot read ${quote(file.name)}: ${cause}`;
      return { fault: { code: 'unreadable-file', message, hint: 'Check the file and its permissions.' } };
    }
    const name = decodeStoredName(SAFE_EXTENSION.test(file.name) ? file.name : `${file.name}.txt`);
    let url = mediaUrl(name);
    for (let copy = 2; this.#taken.has(url.toLowerCase()); copy++) url = mediaUrl(`${copy}/${name}`);
    this.#taken.add(url.toLowerCase());
    this.#urls.set(file, url);
    this.paths.set(url, file.path);
    // The first release gave an image with an unusual name another URL, at which browsers did show it.
    const former = formerMediaUrl(file.name);
    if (RASTER_IMAGE.test(name) && !this.#taken.has(former.toLowerCase()) && former !== mediaUrl(name)) {
      this.#taken.add(former.toLowerCase());
      this.paths.set(former, file.path);
    }
    return { url };
  }
}

function whyUnreadable(path: string): string | undefined {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).isFile() ? undefined : 'it is not a regular file';
  } catch (error) {
    return causeOf(error);
  }
}
