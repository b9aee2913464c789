/** Inputs that the loader reads in a special way, followed through a whole build. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../support/cli.ts';
import { folderWith } from '../support/files.ts';

async function build(files: Record<string, string>) {
  const cwd = folderWith(files);
  const { code, stderr } = await eodoc(['build', 'src', '-S', '--strict', '--out', 'site'], { cwd });
  expect(code, stderr).toBe(0);
  return (path: string) => readFileSync(join(cwd, 'site', path), 'utf8');
}

const RELEASES = {
  '1.18': {
    root: 'Eo.Base',
    virtual: '@virtual_pure',
    params: 'a: const(char)*; @inout b: promise<generic_value*>; c: free(own(list<own(char*)>), done) @nonull;',
    overrides: 'Lamp.glow.get; Lamp.glow.set; Lamp.glow;',
    inC: 'const char *a, Eina_Promise **b, Eina_List *c',
  },
  '1.19': {
    root: 'Efl.Object',
    virtual: '@pure_virtual',
    params: 'a: ptr(const(char)); b: future<generic_value, int>; c: terminated_array<string> @nullable;',
    overrides: 'Lamp.glow { get; set; } Lamp.glow;',
    inC: 'const char *a, Efl_Future *b, const char **c',
  },
};

test.each(Object.entries(RELEASES))('a library in the syntax of EFL %s builds', async (_, release) => {
  const { root, virtual, params, overrides, inC } = release;
  const read = await build({
    'src/root.eo': `abstract ${root} () { legacy_prefix: null; events { del @hot; } }`,
    'src/types.eot': 'type @extern Cb: __builtin_event_cb; var @extern Lamp.Jammed: int; enum Hue { legacy: Old; red }',
    'src/lamp.eo': `import types; abstract Lamp (${root}) { eo_prefix: lamp; event_prefix: lamp; methods {
      @property glow { [[Whether it glows.]] get { legacy: null; } set {} values { on: bool; } }
      glow { [[Glows once.]] }
      load ${virtual} { params { ${params} } return: bool @warn_unused; } } }`,
    'src/torch.eo': `class Torch (Lamp) { implements { ${overrides} } }`,
  });
  const lamp = read('api/lamp/index.md');
  for (const prototype of ['lamp_glow(Eo *obj)', 'lamp_glow_get(const Eo *obj)', 'lamp_glow_set(']) {
    expect(lamp).toContain(prototype);
  }
  expect(lamp.replace(/\s+/g, ' ')).toContain(inC);
  for (const page of ['lamp', 'torch']) {
    const html = read(`api/${page}/index.html`);
    for (const text of ['Whether it glows.', 'Glows once.']) expect(html).toContain(text);
  }
  const symbols = JSON.parse(read('symbols.json')).symbols.filter(({ name }) => name === 'Lamp.glow');
  expect(symbols.map(({ url }) => url.split('#')[1])).toEqual(['property-glow', 'method-glow']);
});

test('a paragraph with 30,000 references builds, and each one links', async () => {
  const read = await build({ 'src/a.eo': `class A { [[A.\n\n${'@B '.repeat(30_000)}]] }`, 'src/b.eo': 'class B {}' });
  expect(read('api/a/index.html').match(/href="[./]*(?:api\/)?b\/"/g)!.length).toBeGreaterThanOrEqual(30_000);
});
