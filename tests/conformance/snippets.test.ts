/** Needs a C compiler, pkg-config, and Debian's libefl-all-dev and libeolian-bin. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../../eo-loader/load.ts';
import { isClass, visibleMembers } from '../../eo-loader/model/members.ts';
import { eventSnippet } from '../../src/render/snippets/event.ts';
import { folderWith, ROOT, SHARED } from '../support/files.ts';
import { runOnEfl } from './run-on-efl.ts';

const PACKAGES = ['efl-ui', 'efl-net', 'ecore-audio', 'eio', 'eldbus', 'emotion'];
const HEADERS = [
  ...'Elementary.h Efl_Ui.h Efl_Net.h Ecore_Audio.h Eio.h Eldbus_Model.h Emotion.h'.split(' '),
  // The class is stable, but EFL's main headers include it only with beta API.
  'canvas/efl_canvas_object_animation.eo.h',
];
const STRICT = ['-Wall', '-Wextra', '-Werror'];

const efl = load({ sources: [join(SHARED, 'corpus/efl-1.26.3')], system: false }).api;

const run = (command: string, args: string[], input?: string) =>
  execFileSync(command, args, { input, encoding: 'utf8', maxBuffer: 1 << 26, stdio: 'pipe' });
const flags = (option: string) =>
  run('pkg-config', [option, ...PACKAGES])
    .trim()
    .split(/\s+/);
// As system headers, EFL's own draw no warnings.
const compile = (code: string, ...args: string[]) =>
  run(
    'cc',
    ['-xc', '-', ...flags('--cflags').map((flag) => flag.replace(/^-I/, '-isystem')), ...STRICT, ...args],
    code,
  );
const includes = (headers: string[]) => headers.map((header) => `#include <${header}>\n`).join('');

function snippetsOf(api) {
  return api.declarations.filter(isClass).flatMap((owner) =>
    visibleMembers(owner)
      .filter(({ kind }) => kind === 'event')
      .map((event) => ({ owner: owner.name, macro: event.cName, code: eventSnippet(api, owner, event) })),
  );
}

/** Snippets that ask for the same macros share a file, where those are defined and no others. */
function compileAll(snippets, prelude: string, ...args: string[]) {
  for (const [defines, group] of Map.groupBy(snippets, ({ code }) => code.match(/^#define .*\n/gm)?.join('') ?? '')) {
    const bodies = group.map(({ code }, index) => code.replace(/\b(?:_on|subscribe_to)_\w+/g, `$&_${index}`));
    compile(defines + prelude + bodies.join('\n'), '-fsyntax-only', ...args);
  }
}

test('the snippet of each event in the installed headers compiles without a warning', () => {
  const macros = new Set(compile(includes(HEADERS), '-DEFL_BETA_API_SUPPORT', '-E', '-dM').match(/\w+_EVENT_\w+/g));
  const snippets = snippetsOf(efl).filter(({ macro }) => macros.has(macro));
  expect(snippets.length).toBeGreaterThan(360);
  expect(snippets.map(({ owner }) => owner)).toEqual(expect.arrayContaining(['Efl.Io.Copier', 'Efl.Ui.Textbox']));
  expect(() => compileAll(snippets, includes(HEADERS))).not.toThrow();
});

test("the example's snippets compile against eolian_gen's headers, but not without their defines", () => {
  const sources = join(ROOT, 'content/api');
  const { api, sources: files } = load({ sources: [sources], system: false });
  const folder = folderWith();
  const headers = [
    'lark_types.eot',
    'lark_object.eo',
    'lark_node.eo',
    'lark_playable.eo',
    'lark_playlist.eo',
    'lark_player.eo',
  ];
  for (const name of headers)
    runOnEfl('eolian_gen', ['-S', '-I', sources, '-gh', '-o', `h:${join(folder, name)}`, files.get(name)!.path]);
  const snippets = snippetsOf(api).filter(({ owner }) => headers.includes(api.get(owner)!.place.file));
  const prelude = `#include <Eo.h>\n#define EAPI\n#define EAPI_WEAK\n${includes(headers)}`;
  compileAll(snippets, prelude, '-isystem', folder);

  const guarded = snippets.filter(({ code }) => code.includes('#define'));
  expect(guarded.map(({ macro }) => macro)).toEqual(['LARK_NODE_EVENT_STARVED', 'LARK_PLAYER_EVENT_BUFFERING']);
  for (const { code, macro } of guarded) {
    expect(() => compile(prelude + code, '-fsyntax-only', '-isystem', folder)).toThrow(macro);
  }
});

// C converts `void *` to any pointer, so only running a snippet shows that its payload type is the right one.
test('a Boolean and a struct arrive as their snippets say', () => {
  const watch = (owner: string, name: string, report: string) =>
    eventSnippet(efl, efl.getClass(owner)!, efl.getMember(owner, 'event', name)).replace(
      'event->info;',
      `$& ${report};`,
    );
  const program = `#define EFL_BETA_API_SUPPORT
    ${includes(['Ecore.h', 'Efl_Core.h'])}
    ${watch('Efl.Io.Reader', 'can_read,changed', 'printf("bool %d\\n", *info)')}
    ${watch('Efl.Model', 'properties,changed', 'printf("struct %s\\n", (char *)eina_array_data_get(info->changed_properties, 0))')}
    int main(void)
    {
       ecore_app_no_system_modules();
       ecore_init();
       Eo *loop = efl_main_loop_get();
       Eo *queue = efl_add(EFL_IO_QUEUE_CLASS, loop);
       Eina_Slice text = EINA_SLICE_STR_LITERAL("a");
       subscribe_to_can_read_changed(queue);
       efl_io_writer_write(queue, &text, NULL);

       Eo *model = efl_add(EFL_GENERIC_MODEL_CLASS, loop);
       subscribe_to_properties_changed(model);
       efl_model_property_set(model, "size", eina_value_int_new(1));
       return 0;
    }`;
  const binary = join(folderWith(), 'events');
  compile(program, '-o', binary, ...flags('--libs'));
  expect(runOnEfl(binary).trim().split('\n')).toEqual(['bool 1', 'struct size']);
});
