import { createShikiPrimitive } from '@shikijs/primitive';
import { EncodedTokenMetadata, INITIAL, type StateStack } from 'shiki/textmate';
import type { LanguageRegistration, RegexEngine } from 'shiki/types';
import { ROLE_THEME, roleOfColour, type Role, type Token } from './roles.ts';

/** Gives the tokens of each line of some code. */
export type Tokenizer = (code: string) => Token[][];

/** A state of the grammar between lines, with the cached result of each line that was read in that state. */
interface State {
  stack: StateStack;
  steps: Map<string, Step>;
}

interface Step {
  tokens: Token[];
  next: State;
}

/** A pattern's cost can grow with the square of a line's length, so longer lines are read in pieces. */
const LONGEST_PIECE = 500;
/** These limits bound the memory of a long-running server, and the time to find a state. */
const MOST_STEPS = 200_000;
const MOST_STATES = 100;

/** A Shiki instance that gives roles in place of colours. */
export class Grammars {
  readonly #shiki: ReturnType<typeof createShikiPrimitive>;
  readonly #roles: Role[];

  constructor(engine: RegexEngine) {
    this.#shiki = createShikiPrimitive({ engine, themes: [ROLE_THEME], langs: [], warnings: false });
    this.#roles = Array.from(this.#shiki.setTheme('roles').colorMap, roleOfColour);
  }

  /** `languages` are the named one and all that it embeds. */
  load(name: string, languages: LanguageRegistration[]): (line: string, stack: StateStack) => [Token[], StateStack] {
    this.#shiki.loadLanguageSync(languages);
    const grammar = this.#shiki.getLanguage(name);
    return (line, stack) => {
      const { tokens: marks, ruleStack } = grammar.tokenizeLine2(line, stack);
      const tokens: Token[] = [];
      for (let at = 0; at < marks.length; at += 2) {
        const role = this.#roles[EncodedTokenMetadata.getForeground(marks[at + 1] ?? 0)] ?? 'plain';
        tokens.push({ text: line.slice(marks[at], marks[at + 2]), role });
      }
      return [tokens, ruleStack];
    };
  }
}

type ReadLine = ReturnType<Grammars['load']>;

/** Caches the tokens of each line. This suits our Eolian grammar, which has few states and ignores indentation. */
export function cachingTokenizer(read: ReadLine): Tokenizer {
  const states: State[] = [];
  const start: State = { stack: INITIAL, steps: new Map() };
  let stepCount = 0;

  function stateOf(stack: StateStack): State {
    const known = states.find((state) => state.stack.depth === stack.depth && state.stack.equals(stack));
    if (known) return known;
    const state = { stack, steps: new Map() };
    if (states.length < MOST_STATES) states.push(state);
    return state;
  }

  function step(state: State, text: string): Step {
    let found = state.steps.get(text);
    if (!found) {
      if (++stepCount % MOST_STEPS === 0) for (const { steps } of [start, ...states]) steps.clear();
      const [tokens, stack] = read(text, state.stack);
      state.steps.set(text, (found = { tokens, next: stack === state.stack ? state : stateOf(stack) }));
    }
    return found;
  }

  return (code) => {
    let state = start;
    return code.split('\n').map((line) => {
      let rest = line.trimStart();
      const tokens: Token[] = rest === line ? [] : [{ text: line.slice(0, line.length - rest.length), role: 'plain' }];
      while (rest !== '') {
        const piece = firstPiece(rest);
        const found = step(state, piece);
        tokens.push(...found.tokens);
        state = found.next;
        rest = rest.slice(piece.length);
        const last = found.tokens.at(-1);
        if (rest !== '' && last?.role === 'comment' && last.text.startsWith('//')) {
          return [...tokens, { text: rest, role: 'comment' }];
        }
      }
      return tokens;
    });
  };
}

/** The start of a long line, cut between statements if possible and otherwise between words. */
function firstPiece(line: string): string {
  if (line.length <= LONGEST_PIECE) return line;
  const head = line.slice(0, LONGEST_PIECE);
  return head.slice(0, head.lastIndexOf(';') + 1 || head.lastIndexOf(' ') + 1 || undefined);
}

/** Uses no cache, since Shiki's own grammars may depend on anything. A very long line stays plain text. */
export function plainTokenizer(read: ReadLine): Tokenizer {
  return (code) => {
    let stack = INITIAL;
    return code.split('\n').map((line) => {
      if (line.length > LONGEST_PIECE) return [{ text: line, role: 'plain' }];
      const [tokens, next] = read(line, stack);
      stack = next;
      return tokens;
    });
  };
}
