import { expect, test } from 'vitest';
import { brief, compound, member, members, read } from './fixtures.ts';

function entryOf(kind: string, type: string, args: string, inside = '') {
  return read([compound('group', 'G', members(member(kind, 'x', { type, args, inside })))]).data.pages[1].entries[0];
}

test.each([
  ['EAPI const char *', '(int a,...)', 'const char *x(int a, ...);'],
  ['EINA_API <ref refid="a">Eina_List</ref> *', '(void) EINA_ARG_NONNULL(1) EINA_PURE', 'Eina_List *x(void);'],
  ['DECLSPEC int SDLCALL', '(void)', 'int x(void);'],
  ['MY_EXPORT(const char *)', '(void)', 'const char *x(void);'],
  ['__attribute__((format(printf, 1, 2))) int', '(void)', 'int x(void);'],
  ['MY_API FILE *', '(void)', 'FILE *x(void);'],
  ['BOOL WINAPI', '(void)', 'BOOL x(void);'],
  ['EAPI struct FOO *', '(void)', 'struct FOO *x(void);'],
  ['EAPI CONST char *', '(void)', 'CONST char *x(void);'],
  ['STACK_OF(X509) *', '(void)', 'STACK_OF(X509) *x(void);'],
  ['API_RESULT', '(void)', 'API_RESULT x(void);'],
  ['char *const *', '(void(*f)(int a), char **v)', 'char *const *x(void (*f)(int a), char **v);'],
  ['void(*)(int)', '(int signal)', 'void (*x(int signal))(int);'],
])('a function of the type %s with %s is %s', (type, args, declaration) => {
  expect(entryOf('function', type, args).declaration).toBe(declaration);
});

test.each([
  ['typedef', 'void *(*', ')(void *data)', 'callback', 'typedef void *(*x)(void *data);'],
  ['typedef', 'int(*)', '(void *data)', 'callback', 'typedef int (*x)(void *data);'],
  ['typedef', 'int', '[3]', 'typedef', 'typedef int x[3];'],
  ['variable', 'EAPI const char *', '[]', 'variable', 'const char *x[];'],
  ['variable', 'union S::@12', '', 'variable', 'union { ... } x;'],
])('a %s of the type %s with %s', (kind, type, args, shownKind, declaration) => {
  expect(entryOf(kind, type, args)).toMatchObject({ kind: shownKind, declaration });
});

test('a macro has its parameters and its value', () => {
  const macro = (inside: string) => entryOf('define', '', '', inside).declaration;
  expect(macro('<initializer>1</initializer>')).toBe('#define x 1');
  expect(macro('<param></param>')).toBe('#define x()');
  expect(macro('<param><defname>a</defname></param><initializer>f(a);   \\\n  g()</initializer>')).toBe(
    '#define x(a) \\\n    f(a); \\\n  g()',
  );
});

test('a field that Doxygen misreads keeps its name and gets no wrong type', () => {
  const fields = members(
    member('function', 'EINA_ARG_NONNULL', { type: 'Callback get', args: '(1)', inside: brief('A field.') }),
    member('variable', 'u', { type: 'union S' }),
    member('variable', 'next', { type: 'struct S *' }),
  );
  expect(read([compound('struct', 'S', fields)]).data.symbols[0].entry.members).toMatchObject([
    { name: 'get' },
    { declaration: 'union { ... } u;' },
    { declaration: 'struct S *next;' },
  ]);
});

test('a macro or an attribute can mark a function as deprecated', () => {
  expect(entryOf('function', 'EINA_DEPRECATED EAPI int', '(void)').docs.deprecated).toBe(true);
  expect(entryOf('function', 'int', '(void) __attribute__((deprecated))').docs.deprecated).toBe(true);
  expect(entryOf('function', 'int', '(int NOT_DEPRECATED)').docs.deprecated).toBeUndefined();
});
