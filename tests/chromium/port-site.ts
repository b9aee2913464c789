/** A small site with long lists, long pages and a long first guide. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { brief, compound, details, fn, members, simple } from '../project/doxygen/fixtures.ts';
import { eodoc } from '../support/cli.ts';
import { writeFiles } from '../support/files.ts';

const times = (count: number, make: (n: number) => string) => Array.from({ length: count }, (_, n) => make(n));
const methods = (stem: string) => times(15, (n) => `${stem}_${n} { [[Does step ${n}.]] }`).join('\n');

const EOLIAN = {
  'port_thing.eo': `abstract Port.Thing { [[A thing.]] methods { ${methods('name')} rename_all { [[Renames.]] } } }`,
  'port_hull.eo': `abstract Port.Hull extends Port.Thing { [[A hull.]] methods { ${methods('paint')} } }`,
  'port_sea_tug_boat.eo': `class Port.Sea.Tug_Boat extends Port.Hull {
    [[A boat that tows.]]
    methods {
      ${methods('name_flag')}
      tow { [[Tows.]] params { first_rope_length: int; second_rope_length: int; third_rope_length: int; } }
      @property top_speed { [[Its speed.]] values { knots: int; } }
    }
    events { rope,torn: void; [[The rope tore.]] }
  }`,
  'port_sea.eot': times(60, (n) => `struct Port.Sea.Buoy${n}; [[A buoy.]]`).join('\n'),
  'port_secret.eot': 'struct Port.Secret; [[No header has it.]]',
};

const group = (name: string, inside: string, ...inner: string[]) =>
  compound(
    'group',
    name,
    `<title>${name}</title>${inner.map((each) => `<innergroup refid="group__${each}"/>`).join('')}${inside}`,
  );

const GROUPS = [
  group('Tools', brief('Tools.'), 'Threads', 'Clock', 'Files'),
  group('Big', brief('A big group.') + members(...times(300, (n) => fn(`port_big_${n}`, brief('Words. '.repeat(40)))))),
  group('Threads', brief('Threads.'), 'Lock', 'Queue'),
  ...['Clock', 'Files', 'Lock', 'Queue', 'Weather'].map((name) =>
    group(
      name,
      brief('Things.') +
        members(
          fn(`port_${name.toLowerCase()}_new`),
          fn(`port_${name.toLowerCase()}_free`, details(`&lt; ${simple('since', '2.1')}`)),
        ),
    ),
  ),
];

const OTHER_FILES = {
  'Port.h': ['thing.eo', 'hull.eo', 'sea_tug_boat.eo', 'sea.eot'].map((file) => `#include "port_${file}.h"\n`).join(''),
  'examples/tow.c': 'int main(void) { port_clock_new(); }',
  'guides/index.md': `# Working with Port\n\nPort moves ships.\n\n${times(12, (n) => `## Topic ${n}\n\n${'Many words. '.repeat(60)}\n\n`).join('')}`,
  'eodoc.config.json': JSON.stringify({
    title: 'Port',
    label: '2.1',
    system: false,
    content: 'guides',
    examples: 'examples',
    doxygen: 'xml',
    headers: [{ file: 'Port.h', package: 'port' }],
    menuLinks: [
      { label: 'Toolbox', url: 'c/' },
      { label: 'Bugs', url: 'https://example.org/bugs' },
    ],
  }),
};

/** Returns a function that builds the site at its first call. */
export function usePortSite() {
  const cwd = mkdtempSync(join(tmpdir(), 'eodoc-port-'));
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));
  async function build() {
    writeFiles(cwd, { ...EOLIAN, ...OTHER_FILES });
    const listed = GROUPS.map(({ id }) => `<compound refid="${id}" kind="group"><name>x</name></compound>`);
    writeFiles(cwd, { 'xml/index.xml': `<doxygenindex>${listed.join('')}</doxygenindex>` });
    writeFiles(cwd, Object.fromEntries(GROUPS.map(({ id, xml }) => [`xml/${id}.xml`, xml])));
    const { code, stderr } = await eodoc(['build'], { cwd });
    if (code !== 0) throw new Error(stderr);
    return { out: join(cwd, 'site') };
  }
  let built;
  return () => (built ??= build());
}
