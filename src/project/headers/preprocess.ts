/** Goes through a header and all that it includes as a C compiler would, for one set of defines. */
import { conditionHolds, type NameLookup } from '../c-source/evaluate.ts';
import { expandMacros, type Macro } from '../c-source/macros.ts';
import type { Directive } from './directives.ts';
import { isStandardHeader } from './include-paths.ts';
import { isAskedFor, NOT_FOR_USERS, OPT_IN, optInFor, type OptIn } from './opt-in.ts';

/** What both gcc and clang define, at least. Another compiler may differ. */
const USUAL_MACROS = new Map(Object.entries({ __STDC__: '1', __STDC_VERSION__: '201710L', __GNUC__: '4' }));
/** A header without a guard can include itself, or double the work at each level. */
const MOST_VISITS = 4;
/** A condition keeps only its last tests. Each of them must still hold, and a long `#elif` chain stays cheap. */
const MOST_TESTS = 6;

export interface Visitor {
  /** `operand` is `<a.h>` or `"a.h"`. Gives the path of the included file, if it is to be read. */
  include(operand: string, includer: string, condition: string | undefined): string | undefined;
  declare(names: readonly string[], path: string, condition: string | undefined): void;
  directivesOf(path: string): readonly Directive[];
}

export interface Preprocessed {
  /** What follows `#define` for each of the given macros. It has the value only if a test reads that. */
  defines: string[];
  /** The macros that would each bring in more lines, or else each avoid the `#error`. */
  wanted: OptIn[];
  /** Whether an `#error` asked for a macro. A program cannot include the header with these defines. */
  isRefused: boolean;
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
  /** The last tests of its branches so far that we could not decide. */
  undecided: string[];
  /** The macros that its last tests read, and that a program could set. */
  unset: { name: string; test: string }[];
}

export function preprocess(header: string, optIns: readonly OptIn[], visitor: Visitor): Preprocessed {
  /** A macro that `#undef` removed is known to be undefined. */
  const macros = new Map<string, Macro | undefined>(optIns.map(({ name, value }) => [name, { body: value }]));
  const known: NameLookup = (name) =>
    macros.get(name) ?? (macros.has(name) || OPT_IN.test(name) || NOT_FOR_USERS.test(name) ? 0n : undefined);
  const byDefault: NameLookup = (name) => {
    const body = USUAL_MACROS.get(name);
    return known(name) ?? (body ? { body } : 0n);
  };
  /** A header may give 0 to a macro that the program has not set. */
  const isUnset = (name: string): boolean =>
    (!macros.has(name) || macros.get(name)?.body === '0') && !optIns.some((each) => each.name === name);
  let hasReadAll = true;
  const readByValue = new Set<string>();
  const wanted: OptIn[] = [];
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
    const { path, groups } = file;
    if (!directive) files.pop();
    else if (directive.kind === 'endif') file.state = groups.pop()?.outer ?? file.state;
    else if ('test' in directive) {
      if (directive.kind === 'if') groups.push({ outer: file.state, undecided: [], unset: [] });
      const group = groups.at(-1);
      if (group) file.state = enterBranch(group, directive.test);
    } else if (directive.kind === 'error' && file.state === 'compiled') {
      const asked = askedFor(groups, directive.message, path);
      if (asked.length > 0) return { defines: [], wanted: asked.map(withValue), isRefused: true };
    } else if (file.state !== 'skipped') act(directive, path, file.state);
  }
  const defines = optIns.map(({ name, value }) => (readByValue.has(name) ? `${name} ${value}` : name));
  return { defines, wanted, isRefused: false };

  /** The macros of the nearest test that could avoid an `#error`. A file that was not read may define most others. */
  function askedFor(groups: readonly Group[], message: string, path: string): Group['unset'] {
    const isFree = ({ name }: { name: string }): boolean => isUnset(name) && !NOT_FOR_USERS.test(name);
    const unset = groups.slice(-MOST_TESTS).findLast((group) => group.unset.some(isFree))?.unset ?? [];
    return unset
      .filter(isFree)
      .filter(({ name }) => (hasReadAll || OPT_IN.test(name)) && isAskedFor(name, message, path));
  }

  function withValue({ name, test }: Group['unset'][number]): OptIn {
    return optInFor(name, test, byDefault);
  }

  function act(directive: Directive, path: string, state: Exclude<State, 'skipped'>): void {
    const condition = state === 'compiled' ? undefined : allOf(state);
    if (directive.kind === 'code') visitor.declare(directive.names, path, condition);
    if (directive.kind === 'define') visitor.declare([directive.name], path, condition);
    if (directive.kind === 'define' && !condition) macros.set(directive.name, directive.macro);
    if (directive.kind === 'undef' && !condition) macros.set(directive.name, undefined);
    if (directive.kind !== 'include') return;
    const { operand } = directive;
    const expanded = /^\w/.test(operand) ? expandMacros(operand, (name) => macros.get(name))?.join('') : operand;
    const included = expanded && visitor.include(expanded, path, condition);
    if (included ? included.endsWith('.in') : !isStandardHeader(operand.slice(1, -1))) hasReadAll = false;
    if (!included) return;
    const key = `${Boolean(condition)} ${included}`;
    const count = visits.get(key) ?? 0;
    visits.set(key, count + 1);
    if (count < (condition ? 1 : MOST_VISITS)) files.push(open(included, state));
  }

  function enterBranch(group: Group, test: string): State {
    const { outer, taken, undecided } = group;
    if (outer === 'skipped') return 'skipped';
    const surely = taken !== 'always' && conditionHolds(test, noting(group, test));
    if (surely !== true) wanted.push(...group.unset.filter(({ name }) => OPT_IN.test(name)).map(withValue));
    if (surely === false) return 'skipped';

    const needed = [...undecided.map(negated), ...(surely ? [] : [test])];
    if (!surely) group.undecided = [...undecided, test].slice(-MOST_TESTS);
    const holds = surely ?? conditionHolds(test, byDefault);
    if (holds) group.taken = surely ? 'always' : 'by default';
    if (holds && !taken) return outer;
    return [...(outer === 'compiled' ? [] : outer), ...needed].slice(-MOST_TESTS);
  }

  /** A lookup that notes which macros a test reads. */
  function noting(group: Group, test: string): NameLookup {
    return (name, isDefinedTest) => {
      if (!isDefinedTest) readByValue.add(name);
      if (isUnset(name))
        group.unset = [...group.unset.filter((each) => each.name !== name), { name, test }].slice(-MOST_TESTS);
      return known(name);
    };
  }
}

function negated(test: string): string {
  if (!/^!?(?:\w+|defined ?\(\w+\))$/.test(test)) return `!(${test})`;
  return test.startsWith('!') ? test.slice(1) : `!${test}`;
}

function allOf(tests: readonly string[]): string {
  return tests.map((test) => (tests.length > 1 && /\|\||\?/.test(test) ? `(${test})` : test)).join(' && ');
}
