/** Goes through a header and all that it includes as a C compiler would, for one set of defines. */
import type { Directive } from './directives.ts';
import { evaluate, type Macros } from './evaluate.ts';

/** The macros with which a program asks for more of an API. */
const OPT_IN = /BETA|UNSTABLE|EXPERIMENTAL|API_SUPPORT$/;
/** The macros that are never defined in a user's C program. */
const NOT_FOR_USERS = /^__cplusplus$|DOXYGEN|(?:^|_)(?:BUILD|BUILDING|COMPILATION|INTERNAL|PRIVATE)(?:_|$)/;
/** A header without a guard can include itself, or double the work at each level. */
const MOST_VISITS = 4;

export interface Visitor {
  /** Gives the path of the included file, if it is to be read. */
  include(name: string, includer: string, condition: string | undefined): string | undefined;
  declare(names: readonly string[], condition: string | undefined): void;
  directivesOf(path: string): readonly Directive[];
  /** An opt-in macro that is not defined kept some lines out. */
  missOptIn(macro: string): void;
}

/**
 * Lines are compiled if they are with no macro defined but those that we have seen. If they are not, but some other
 * platform or build could change that, their state is the list of tests that must then hold.
 */
type State = 'compiled' | 'skipped' | readonly string[];

/** An `#if` that is open. */
interface Group {
  outer: State;
  /** Whether one of its branches so far is taken: on every platform, or only when nothing more is defined. */
  taken?: 'always' | 'by default';
  /** The tests of its branches so far that we could not decide. */
  undecided: string[];
}

export function preprocess(header: string, defines: readonly string[], visitor: Visitor): void {
  /** A macro that `#undef` removed is known to be undefined. */
  const values = new Map<string, string | undefined>(defines.map((name) => [name, '1']));
  const visits = new Map<string, number>();
  const open = (path: string, state: State) => ({
    path,
    state,
    groups: [] as Group[],
    directives: visitor.directivesOf(path).values(),
  });

  const files = [open(header, 'compiled')];
  for (let file; (file = files.at(-1));) {
    const { value: directive } = file.directives.next();
    if (!directive) files.pop();
    else if (directive.kind === 'endif') file.state = file.groups.pop()?.outer ?? file.state;
    else if ('test' in directive) {
      if (directive.kind === 'if') file.groups.push({ outer: file.state, undecided: [] });
      const group = file.groups.at(-1);
      if (group) file.state = enterBranch(group, directive.test, values, visitor);
    } else if (file.state !== 'skipped') act(directive, file.path, file.state);
  }

  function act(directive: Directive, path: string, state: Exclude<State, 'skipped'>): void {
    const condition = state === 'compiled' ? undefined : allOf(state);
    if (directive.kind === 'code') visitor.declare(directive.names, condition);
    if (directive.kind === 'define') visitor.declare([directive.name], condition);
    if (directive.kind === 'define' && !condition) values.set(directive.name, directive.value);
    if (directive.kind === 'undef' && !condition) values.set(directive.name, undefined);
    if (directive.kind !== 'include') return;
    const name = /^[<"]([^>"]+)/.exec(values.get(directive.operand) ?? directive.operand)?.[1];
    const included = name && visitor.include(name, path, condition);
    if (!included) return;
    const key = `${Boolean(condition)} ${included}`;
    const count = visits.get(key) ?? 0;
    visits.set(key, count + 1);
    if (count < (condition ? 1 : MOST_VISITS)) files.push(open(included, state));
  }
}

function enterBranch(group: Group, test: string, values: Map<string, string | undefined>, visitor: Visitor): State {
  const { outer, taken, undecided } = group;
  if (outer === 'skipped' || taken === 'always') return 'skipped';
  const known = evaluate(test, macrosOf(values, NaN));
  const isUndecided = Number.isNaN(known);
  const holds = Boolean(isUndecided ? evaluate(test, macrosOf(values, 0)) : known);
  if (!holds)
    for (const name of test.match(/\w+/g) ?? []) if (OPT_IN.test(name) && !values.get(name)) visitor.missOptIn(name);
  if (known === 0) return 'skipped';

  const needed = [...undecided.map(negated), ...(isUndecided ? [test] : [])];
  if (isUndecided) undecided.push(test);
  if (holds) group.taken = isUndecided ? 'by default' : 'always';
  if (holds && !taken) return outer;
  return [...(outer === 'compiled' ? [] : outer), ...needed];
}

/** `unknown` is the value of a macro that the platform or the library's build may define. */
function macrosOf(values: Map<string, string | undefined>, unknown: number): Macros {
  const absent = (name: string): number =>
    values.has(name) || OPT_IN.test(name) || NOT_FOR_USERS.test(name) ? 0 : unknown;
  return {
    isDefined: (name) => (values.get(name) === undefined ? absent(name) : 1),
    valueOf(name) {
      const value = values.get(name);
      return value === undefined ? absent(name) : evaluate(value, { isDefined: () => NaN, valueOf: () => NaN });
    },
  };
}

function negated(test: string): string {
  if (!/^!?(?:\w+|defined ?\(\w+\))$/.test(test)) return `!(${test})`;
  return test.startsWith('!') ? test.slice(1) : `!${test}`;
}

function allOf(tests: readonly string[]): string {
  return tests.map((test) => (tests.length > 1 && test.includes('||') ? `(${test})` : test)).join(' && ');
}
