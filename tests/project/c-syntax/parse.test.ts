import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenizeC } from '../../../src/project/c-syntax/lexer.ts';
import { parseCDeclaration } from '../../../src/project/c-syntax/parse.ts';
import { printCDeclaration } from '../../../src/project/c-syntax/print.ts';
import { isExportMacro, rolesFromMacros } from '../../../src/project/c-syntax/words.ts';

const MACROS = [
  { name: 'KQ_INT64', body: 'long long' },
  { name: 'KQ_API_LONG', body: 'long' },
  { name: 'KQ_VISIBLE', body: '__attribute__((visibility("default")))' },
  { name: 'KQLIB', body: 'extern KQ_VISIBLE' },
  { name: 'KQ_FN', parameters: ['t'], body: 'KQLIB t' },
  { name: 'KQ_CONST', body: '' },
  { name: 'KQ_HAS_POLL', body: '' },
  { name: 'KQ_CALL', body: '' },
  { name: 'KQ_LOOP', body: 'KQ_LOOP' },
].map((macro) => ({ kind: 'macro' as const, ...macro }));
const roles = rolesFromMacros(MACROS);

test.each([
  'int (*row(int i))[4];',
  'void (*handler(int sig))(int);',
  'typedef char buf[sizeof(int) * 4];',
  'static const int LIMIT = 5;',
  'unsigned KQ_INT64 ticks(void);',
  'unsigned KQ_API_LONG ticks(void);',
  'UNKNOWN_SIGN char letter(void);',
  'KQ_CONST char *name(void);',
  'STACK_OF(X) *chain(void);',
  'API_RESULT RUN(HANDLE h, DWORD);',
  'FILE *OPEN();',
  'typedef BOOL (CALLBACK *visit)(void *, int[], ...);',
  'char *const *restrict argv;',
  'int sum(int a[static 3], int (*m)[2], void (*)(int), Item (*make)(Kind));',
  '_Atomic(int) count;',
  'unsigned int : 3;',
  'Flags : 0;',
  'unsigned b : WIDTH + 1;',
  'union { ... };',
  'struct { ... } *items[2];',
  'int größe(int é);',
])('%s is printed as it is written', (text) => {
  const tree = parseCDeclaration(text, '', roles);
  expect([tree.kind, printCDeclaration(tree)]).toEqual(['typed', text]);
});

test.each([
  ['KQ_PUBLIC(char *) f(int n)', 'char *f(int n);'],
  ['KQ_DEPRECATED_FOR(g) KQ_PUBLIC(char *) f(int n)', 'char *f(int n);'],
  ['KQ_DEPRECATED_FOR(g) FILE *f(void)', 'FILE *f(void);'],
  ['KQ_DEPRECATED(int f(void))', 'int f(void);'],
  ['KQ_FN(struct s *) f(void)', 'struct s *f(void);'],
  ['KQLIB unsigned KQ_CALL f(void) KQ_PURE KQ_NONNULL(1)', 'unsigned f(void);'],
  ['__attribute__((visibility("default"))) int f(int n)', 'int f(int n);'],
  ['[[nodiscard]] extern int f(int n [[maybe_unused]]) __asm__("g") __wur', 'int f(int n);'],
  ['char * KQ_CALL f(void *data KQ_UNUSED, KQ_UNUSED Item)', 'char *f(void *data, Item);'],
  ['int f OF((int a, int b))', 'int f(int a, int b);'],
  ['int (f)(int a /* first */)', 'int f(int a);'],
  ['Callback f KQ_NONNULL(1)', 'Callback f;'],
  ['int const f', 'const int f;'],
])('%s is %s', (text, printed) => {
  const tree = parseCDeclaration(text, '', roles);
  expect([tree.name, printCDeclaration(tree)]).toEqual(['f', printed]);
});

test.each([
  ['KQ_API extern Error NO_MEMORY KQ_DEPRECATED', 'KQ_DEPRECATED', 'NO_MEMORY'],
  ['int count KQ_ALIGNED', 'KQ_ALIGNED', 'count'],
  ['MYLIB Item DEFAULT', 'DEFAULT', 'DEFAULT'],
  ['unsigned KQ_INT64 MAX', 'MAX', 'MAX'],
  ['const int KQ_API', 'KQ_API', 'KQ_API'],
  ['int f(void) attribute_pure', 'f', 'f'],
])('in %s, where another reader found %s, the name is %s', (text, likely, name) => {
  expect(parseCDeclaration(text, likely)).toMatchObject({ kind: 'typed', name });
});

test('the tree is plain data, with no key for what is absent', () => {
  const int = { kind: 'named', name: 'int' };
  expect(parseCDeclaration('[[deprecated]] static const struct s *const *f(int, ...)')).toStrictEqual({
    kind: 'typed',
    name: 'f',
    storage: ['static'],
    deprecated: true,
    type: {
      kind: 'function',
      parameters: [{ name: '', type: int }],
      variadic: true,
      returns: {
        kind: 'pointer',
        to: {
          kind: 'pointer',
          qualifiers: ['const'],
          to: { kind: 'named', keyword: 'struct', name: 's', qualifiers: ['const'] },
        },
      },
    },
  });
});

test.each([
  'DECLARE_LIST(item);',
  'int;',
  'int f(int',
  'std::string f();',
  `int ${'*'.repeat(500)}p`,
  '('.repeat(9999),
  '',
])('what is no declaration is kept as it is given: %.30s', (text) =>
  expect(parseCDeclaration(text, 'f')).toEqual({ kind: 'unparsed', name: 'f', text }),
);

test('any run of tokens gives a tree', () => {
  const token = fc.constantFrom(...'int a B KQ_API KQ_FN struct const * ( ( ) ) [ ] [[ , : = ... { } " OF'.split(' '));
  const property = fc.property(fc.array(token, { maxLength: 14 }), (tokens) => {
    expect(printCDeclaration(parseCDeclaration(tokens.join(' '), 'a', roles))).toBeTypeOf('string');
  });
  fc.assert(property, { seed: 20, numRuns: 3000 });
});

test('literals and operators are one token each', () => {
  const texts = tokenizeC("1e+3<<L'\\''/* no */\"a, b\"\\\n->x").map(({ text }) => text);
  expect(texts).toEqual(['1e+3', '<<', "L'\\''", '"a, b"', '->', 'x']);
});

test('an export macro is told from a type and from a feature', () => {
  const names = MACROS.filter((macro) => isExportMacro(macro, roles)).map(({ name }) => name);
  expect(names).toEqual(['KQ_VISIBLE', 'KQLIB', 'KQ_FN', 'KQ_CALL']);
});
