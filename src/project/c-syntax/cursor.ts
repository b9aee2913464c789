import { tokenizeC, type CToken } from './lexer.ts';
import type { WordRoles } from './words.ts';

/** The functions that read and print a tree are recursive. */
const MAX_STEPS_DEEP = 100;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Thrown when the text is not a declaration that the parser knows. */
export const NOT_A_DECLARATION = new Error('The text is not a C declaration');

/** A position in the tokens of one declaration, with the helpers that the grammar's rules are written in. */
export class CCursor {
  readonly roles: WordRoles;
  /** The place of the next token to read. A rule may put it back. */
  index = 0;
  #tokens: CToken[];
  #depth = 0;

  constructor(text: string, roles: WordRoles) {
    this.#tokens = tokenizeC(text);
    this.roles = roles;
  }

  /** The text of a token, which is empty after the last one. */
  peek(ahead = 0): string {
    return this.#tokens[this.index + ahead]?.text ?? '';
  }

  advance(): string {
    return this.#tokens[this.index++]?.text ?? this.fail();
  }

  accept(text: string): boolean {
    const found = this.peek() === text;
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail();
  }

  /** Reads up to one of `ends` that is outside all brackets. The empty text stands for the end of the tokens. */
  until(...ends: string[]): CToken[] {
    const start = this.index;
    const open: string[] = [];
    while (open.length > 0 || !ends.includes(this.peek())) {
      const text = this.advance();
      const closer = CLOSERS.get(text);
      if (closer) open.push(closer);
      else if (/^[)\]}]$/.test(text) && open.pop() !== text) this.fail();
    }
    return this.#tokens.slice(start, this.index);
  }

  /** Reads a pair of brackets, and gives what is between them. */
  bracketed(): CToken[] {
    const closer = CLOSERS.get(this.advance()) ?? this.fail();
    const inside = this.until(closer);
    this.advance();
    return inside;
  }

  /** Puts other tokens in the place of those from `start` up to `end`, as the preprocessor would. */
  replace(start: number, end: number, tokens: readonly CToken[]): void {
    this.#tokens = [...this.#tokens.slice(0, start), ...tokens, ...this.#tokens.slice(end)];
  }

  /** Runs a rule that calls itself. */
  nested<Result>(rule: () => Result): Result {
    if (++this.#depth > MAX_STEPS_DEEP) this.fail();
    const result = rule();
    this.#depth--;
    return result;
  }

  fail(): never {
    throw NOT_A_DECLARATION;
  }
}
