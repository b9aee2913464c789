import GithubSlugger, { slug } from 'github-slugger';

/** What an anchor has in common in every spelling: GitHub's `#my-timer`, EFL's `#My_Timer`, DokuWiki's `#my_timer`. */
export function anchorKey(anchor: string): string {
  return anchor
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The ids of one page. */
export class Anchors {
  readonly #slugger = new GithubSlugger();
  readonly #ids = new Set<string>();
  readonly #byKey = new Map<string, string>();

  constructor() {
    for (const id of ['eodoc-main', 'eodoc-menu']) this.#slugger.slug(id);
  }

  /** A new id, as GitHub would make it of this text. */
  add(text: string): string {
    const id = this.#slugger.slug(slug(text.trim().replace(/\s/g, ' ')) || 'section');
    this.#ids.add(id);
    for (const key of [anchorKey(text), anchorKey(id)]) if (!this.#byKey.has(key)) this.#byKey.set(key, id);
    return id;
  }

  find(anchor: string): string | undefined {
    return this.#ids.has(anchor) ? anchor : this.#byKey.get(anchorKey(anchor));
  }

  all(): Iterable<string> {
    return this.#ids;
  }
}
