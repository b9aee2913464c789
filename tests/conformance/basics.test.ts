/** Holds the basics page against EFL's real headers. Needs a C compiler, pkg-config and Debian's libefl-all-dev. */
import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_TYPES, cTypeOfBuiltIn } from '../../src/project/basics/built-in-types.ts';
import { COMPILE_LINE, FIRST_PROGRAM } from '../../src/project/basics/program.ts';
import { BASIC_SYMBOLS, BASIC_TOPICS } from '../../src/project/basics/symbols.ts';
import { basicsPages } from '../../src/render/basics/page.ts';
import { folderWith } from '../support/files.ts';
import { projectOf } from '../support/projects.ts';
import { runOnEfl } from './run-on-efl.ts';

const STRICT = '-Wall -Wextra -Werror';
const entries = BASIC_TOPICS.flatMap((topic) => topic.entries);

// As system headers, EFL's own draw no warnings.
const cc = (code: string, flags: string) =>
  execSync(`cc -xc - $(pkg-config --cflags efl-core | sed 's/-I/-isystem/g') ${STRICT} ${flags}`, {
    input: `#include <Efl_Core.h>\n${code}\n`,
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });

function run(code: string) {
  const binary = join(folderWith(), 'program');
  cc(code, `-o ${binary} $(pkg-config --libs efl-core)`);
  return runOnEfl(binary);
}

test('the whole program builds with the line that the page shows, and runs', () => {
  const folder = folderWith({ 'ticks.c': `${FIRST_PROGRAM}\n` });
  execSync(`${COMPILE_LINE} -Wall -Werror`, { cwd: folder });
  expect(runOnEfl(join(folder, 'ticks'))).toBe('Tick 1\nTick 2\nTick 3\n');
});

test('the steps to a class of your own run exactly as the page prints them', async () => {
  const page = await basicsPages(await projectOf('class A {}'))[0].load();
  const { blocks } = page.sections!.find(({ id }) => id === 'own-class')!;
  const [eolian, c, commands, output] = blocks.flatMap((block) => (block.kind === 'code' ? `${block.text}\n` : []));
  const [eolianName, cName] = JSON.stringify(blocks).match(/(?<=Save it as .{0,60}")\w+\.\w+/g)!;
  const folder = folderWith({ [eolianName]: eolian, [cName]: c });
  expect(runOnEfl('sh', ['-ec', `exec 2>&1\n${commands}`], folder)).toBe(output);
});

test('the examples compile with no define, and do what the page says', () => {
  const main = String.raw`
    const Efl_Class *my_clock_class_get(void) { return EFL_LOOP_TIMER_CLASS; }
    EAPI_MAIN void efl_main(void *data EINA_UNUSED, const Efl_Event *event)
    {
       const Efl_Loop_Arguments *arguments = event->info;
       printf("%u word, loop %d\n", eina_array_count(arguments->argv), event->object == efl_main_loop_get());
       Eo *parent = add_timer(event->object, 60);
       add_timer(parent, 60);
       print_children(parent);
       watch_timer(parent);
       efl_del(parent);
       exit_after(event->object, 0.01);
    }
    EFL_MAIN()`;
  const examples = entries.flatMap(({ example }) => example ?? []);
  expect(run([...examples, main].join('\n'))).toBe('1 word, loop 1\nEfl.Loop_Timer\ndel\nThe time is up\n');
});

test('references, deletion and cancelling work as the page says', () => {
  const code = String.raw`
    #define TIMER(add, parent) add(EFL_LOOP_TIMER_CLASS, parent, efl_loop_timer_interval_set(efl_added, 60))
    static Eina_Value _failed(Eo *obj EINA_UNUSED, void *data EINA_UNUSED, Eina_Error error)
    {
       printf("cancelled %d\n", error == ECANCELED);
       return eina_value_error_init(error);
    }
    EAPI_MAIN void efl_main(void *data EINA_UNUSED, const Efl_Event *event)
    {
       Eo *plain = TIMER(efl_add, event->object), *held = TIMER(efl_add_ref, plain);
       printf("references %d %d\n", efl_ref_count(plain), efl_ref_count(held));
       efl_future_then(plain, efl_loop_timeout(event->object, 60), .error = _failed);
       efl_del(plain);
       printf("child stopped %d, references %d\n", efl_invalidated_get(held), efl_ref_count(held));
       efl_unref(held);
       efl_exit(0);
       printf("still running\n");
    }
    EFL_MAIN()`;
  expect(run(code)).toBe('references 1 2\ncancelled 1\nchild stopped 1, references 1\nstill running\n');
});

test('each prototype and typedef agrees with the headers', () => {
  // C allows a second declaration only if it is the same. A struct can be defined only once, so its fields are compared.
  const declarations = entries.filter(({ kind, name }) => kind !== 'c-macro' && name !== 'Efl_Event');
  const event = entries.find(({ name }) => name === 'Efl_Event')!.signature.replace(/Efl_Event\b/g, 'Copy');
  const fields = ['object', 'desc', 'info'].map(
    (field) =>
      `_Static_assert(offsetof(Copy, ${field}) == offsetof(Efl_Event, ${field}) && __builtin_types_compatible_p(
        typeof(((Copy *)0)->${field}), typeof(((Efl_Event *)0)->${field})), "${field}");`,
  );
  const frees = BUILT_IN_TYPES.filter(({ free }) => free).map(({ name, free }) => {
    const cType = cTypeOfBuiltIn(name);
    return `void free_${name}(${cType} value) { ${free}(${cType.endsWith('*') ? '' : '&'}value); }`;
  });
  const code = [...declarations.map(({ signature }) => signature), event, ...fields, ...frees].join('\n');
  expect(() => cc(code, '-fsyntax-only')).not.toThrow();
});

test('every C name on the page is in the headers, and each macro is one', () => {
  const preprocessed = cc('#include <Efl_Ui.h>', '-E -dD $(pkg-config --cflags efl-ui)');
  const known = new Set(preprocessed.match(/\w+/g));
  const prose = JSON.stringify([BASIC_TOPICS, BUILT_IN_TYPES]).match(/(?<=`)(?:efl|eina)_\w+(?=[`(])/gi)!;
  const missing = [...prose, ...BASIC_SYMBOLS.flatMap(({ cNames }) => cNames)].filter((name) => !known.has(name));
  // A program defines these itself.
  expect(new Set(missing)).toEqual(new Set(['EFL_BETA_API_SUPPORT', 'EFL_UI_WIDGET_PROTECTED']));
  for (const { name, kind } of entries.filter((entry) => known.has(entry.name))) {
    expect(new RegExp(`^#define ${name}\\b`, 'm').test(preprocessed), name).toBe(kind === 'c-macro');
  }
});
