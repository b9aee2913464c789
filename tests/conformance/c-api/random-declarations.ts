/** Makes valid C declarations at random, with their own printer, and lets gcc judge others against them. */
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';

export const PRELUDE = `
#define KQ_API __attribute__((visibility("default")))
#define KQ_PUBLIC(type) KQ_API type
#define KQ_DEPRECATED_FOR(name) __attribute__((deprecated))
#define KQ_COLD __attribute__((cold))
#define KQ_INT64 long long
#define KQ_RO const
#define STACK_OF(type) struct stack_##type
struct stack_X { int n; };
struct node { int n; };
union cell { int n; };
enum mode { ON };
typedef struct node Item;
typedef long HANDLE;
`;

const BASES = [
  'int',
  'unsigned',
  'long unsigned int',
  'signed char',
  'long double',
  '_Bool',
  'unsigned KQ_INT64',
  'KQ_INT64',
  'Item',
  'HANDLE',
  'struct node',
  'union cell',
  'enum mode',
  'STACK_OF(X)',
];
const base = fc
  .tuple(
    fc.constantFrom('', '', 'const ', 'volatile ', 'KQ_RO '),
    fc.constantFrom(...BASES),
    fc.constantFrom('', '', ' const'),
  )
  .map((words) => words.join(''));

const { typed } = fc.letrec<any>((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({ pointer: fc.constantFrom('', '', 'const ', 'volatile ') }),
    fc.record({ size: fc.constantFrom('2', 'sizeof(int) * 4', '(1 << 2)') }),
    fc.record({ parameters: fc.array(fc.tuple(tie('typed'), fc.boolean()), { maxLength: 3 }), variadic: fc.boolean() }),
  ),
  typed: fc.record({ base, steps: fc.array(tie('step'), { maxLength: 3 }) }),
}));

/** Applies the steps from the name outwards. A pointer comes between two that C does not allow in a row. */
function declarator(steps, name: string) {
  let [text, last] = [name, ''];
  for (const step of steps) {
    const kind = 'pointer' in step ? 'pointer' : 'size' in step ? 'array' : 'function';
    if (kind === 'pointer') text = `*${step.pointer}${text}`;
    else {
      if (last === 'pointer') text = `(${text})`;
      else if (last === 'function' || (last === 'array' && kind === 'function')) text = `(*${text})`;
      text += kind === 'array' ? `[${step.size}]` : `(${parameterList(step)})`;
    }
    last = kind;
  }
  return text;
}

function parameterList({ parameters, variadic }) {
  const list = parameters.map(([each, named], at) =>
    `${each.base} ${declarator(each.steps, named ? `p${at}` : '')}`.trim(),
  );
  return list.length === 0 ? 'void' : [...list, ...(variadic ? ['...'] : [])].join(', ');
}

export const PLAIN_STYLES = ['extern % @;', 'extern KQ_API % @;', 'typedef % @;'];
export const MACRO_STYLES = [
  'extern KQ_PUBLIC(%) @ KQ_COLD;',
  'KQ_DEPRECATED_FOR(other) extern KQ_PUBLIC(%) @;',
  '__attribute__((visibility("default"))) extern % @ __attribute__((cold));',
];

export function randomDeclarations(seed: number, count: number, styles: string[]) {
  return fc
    .sample(fc.tuple(typed, fc.constantFrom(...styles)), { seed, numRuns: count })
    .map(([type, style]: any, at) => {
      const name = at % 5 === 0 ? `NAME${at}` : `name${at}`;
      return { name, text: style.replace('%', type.base).replace('@', declarator(type.steps, name)) };
    });
}

/** The errors of gcc when each declaration is repeated as `printed` has it. It refuses a repeat with another type. */
export function refusedRepeats(header: string, printed: string[]) {
  const repeats = printed.map((text) => (/^(?:typedef|static) /.test(text) ? text : `extern ${text}`));
  const input = [header, ...repeats].join('\n');
  const { stderr, status } = spawnSync('cc', ['-fsyntax-only', '-w', '-xc', '-'], { input, encoding: 'utf8' });
  const lines = input.split('\n');
  const errors = Array.from(
    stderr.matchAll(/^<stdin>:(\d+):\d+: error: (.*)/gm),
    ([, line, why]) => `${lines[Number(line) - 1]} ${why}`,
  );
  return status === 0 ? [] : [`gcc exits with ${status}`, ...errors];
}
