/** Small headers, read through Debian's Doxygen and through the newest. */
import { toString } from 'mdast-util-to-string';
import { describe, expect, test } from 'vitest';
import { readDoxygen } from '../../../src/project/doxygen/read.ts';
import { folderWith } from '../../support/files.ts';
import { refusedRepeats } from './random-declarations.ts';
import { runDoxygen } from './run-doxygen.ts';

const INLINE = 'INLINE_SIMPLE_STRUCTS=YES';
const documented = (...declarations: string[]) => declarations.map((text) => `/** About it. */\n${text}\n`).join('');
const textOf = ({ docs }) => docs.before.map((block) => toString(block)).join(' ');
const fieldsOf = ({ members }) => members.map((field) => `${field.name}: ${textOf(field)}`.trim());

describe.each(['doxygen', 'newest'])('with %s', (version) => {
  function readHeader(header: string, { settings = '', files = {} } = {}) {
    const folder = folderWith({ 'kq.h': `/** @file */\n${header}\n`, ...files });
    const { data, diagnostics }: any = readDoxygen({ doxygen: runDoxygen(version, folder, settings) });
    const entries = Object.fromEntries(data.symbols.map(({ name, entry }) => [name, entry]));
    return { data, diagnostics, entries, codes: diagnostics.map(({ code }) => code) };
  }

  test('a declaration is shown as it is written, and gcc accepts it', () => {
    const prelude = '#define KQ_INT64 long long\n';
    const kinds = {
      'unsigned KQ_INT64 kq_ticks(void);': 'function',
      'int (*kq_row(int i))[4];': 'function',
      'void (*kq_handler(int sig))(int);': 'function',
      'void (*kq_signal(int sig, void (*f)(int)))(int);': 'function',
      'int kq_sum(int a[static 3], int (*m)[2], ...);': 'function',
      'typedef char kq_buf[sizeof(int) * 4];': 'typedef',
      'typedef int (*kq_rows)[1 << 2];': 'typedef',
      'typedef int (*kq_table[2])(void);': 'typedef',
      'typedef void *(*kq_alloc)(unsigned size);': 'callback',
      'typedef int kq_visit(int);': 'callback',
      'int (*const kq_hook)(int);': 'variable',
    };
    const header = prelude + documented(...Object.keys(kinds), 'static const int LIMIT = 5;');
    const { entries, codes } = readHeader(header);
    const shown = Object.values<any>(entries).filter(({ name }) => name.startsWith('kq_'));
    expect(Object.fromEntries(shown.map(({ declaration, kind }) => [declaration, kind]))).toEqual(kinds);
    expect(
      refusedRepeats(
        header,
        shown.map(({ declaration }) => declaration),
      ),
    ).toEqual([]);
    expect([entries.LIMIT.declaration, entries.LIMIT.line, codes]).toEqual(['static const int LIMIT = 5;', 26, []]);
    expect(structuredClone(shown.map(({ tree }) => tree))).toStrictEqual(
      JSON.parse(JSON.stringify(shown.map(({ tree }) => tree))),
    );
  });

  test('a macro before the name does not hide it, and the risk of lost names gets a warning', () => {
    const { entries, diagnostics } = readHeader(
      documented(
        'KQ_PUBLIC(char *) kq_name(int n);',
        'KQ_DEPRECATED_FOR(kq_new) KQ_PUBLIC(char *) kq_old(int n);',
        '__attribute__((visibility("default"))) KQ_PUBLIC(char *) kq_seen(int n);',
        'STACK_OF(X) *kq_chain(void);',
      ),
    );
    expect(Object.values<any>(entries).map(({ declaration, docs }) => [declaration, docs.deprecated])).toEqual([
      ['char *kq_name(int n);', undefined],
      ['char *kq_old(int n);', true],
      ['char *kq_seen(int n);', undefined],
      ['STACK_OF(X) *kq_chain(void);', undefined],
    ]);
    expect(diagnostics[0]).toMatchObject({ code: 'doxygen-misread-macro', file: 'kq.h', line: 3 });
  });

  test('a comma in an attribute changes neither its declaration nor the next', () => {
    const plain = [
      'Item *kq_log(const char *format, ...);',
      'void kq_warn(const char *format, ...);',
      'int kq_next(void);',
    ];
    const { entries } = readHeader(
      documented(...plain.map((text) => `KQ_API ${text.replace('...)', '...) KQ_PRINTF (1, 2)')}`)),
    );
    expect(Object.values<any>(entries).map(({ declaration }) => declaration)).toEqual(plain);
  });

  test('what cannot be parsed is shown as Doxygen gave it, with a warning', () => {
    const { entries, diagnostics } = readHeader(documented('KQ_DECLARE_LIST(item, 3);'));
    expect(entries.KQ_DECLARE_LIST.declaration).toBe('KQ_DECLARE_LIST(item, 3);');
    expect(diagnostics).toMatchObject([{ code: 'doxygen-unparsed-declaration', line: 3 }]);
  });

  test('only tags and typedefs that exist are shown', () => {
    const { data, entries } = readHeader(
      documented(
        'typedef struct { int a; } Two, *TwoPtr;',
        'typedef struct tagged { int a; } *TaggedPtr;',
        'typedef enum { ON } Switch, *SwitchPtr;',
        'struct Outer { struct Inner { int i; } in; enum Mode { FAST } mode; enum { A } kind; };',
      ) + 'typedef struct { int a; } Bare, *BarePtr;',
    );
    const names = 'Two TwoPtr TaggedPtr SwitchPtr BarePtr Inner Mode'.split(' ');
    expect(
      [...names.map((name) => entries[name]), ...entries.Outer.members].map(({ declaration }) => declaration),
    ).toEqual([
      'typedef struct { ... } Two;',
      'typedef Two *TwoPtr;',
      'typedef struct tagged *TaggedPtr;',
      'typedef Switch *SwitchPtr;',
      'typedef struct { ... } *BarePtr;',
      'struct Inner { ... };',
      'enum Mode { ... };',
      'struct Inner in;',
      'enum Mode mode;',
      'enum { ... } kind;',
    ]);
    expect(data.symbols.filter(({ signature }) => signature.includes('::'))).toEqual([]);
  });

  test.each(['', INLINE])('inner fields have their dotted names (%s)', (settings) => {
    const { data, entries } = readHeader(
      documented(
        'struct line { int kind; union { struct { int radius; } circle; } as; int last; };',
        `struct shape {
  int kind; /**< Like #line. */
  /** Its size. */
  union {
    struct {
      int radius; /**< In pixels. */
    } circle;
    int side;
  } as;
  /** Either. */
  union {
    int whole; /**< Exact. */
    float part;
  };
};`,
      ),
      { settings },
    );
    expect(fieldsOf(entries.line)).toEqual(['kind:', 'as:', 'as.circle:', 'as.circle.radius:', 'last:']);
    expect(fieldsOf(entries.shape)).toEqual([
      'kind: Like line.',
      'as: Its size.',
      'as.circle:',
      'as.circle.radius: In pixels.',
      'as.side:',
      ': Either.',
      'whole: Exact.',
      'part:',
    ]);
    const links = entries.shape.members[0].docs.before[0].children.filter(({ type }) => type === 'link');
    expect(links.map((link) => data.targets.get(link.data.refid)?.url)).toEqual(['c/headers/kq.h/#line']);
    expect(data.fields.map(({ name }) => name)).toContain('shape.as.circle.radius');
  });

  test.each(['', INLINE])('inner fields of one name are told apart, or get a warning (%s)', (settings) => {
    const header = documented(
      'struct box {\n  struct { int min; /**< Left. */ } x;\n  struct { int min; /**< Top. */ } y;\n};',
    );
    const { entries, codes } = readHeader(header, { settings });
    const isMerged = version === 'doxygen' && settings === '';
    expect(codes).toEqual(isMerged ? ['doxygen-unclear-fields'] : []);
    expect(fieldsOf(entries.box)).toEqual(
      isMerged ? ['x:', 'x.min: Left. Top.', 'y:'] : ['x:', 'x.min: Left.', 'y:', 'y.min: Top.'],
    );
  });

  test('padding has no name, and a section keeps its place among the fields', () => {
    const { entries } = readHeader(
      documented(
        'struct bits {\nunsigned int : 3;\nint a;\n/** @name Low\nThe low ones.\n@{ */\nint b;\n/** @} */\nint : 0;\n};',
      ),
    );
    expect(entries.bits.members.map(({ name, declaration, section }) => [name, declaration, section?.title])).toEqual([
      ['', 'unsigned int : 3;', undefined],
      ['a', 'int a;', undefined],
      ['b', 'int b;', 'Low'],
      ['', 'int : 0;', undefined],
    ]);
  });

  test('the fields of a struct in a group are no variables', () => {
    const { data } = readHeader(
      `/** @file\n@ingroup g */\n/** @defgroup g G\n@{ */\n${documented('struct s {\nint a; /**< @ingroup g\nFirst. */\nint b;\n};')}/** @} */`,
    );
    expect(data.symbols.map(({ name }) => name)).toEqual(['s']);
    expect(data.fields.map(({ name, summary }) => [name, summary])).toEqual([
      ['s.a', 'First.'],
      ['s.b', ''],
    ]);
  });

  test('a section over macros with no comment is kept', () => {
    const { section } = readHeader('/** @name Limits\nHow far it goes.\n@{ */\n#define KQ_MAX 9\n/** @} */').entries
      .KQ_MAX;
    expect([section.title, toString(section.text)]).toEqual(['Limits', 'How far it goes.']);
  });

  test('a comment on a parameter is its text', () => {
    const header = documented(
      'int copy(char *to /**< [out] Holds 64 bytes. */, int n /**< [in,out] A count. */, int k /**< Any. */);',
    );
    const { parameters } = readHeader(header).entries.copy.docs;
    expect(parameters.map(({ name, direction, text }) => [name, direction, toString(text)])).toEqual([
      ['to', 'out', 'Holds 64 bytes.'],
      ['n', 'inout', 'A count.'],
      ['k', undefined, 'Any.'],
    ]);
  });

  test('a definition joins its declaration, and what is private is left out', () => {
    const source = `/** @file */
/** Opens it. */\nint kq_open(void) { return 0; }
/** Copies.\n@param dst Where. */\nint kq_copy(char *dst) { return 0; }
/** Helps. */\nstatic int helper(void) { return 0; }
int unexported(void) { return 0; }`;
    const header = 'int kq_open(void);\nint kq_copy(char *a);\n/** Hidden. @private */\nint kq_secret(void);';
    const { data, entries } = readHeader(header, { files: { 'kq.c': source } });
    expect(data.pages.map(({ url, entries: list }) => [url, ...list.map(({ name }) => name)])).toEqual([
      ['c/'],
      ['c/headers/kq.h/', 'kq_open', 'kq_copy'],
    ]);
    expect(textOf(entries.kq_open)).toBe('Opens it.');
    expect([entries.kq_copy.declaration, entries.kq_copy.docs.parameters[0].name]).toEqual([
      'int kq_copy(char *dst);',
      'dst',
    ]);
  });

  test('a name with no comment has an entry, unless it only serves the header', () => {
    const { entries } = readHeader(`#ifndef KQ_H\n#define KQ_H 1\n#define KQ_API extern\n#define KQ_HAS_POLL
${documented('KQ_API int kq_open(void);')}KQ_API int kq_bare(void);\nint _kq_inner(void);\n#define kq_twice(n) (2 * (n))\n#endif`);
    expect(Object.keys(entries).toSorted()).toEqual(['KQ_HAS_POLL', 'kq_bare', 'kq_open', 'kq_twice']);
  });

  test('code that Doxygen loses from @dontinclude gets a warning that names the cause', () => {
    const tour = '/** @page tour Tour\n@dontinclude first.c\n\nIt starts here:\n@skip main\n@until }\n*/';
    const files = { 'examples/first.c': 'int main(void) {\n  return 42;\n}\n' };
    const { data, diagnostics } = readHeader(tour, { files, settings: 'EXAMPLE_PATH=examples' });
    const isLost = !toString(data.pages.find(({ name }) => name === 'tour').text).includes('42');
    expect(isLost || version === 'newest').toBe(true);
    const cause = expect.stringContaining('JAVADOC_AUTOBRIEF');
    expect(diagnostics.map(({ hint }) => hint)).toEqual(isLost ? [cause] : []);
  });

  test('a listing with no code gets a warning that names the file', () => {
    const { diagnostics } = readHeader('/** @page p P\nText.\n@include absent.c\n*/');
    expect(diagnostics).toMatchObject([
      { code: 'doxygen-empty-listing', message: expect.stringContaining("'absent.c'") },
    ]);
  });
});
