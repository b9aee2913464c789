import type { FoundFile } from '../../../../eo-loader/source/find-files.ts';
import { mediaUrl } from '../../../core/urls.ts';
import { PathMap, targetOf } from './paths.ts';

/** A browser runs no script in these files. Any other file is published with `.txt` added, so that HTML stays text. */
const SAFE_EXTENSION =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|bmp|pdf|txt|csv|json|[ch]|zip|t?gz|bz2|xz|zst|tar|7z|edj|mp[34]|og[agv]|webm|wav|flac|od[tsp]|[ot]tf)$/i;
/** The URLs at which a DokuWiki server serves its media folder. */
const WIKI_MEDIA_URL = /^[./]*(?:(?:_media|_detail)\/([^?]*)|lib\/exe\/(?:fetch|detail)\.php\?(?:.*&)?media=([^&]*))/;

/** Finds the images and other files that guides refer to, and records which ones must be published. */
export class Media {
  /** The path on disk of each file to publish, by its site URL. */
  readonly used = new Map<string, string>();
  readonly #content = new PathMap<FoundFile>();
  readonly #media = new PathMap<FoundFile>();
  readonly #mediaName: string;
  readonly #urls = new Map<FoundFile, string>();
  readonly #taken = new Set<string>();

  constructor(content: readonly FoundFile[], media: readonly FoundFile[], mediaName: string) {
    this.#mediaName = mediaName;
    for (const file of content) this.#content.add(file.name, file);
    for (const file of media) this.#media.add(file.name, file);
  }

  /** Finds the file that `written` refers to in the guide `file`, marks it for publishing, and returns its site URL. */
  use(written: string, file: string, isWikiId: boolean, mount: readonly string[]): string | undefined {
    const served = isWikiId ? null : WIKI_MEDIA_URL.exec(written);
    const path = served ? `/${(served[1] ?? served[2] ?? '').replace(/:|%3A/gi, '/')}` : written.replace(/\?.*/s, '');
    const { candidates, sitePath } = targetOf(path, file, isWikiId, mount);
    const inContent = this.#content.find(candidates);
    // A path may include the media folder's own name, as in `../media/a.png`.
    const byName = `/${sitePath}`.split(`/${this.#mediaName}/`).slice(1, 2);
    const inMedia = this.#media.find([...candidates, path, ...byName]);
    const found = isWikiId || served ? (inMedia ?? inContent) : (inContent ?? inMedia);
    return found && (this.#urls.get(found) ?? this.#publish(found));
  }

  names(): string[] {
    return [...this.#content.keys(), ...this.#media.keys()];
  }

  #publish(file: FoundFile): string {
    const name = SAFE_EXTENSION.test(file.name) ? file.name : `${file.name}.txt`;
    let url = mediaUrl(name);
    for (let copy = 2; this.#taken.has(url.toLowerCase()); copy++) url = mediaUrl(`${copy}/${name}`);
    this.#taken.add(url.toLowerCase());
    this.#urls.set(file, url);
    this.used.set(url, file.path);
    return url;
  }
}
