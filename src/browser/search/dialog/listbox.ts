import type { Frame } from './frame.ts';

/** The results as a combobox's popup: focus stays in the input, which points at the selected option. */
export class Listbox {
  readonly #input: HTMLInputElement;
  readonly #list: HTMLElement;
  #options: readonly HTMLElement[] = [];
  #position = 0;
  /** The address of the result that the reader moved to. That result stays selected wherever it turns up. */
  chosen?: string;

  constructor({ input, list }: Frame) {
    this.#input = input;
    this.#list = list;
    list.addEventListener('mousedown', (event) => event.button === 0 && event.preventDefault());
  }

  get selected(): HTMLElement | undefined {
    return this.#options[this.#position];
  }

  /** Shows results, and keeps the selection. Emptying the list moves it back to the top. */
  update(options: readonly HTMLElement[]): void {
    this.#list.replaceChildren(...options);
    this.#options = options;
    this.#options.forEach((option, position) => (option.id = `search:${position}`));
    this.#list.hidden = this.#options.length === 0;
    this.#input.setAttribute('aria-expanded', String(!this.#list.hidden));
    const kept = options.findIndex((option) => option.getAttribute('href') === this.chosen);
    this.#select(kept === -1 ? Math.max(0, Math.min(this.#position, options.length - 1)) : kept);
    if (kept !== -1) this.selected?.scrollIntoView({ block: 'nearest' });
  }

  /** A single step goes round the ends; a longer one stops there. */
  move(steps: number): void {
    const count = this.#options.length;
    if (count === 0) return;
    const wanted = this.#position + steps;
    this.#select(Math.abs(steps) === 1 ? (wanted + count) % count : Math.max(0, Math.min(count - 1, wanted)));
    this.chosen = this.selected?.getAttribute('href') ?? undefined;
    this.selected?.scrollIntoView({ block: 'nearest' });
  }

  /** Selects an option that is on show. */
  select(option: HTMLElement): void {
    this.#select(this.#options.indexOf(option));
    this.chosen = option.getAttribute('href') ?? undefined;
  }

  #select(position: number): void {
    this.#position = position;
    this.#options.forEach((option, at) => option.setAttribute('aria-selected', String(at === position)));
    if (this.selected) this.#input.setAttribute('aria-activedescendant', this.selected.id);
    else this.#input.removeAttribute('aria-activedescendant');
  }
}
