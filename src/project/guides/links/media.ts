import type { FoundFile } from '../../../../eo-loader/source/find-files.ts';
import { mediaUrl } from '../../../core/urls.ts';
import { PathMap, targetOf } from './paths.ts';

/** A browser runs nothing in these. Any other file is published as text, so that a stranger's HTML stays text. */
const PASSIVE =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|bmp|pdf|txt|csv|json|[ch]|zip|t?gz|bz2|xz|zst|tar|7z|edj|mp[34]|og[agv]|webm|wav|flac|od[tsp]|[ot]tf)$/i;
/** How a wiki's server hands out its media folder. */
const SERVED = /^[./]*(?:(?:_media|_detail)\/([^?]*)|lib\/exe\/(?:fetch|detail)\.php\?(?:.*&)?media=([^&]*))/;

/** The images and other files that guides can use, and those that they do use. */
export class Media {
  /** Paths on disk by site URL. */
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

  /** The site URL of the file that `written` means in the guide `file`, which is then published. */
  use(written: string, file: string, isWikiId: boolean, mount: readonly string[]): string | undefined {
    const served = isWikiId ? null : SERVED.exec(written);
    const path = served ? `/${(served[1] ?? served[2] ?? '').replace(/:|%3A/gi, '/')}` : written.replace(/\?.*/s, '');
    const { candidates, sitePath } = targetOf(path, file, isWikiId, mount);
    const inContent = this.#content.find(candidates);
    // A path may go by way of the media folder's own name, such as `../media/a.png`.
    const byName = `/${sitePath}`.split(`/${this.#mediaName}/`).slice(1, 2);
    const inMedia = this.#media.find([...candidates, path, ...byName]);
    const found = isWikiId || served ? (inMedia ?? inContent) : (inContent ?? inMedia);
    return found && (this.#urls.get(found) ?? this.#publish(found));
  }

  names(): string[] {
    return [...this.#content.keys(), ...this.#media.keys()];
  }

  #publish(file: FoundFile): string {
    const name = PASSIVE.test(file.name) ? file.name : `${file.name}.txt`;
    let url = mediaUrl(name);
    for (let copy = 2; this.#taken.has(url.toLowerCase()); copy++) url = mediaUrl(`${copy}/${name}`);
    this.#taken.add(url.toLowerCase());
    this.#urls.set(file, url);
    this.used.set(url, file.path);
    return url;
  }
}
