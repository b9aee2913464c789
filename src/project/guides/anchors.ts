import GithubSlugger, { slug } from 'github-slugger';
import { cleanId } from './dokuwiki/ids.ts';

/** A key that is equal for GitHub's `#my-timer`, EFL's `#My_Timer` and DokuWiki's `#my_timer`. */
export function anchorKey(anchor: string): string {
  return anchor
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Makes the ids of one page unique, and finds them again from any spelling. */
export class Anchors {
  readonly #slugger = new GithubSlugger();
  readonly ids = new Set<string>();
  readonly #byKey = new Map<string, string>();
  readonly #byWikiKey = new Map<string, string>();

  constructor() {
    for (const id of ['eodoc-main', 'eodoc-menu']) this.#slugger.slug(id);
  }

  /** Adds and returns the id that GitHub would give to a heading with this text. */
  add(text: string): string {
    const id = this.#slugger.slug(slug(text.trim().replace(/\s/g, ' ')) || 'section');
    this.ids.add(id);
    for (const key of [anchorKey(text), anchorKey(id)]) if (!this.#byKey.has(key)) this.#byKey.set(key, id);
    // DokuWiki spells `Über` as `ueber`, and drops the number of `1. Setup`.
    const wikiKey = anchorKey(cleanId(text)).replace(/^\d+/, '');
    if (wikiKey && !this.#byWikiKey.has(wikiKey)) this.#byWikiKey.set(wikiKey, id);
    return id;
  }

  find(anchor: string): string | undefined {
    if (this.ids.has(anchor)) return anchor;
    return this.#byKey.get(anchorKey(anchor)) ?? this.#byWikiKey.get(anchorKey(anchor));
  }
}
