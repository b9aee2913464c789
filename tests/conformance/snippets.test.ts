/** Needs a C compiler, pkg-config, and Debian's libefl-all-dev and libeolian-bin. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEBIAN_EFL } from '../../bench/debian-efl.ts';
import { isClass } from '../../eo-loader/model/members.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings.ts';
import { loadProject } from '../../src/project/load.ts';
import { referencePages } from '../../src/render/reference/page.ts';
import { eflInputs } from '../support/efl-inputs.ts';
import { folderWith, ROOT, writeFiles } from '../support/files.ts';
import { runOnEfl } from './run-on-efl.ts';

const HEADERS = [
  { file: '/usr/include/ecore-1/Efl_Core.h', package: 'efl-core' },
  { file: '/usr/include/ecore-con-1/Efl_Net.h', package: 'efl-net' },
  { file: '/usr/include/elementary-1/Efl_Ui.h', package: 'efl-ui' },
];
const EMPTY_MAIN = 'int main(void) { return 0; }';
/** The comment with the command, the defines and the includes. */
const START = /^\/\* (cc program\.c .*) \*\/\n(?:#.*\n)+/;

// As system headers, EFL's own draw no warnings.
const STRICT = `-Wall -Wextra -Werror ${execFileSync('pkg-config', ['--cflags-only-I', 'efl-ui'], { encoding: 'utf8' })
  .replace(/(^| )-I/g, ' -isystem ')
  .trim()}`;
// EFL declares its functions as weak, which lets a program link even if no library has them.
const NOT_WEAK = '-Dweak=unused';

/** Runs a command as a reader would, beside `program.c`. Returns the path of the program. */
function compile(command: string, code: string, flags = '') {
  const cwd = folderWith({ 'program.c': code });
  execFileSync('sh', ['-c', `${command} ${STRICT} ${flags}`], { cwd, encoding: 'utf8', stdio: 'pipe' });
  return join(cwd, 'a.out');
}

/** The code on each class's page, by the anchor of the section, group or member that shows it. */
async function codeOf(settings) {
  const { project } = await loadProject({ ...DEFAULT_SETTINGS, system: false, ...settings });
  const pages = new Map(referencePages(project).map(({ url, load }) => [url, load]));
  const found: { name: string; id: string; text: string }[] = [];
  for (const { name } of project.api.declarations.filter(isClass)) {
    const visit = (holder, id: string) => {
      for (const inner of [holder.sections, holder.blocks, holder.rows, holder.members].flat()) {
        if (inner?.kind === 'code') found.push({ name, id, text: inner.text });
        else if (inner && inner.title !== 'Example') visit(inner, inner.id ?? id);
      }
    };
    visit(await pages.get(project.names.pages.get(name))(), '');
  }
  return { project, found };
}

/** Numbers the functions, so that many snippets fit in one file. */
function together(snippets: string[]) {
  return snippets.map((text, index) => text.replace(/\b(?:_on|subscribe_to|create)_\w+/g, `$&_${index}`)).join('\n');
}

/** What a reader might pass, by the C type of the parameter. Nothing here listens or connects. */
const ARGUMENTS = {
  'Eo *': 'loop',
  double: '60',
  Eina_Bool: 'EINA_TRUE',
  'const char *': '"/dev/null"',
  'const Efl_Class *': 'EFL_NET_DIALER_TCP_CLASS',
  'Efl_Model *': 'efl_add(EFL_GENERIC_MODEL_CLASS, loop)',
  'Efl_Object *': 'efl_add(EFL_NET_DIALER_TCP_CLASS, loop)',
  'Efl_Io_Reader *': 'efl_add(EFL_IO_QUEUE_CLASS, loop)',
  'Efl_Io_Writer *': 'efl_add(EFL_IO_QUEUE_CLASS, loop)',
  'Efl_Net_Socket *': 'efl_add(EFL_NET_DIALER_TCP_CLASS, loop)',
  'Efl_Net_Ssl_Context *': 'efl_net_ssl_context_default_dialer_get()',
};

/** Runs each snippet in a process of its own, and tells whether it gave an object. */
function objectsMadeBy(snippets: string[]) {
  const cases = snippets.map((text, index) => {
    const [, name, parameters] = /^(create_\w+)\(([^)]*)\)/m.exec(text);
    const values = parameters.split(',').map((each) => ARGUMENTS[each.replace(/\w+$/, '').trim()] ?? '0');
    return `case ${index}: made = ${name}_${index}(${values.join(', ')}); break;`;
  });
  const main = `EAPI_MAIN void efl_main(void *data EINA_UNUSED, const Efl_Event *event)
    {
       Eo *loop = event->object, *made = NULL;
       switch (atoi(eina_array_data_get(((Efl_Loop_Arguments *)event->info)->argv, 1))) { ${cases.join('\n')} }
       dprintf(3, "%d", made != NULL);
       _exit(0);
    }
    EFL_MAIN()`;
  const bodies = together(snippets.map((text) => text.replace(START, '')));
  const program = compile(
    'cc program.c $(pkg-config --cflags --libs efl-net)',
    `#define EFL_BETA_API_SUPPORT\n#include <Efl_Net.h>\n${bodies}\n${main}`,
  );
  return snippets.map((_, index) => runOnEfl('sh', ['-c', `${program} ${index} 3>&1 >/dev/null`]) === '1');
}

describe("Debian's EFL", async () => {
  const { project, found } = await codeOf({
    sources: [DEBIAN_EFL],
    headers: HEADERS,
    examples: join(eflInputs(), 'examples'),
  });
  const creations = found.filter(({ id }) => id === 'construction');
  const events = found.filter(({ id }) => id.startsWith('event-'));
  const at = (name: string, id: string) => found.find((each) => each.name === name && each.id === id).text;

  test('has a snippet for each public class that can be created, and for each of their events', () => {
    const classes = project.api.declarations.filter((each) => isClass(each) && project.headers.has(each.name));
    const without = classes.filter(
      ({ kind, name }) => kind === 'class' && !creations.some((each) => each.name === name),
    );
    expect(without.flatMap(({ members }) => members).filter((member) => !member.static)).toEqual([]);
    expect(creations.length).toBeGreaterThan(180);
    const shown = events.map(({ text }) => text).join();
    const all = classes
      .flatMap(({ members }) => members)
      .filter(({ kind, scope }) => kind === 'event' && scope !== 'private');
    expect(all.length).toBeGreaterThan(300);
    expect(all.filter(({ cName }) => !shown.includes(`${cName},`))).toEqual([]);
  });

  // Snippets that start with the same lines share a file, which has those lines and no others.
  const texts = new Set([...creations, ...events].map(({ text }) => text));
  const groups = Map.groupBy(texts, (text) => START.exec(text)?.[0]);
  test.each([...groups])('the snippets that start with %j compile and link', (start, snippets) => {
    const code = start + together(snippets.map((text) => text.slice(start.length))) + EMPTY_MAIN;
    expect(() => compile(START.exec(start)[1], code, NOT_WEAK)).not.toThrow();
  });

  test("the lines at the top of a class's page declare its macro", () => {
    const heads = Map.groupBy(
      found.filter(({ id }) => id === ''),
      ({ name }) => name,
    );
    expect(heads.size).toBeGreaterThan(340);
    for (const same of Map.groupBy(heads, ([, lines]) => lines.map(({ text }) => text).join()).values()) {
      const [include, command] = same[0][1].map(({ text }) => text);
      const uses = same.map(([name]) => `(void)${project.api.get(name).cMacro};`).join('\n');
      compile(command, `${include}\nint main(void) { ${uses} return 0; }`, NOT_WEAK);
    }
  });

  test('a snippet does not compile without its defines', () => {
    const text = at('Efl.Io.Copier', 'construction');
    expect(() => compile(START.exec(text)[1], text.replace(/^#define.*/gm, '') + EMPTY_MAIN)).toThrow(
      'EFL_IO_COPIER_CLASS',
    );
  });

  // C converts `void *` to any pointer, so only running a snippet shows that its payload type is the right one.
  test('objects are created, a timer ticks, and a Boolean and a struct arrive as their snippets say', () => {
    const reporting = (text: string, report: string) => text.replace(/event->info;|no payload\. \*\//, `$& ${report};`);
    const first = at('Efl.Io.Queue', 'construction');
    const program = `${first}
      ${at('Efl.Generic_Model', 'construction')}
      ${at('Efl.Composite_Model', 'construction')}
      ${at('Efl.Loop_Timer', 'construction')}
      ${reporting(at('Efl.Io.Queue', 'event-can_read_changed'), 'printf("bool %d\\n", *info)')}
      ${reporting(at('Efl.Model', 'event-properties_changed'), 'printf("struct %s\\n", (char *)eina_array_data_get(info->changed_properties, 0))')}
      ${reporting(at('Efl.Loop_Timer', 'event-timer_tick'), 'puts("tick"); efl_loop_quit(efl_main_loop_get(), EINA_VALUE_EMPTY)')}
      #include <Ecore.h>
      int main(void)
      {
         ecore_app_no_system_modules();
         ecore_init();
         Eo *loop = efl_main_loop_get();
         Eo *queue = create_queue(loop);
         Eina_Slice text = EINA_SLICE_STR_LITERAL("a");
         subscribe_to_can_read_changed(queue);
         efl_io_writer_write(queue, &text, NULL);

         Eo *model = create_generic_model(loop);
         subscribe_to_properties_changed(model);
         efl_model_property_set(model, "size", eina_value_int_new(1));
         printf("composite %d\\n", efl_ui_view_model_get(create_composite_model(loop, model)) == model);

         subscribe_to_timer_tick(create_loop_timer(loop, 0.01));
         efl_loop_begin(loop);
         return 0;
      }`;
    const lines = runOnEfl(compile(START.exec(first)[1], program))
      .trim()
      .split('\n');
    expect(lines).toEqual(['bool 1', 'struct size', 'composite 1', 'tick']);
  });

  describe.each([
    ['with the examples', 6, async () => creations],
    ['without examples', 40, async () => (await codeOf({ sources: [DEBIAN_EFL], headers: HEADERS.slice(0, 2) })).found],
  ])('%s', (_, mostSkeletons, snippetsOf) => {
    test('each creation snippet of Efl_Core.h and Efl_Net.h gives an object, or says that it is a skeleton', async () => {
      const all = (await snippetsOf()).filter(
        ({ id, text }) => id === 'construction' && /<Efl_(?:Core|Net)\.h>/.test(text),
      );
      const objects = objectsMadeBy(all.map(({ text }) => text));
      const skeletons = all.filter(({ text }) => text.includes('A skeleton'));
      expect(all.length).toBeGreaterThan(55);
      expect(all.filter((each, index) => !objects[index] && !skeletons.includes(each)).map(({ name }) => name)).toEqual(
        [],
      );
      expect(skeletons.length).toBeLessThanOrEqual(mostSkeletons);
      expect(objects).toContain(false);
    });
  });

  test.each(['Net.Server_Simple', 'Net.Socket_Simple', 'Net.Dialer_Simple', 'Io.Buffered_Stream', 'Io.File'])(
    'the snippet of Efl.%s is no skeleton',
    (name) => expect(at(`Efl.${name}`, 'construction')).toMatch(/^(?![^]*skeleton)[^]*efl_added/),
  );

  describe('the file of a subclass', () => {
    const files = found.filter(({ id, text }) => id === 'own-subclass' && text.startsWith('class'));
    const generate = (text: string) => {
      const name = `${/My\.\w+/.exec(text)[0].toLowerCase().replace('.', '_')}.eo`;
      const folder = folderWith({ [name]: text });
      runOnEfl('eolian_gen', ['-gchi', join(folder, name)]);
    };

    // Classes whose commands have the same flags are compiled as one file.
    test('passes eolian_gen, and its C file compiles, with the commands that the page shows', () => {
      expect(files.length).toBeGreaterThan(180);
      const folder = folderWith();
      const steps = files.map(({ name, text }, index) => {
        const commands = found.find((each) => each.name === name && each.text.startsWith('eolian_gen')).text;
        const [, generator, compiler] = /^(.*)\n([^]*)/.exec(commands.replace(/my_\w+/g, `my_n${index}`));
        writeFiles(folder, { [`my_n${index}.eo`]: text.replace(/My\.\w+/, `My.N${index}`) });
        return { generator, compiler: compiler.replace(/my_\w+/, 'all'), include: `#include "my_n${index}.c"\n` };
      });
      runOnEfl('sh', ['-ec', steps.map(({ generator }) => generator).join('\n')], folder);
      for (const [compiler, same] of Map.groupBy(steps, (step) => step.compiler)) {
        writeFiles(folder, { 'all.c': same.map(({ include }) => include).join('') });
        runOnEfl('sh', ['-ec', `${compiler} -fsyntax-only -Werror=implicit-function-declaration`], folder);
      }
    });

    test('has no function that could be left out', () => {
      const text = at('Efl.Content', 'own-subclass');
      const lines = text.match(/^ +Efl\..*\n/gm);
      expect(lines).toHaveLength(2);
      for (const line of lines) expect(() => generate(text.replace(line, ''))).toThrow('unimplemented');
    });
  });
});

test("without --header, the example's snippets compile against eolian_gen's headers, but not without their defines", async () => {
  const sources = join(ROOT, 'content/api');
  const { project, found } = await codeOf({ sources: [sources] });
  const folder = folderWith();
  const headers = [
    'lark_types.eot',
    'lark_object.eo',
    'lark_node.eo',
    'lark_playable.eo',
    'lark_volume.eo',
    'lark_playlist.eo',
    'lark_player.eo',
  ];
  for (const name of headers) {
    runOnEfl('eolian_gen', [
      '-S',
      '-I',
      sources,
      '-gh',
      '-o',
      `h:${join(folder, name)}`,
      project.sources.get(name).path,
    ]);
  }
  const prelude = `#include <Eo.h>\n#define EAPI\n#define EAPI_WEAK\n${headers.map((name) => `#include <${name}>\n`).join('')}`;
  const check = (code: string) => compile('cc -fsyntax-only program.c', code, `-isystem ${folder}`);
  const snippets = found
    .filter(({ name, id }) => /^event-|^construction/.test(id) && headers.includes(project.api.get(name).place.file))
    .map(({ text }) => text);
  const groups = Map.groupBy(new Set(snippets), (text) => text.match(/^#define .*\n/gm)?.join('') ?? '');
  expect([...groups.keys()].toSorted()).toEqual([
    '',
    '#define EFL_BETA_API_SUPPORT\n',
    '#define LARK_NODE_PROTECTED\n',
  ]);
  for (const [defines, group] of groups) {
    check(defines + prelude + together(group));
  }
  for (const text of new Set(snippets.filter((each) => each.includes('#define')))) {
    expect(() => check(prelude + text)).toThrow(/LARK_\w+.* undeclared/);
  }
});
