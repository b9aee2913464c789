import type { NameUse } from '../model/types.ts';
import { problem, type LoaderCode } from '../source/codes.ts';
import { diagnosticAt, type Diagnostic, type Problem } from '../source/diagnostic.ts';
import type { Place, SourceFile } from '../source/source-file.ts';
import { conflictProblem, findConflicts, keepFirstVersions } from './conflict-markers.ts';
import { lex, type Token } from './lexer.ts';
import { CURRENT_SYNTAX, OLDEST_RELEASE, type History, type Releases } from './releases.ts';
import type { DocNode, OldForm, RefusedForm } from './tree.ts';

export const MAX_DEPTH = 100;
const MAX_ERRORS = 200;
const MAX_NAME_LENGTH = 1000;
const MAX_WORD_LENGTH = 200;

/** Thrown after a syntax error is reported, to stop parsing the entry that has the error. */
export const ENTRY_FAILED = new Error('The entry has a syntax error');

/** A position in a file's tokens, with the helpers that the grammar's rules are written in. */
export class Cursor {
  readonly source: SourceFile;
  readonly diagnostics: Diagnostic[] = [];
  readonly releases: Releases = { first: OLDEST_RELEASE, last: CURRENT_SYNTAX };
  readonly oldForms: OldForm[] = [];
  readonly refusedForms: RefusedForm[] = [];
  readonly uses: NameUse[] = [];
  readonly doubleConsts = new Set<Place>();
  /** The next token to read. `previous` is the last one that was read. */
  token: Token;
  previous: Token;
  /** How many braces are open. */
  openBraces = 0;
  /** How many missing `}` are still to be reported. */
  unclosedBraces: number;
  readonly #tokens: Token[];
  readonly #isTruncated: boolean;
  #index = 0;
  #depth = 0;
  #lastReported = -1;

  constructor(source: SourceFile) {
    this.source = source;
    const text = this.#reportConflicts(source.text);
    const { tokens, braceBalance, isTruncated, oddSpace } = lex(text, (offset, found) => this.#record(offset, found));
    if (oddSpace !== undefined) {
      const space: Token = { kind: 'symbol', text: ' ', start: oddSpace, end: oddSpace + 1 };
      this.tolerate('A space outside ASCII', 'Use plain spaces here and below; the tools stop reading at it.', space);
    }
    this.#tokens = tokens;
    this.#isTruncated = isTruncated;
    this.token = this.previous = this.peek(0);
    this.unclosedBraces = isTruncated ? 0 : braceBalance;
  }

  get atEnd(): boolean {
    return this.token.kind === 'end' || this.diagnostics.length > MAX_ERRORS;
  }

  peek(ahead = 1): Token {
    return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)] as Token;
  }

  advance(): Token {
    this.previous = this.token;
    if (this.token.text === '{') this.openBraces++;
    else if (this.token.text === '}' && this.openBraces > 0) this.openBraces--;
    this.token = this.peek();
    this.#index++;
    return this.previous;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.advance();
    return found;
  }

  expect(text: string, hint = `Add '${text}' before it.`): void {
    if (!this.accept(text)) this.unexpected(`'${text}'`, hint);
  }

  place(token = this.token): Place {
    return this.source.placeAt(token.start);
  }

  /** Whether the next token is the first on its line. */
  startsLine(): boolean {
    return this.previous === this.token || this.source.placeAt(this.previous.end).line < this.place().line;
  }

  /** ID */
  word(what: string): string {
    if (this.token.kind !== 'word') this.unexpected(what, 'A name starts with a letter or an underscore.');
    if (this.token.text.length > MAX_WORD_LENGTH) {
      this.fail('name-too-long', `This name is over the limit of ${MAX_WORD_LENGTH} characters`, 'Shorten it.');
    }
    return this.advance().text;
  }

  /** ID {separator ID} */
  name(what: string, separator = '.'): NameUse {
    const start = this.token;
    let name = this.word(what);
    for (let parts = 2; this.accept(separator); parts++) {
      name += separator + this.word(`a name after '${separator}'`);
      if (parts > MAX_DEPTH) this.#tooDeep(start);
      if (name.length > MAX_NAME_LENGTH) {
        this.fail(
          'name-too-long',
          `This name is over the limit of ${MAX_NAME_LENGTH} characters`,
          'Shorten it.',
          start,
        );
      }
    }
    return { name, place: this.place(start) };
  }

  /** Q, as the name of a declaration that this file depends on. */
  use(what: string): NameUse {
    const use = this.name(what);
    this.uses.push(use);
    return use;
  }

  /** Q {"," Q} */
  useList(what: string): NameUse[] {
    const names = [this.use(what)];
    while (this.accept(',')) names.push(this.use(what));
    return names;
  }

  /** [DOC] */
  doc(): DocNode | undefined {
    if (this.token.kind !== 'doc') return undefined;
    const { start, end } = this.advance();
    return { start: start + 2, end: end - 2 };
  }

  /** ";" [DOC]. If it is clear that only the `;` is missing, this reports it and parsing continues. */
  endEntry(): DocNode | undefined {
    if (!this.accept(';')) {
      if (!(this.token.kind === 'doc' || this.at('}') || this.startsLine())) this.expect(';');
      this.reportMissing(';');
    }
    return this.doc();
  }

  /** ";", after something that cannot have a doc. */
  endUndocumentedEntry(): void {
    if (this.endEntry()) this.tolerate('A doc in this place', 'Make it a /* comment */; it is not shown anywhere.');
  }

  reportMissing(symbol: string): void {
    const message = `Expected '${symbol}' after ${describe(this.previous)}`;
    if (!this.#followsEarlierError())
      this.#record(this.previous.end, problem('syntax', message, `Add '${symbol}' here.`));
  }

  /** Runs a grammar rule that can contain itself, and limits how deep that goes. */
  nested<T>(rule: (cursor: Cursor) => T): T {
    if (this.#depth === MAX_DEPTH) this.#tooDeep(this.token);
    this.#depth++;
    try {
      return rule(this);
    } finally {
      this.#depth--;
    }
  }

  /** Records which EFL releases accept the syntax that starts at `token`. */
  existsIn(history: History, token = this.previous, description?: string, basesOf?: string): void {
    this.releases.first = Math.max(this.releases.first, history.first);
    if (history.last === undefined) return;
    const { last, hint } = history;
    this.releases.last = Math.min(this.releases.last, last);
    description ??= describe(token);
    this.oldForms.push({ place: this.place(token), length: lengthOf(token), description, hint, last, basesOf });
  }

  /** Records syntax whose meaning is clear, but which EFL's own tools refuse. `check` reports it. */
  tolerate(description: string, hint: string, token = this.previous): void {
    this.refusedForms.push({ place: this.place(token), length: lengthOf(token), description, hint });
  }

  /** Reports an error, and lets the current grammar rule continue. */
  report(code: LoaderCode, message: string, hint: string | undefined, token = this.token): void {
    if (this.#followsEarlierError(token)) return;
    this.#lastReported = token.start;
    this.#record(token.start, problem(code, message, hint, lengthOf(token)));
  }

  fail(code: LoaderCode, message: string, hint: string | undefined, token = this.token): never {
    this.report(code, message, hint, token);
    throw ENTRY_FAILED;
  }

  /** Fails on syntax from before the oldest release that can be read. */
  failTooOld(description: string, advice: string, token = this.token): never {
    const hint = `${advice}; eodoc reads the syntax of EFL 1.18 and later.`;
    this.fail('syntax-too-old', `${description} is from before EFL 1.18`, hint, token);
  }

  unexpected(expected: string, hint: string): never {
    const docHint = "A doc goes right after an opening '{', or after the ';' of what it describes.";
    this.fail(
      'syntax',
      `Expected ${expected}, found ${describe(this.token)}`,
      this.token.kind === 'doc' ? docHint : hint,
    );
  }

  /** Returns the text to parse. If a conflict is in code, one version is left out, as both would cause more errors. */
  #reportConflicts(text: string): string {
    const conflicts = findConflicts(text);
    if (conflicts.length === 0) return text;
    const tokenStarts = new Set<number | undefined>(lex(text, () => {}).tokens.map(({ start }) => start));
    const isInCode = conflicts.some(({ start, middle, last }) =>
      [start, middle, last].some((at) => tokenStarts.has(at)),
    );
    for (const { start } of conflicts) this.#record(start, conflictProblem(isInCode ? 'syntax' : 'merge-conflict'));
    return isInCode ? keepFirstVersions(text, conflicts) : text;
  }

  #tooDeep(token: Token): never {
    this.fail('too-deep', `This is nested deeper than the limit of ${MAX_DEPTH} levels`, 'Flatten it.', token);
  }

  #followsEarlierError(token = this.token): boolean {
    return (
      token.start === this.#lastReported || (token.kind === 'end' && (this.#isTruncated || this.#lastReported >= 0))
    );
  }

  #record(offset: number, found: Problem): void {
    if (this.diagnostics.length > MAX_ERRORS) return;
    const stop = problem('too-many-errors', `Stopped after ${MAX_ERRORS} errors in this file`, 'Is it really Eolian?');
    const reported = this.diagnostics.length === MAX_ERRORS ? stop : found;
    this.diagnostics.push(diagnosticAt(this.source, this.source.placeAt(offset), reported));
  }
}

function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the file';
  return kind === 'doc' ? 'a doc' : `'${text.length > 40 ? `${text.slice(0, 40).toWellFormed()}...` : text}'`;
}

/** How many characters to underline for a token. */
function lengthOf({ kind, text }: Token): number {
  return kind === 'doc' ? 2 : text.length || 1;
}
