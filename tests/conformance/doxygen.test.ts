/** Needs Debian's doxygen and libefl-all-dev, which brings the headers of the other libraries. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc } from '../support/cli.ts';
import { eflInputs } from '../support/efl-inputs.ts';
import { folderWith, ROOT, SHARED } from '../support/files.ts';
import { exampleSite, sharedSite } from '../support/sites.ts';
import { runDoxygen } from './c-api/run-doxygen.ts';
import { checkSite, NONE_MISSING } from './check-site.ts';

/** How many C names the site has whole. Throws the tool's report if any is missing. */
function wholeNames(site: string, xml: string) {
  const { stdout, stderr } = spawnSync(join(SHARED, 'tools/check-c-api'), [site, xml], { encoding: 'utf8' });
  const count = /^(\d+) of \d+ C names are whole, 0 missing\n$/.exec(stdout)?.[1];
  if (count === undefined) throw new Error(stdout + stderr);
  return Number(count);
}

/** How many declarations gcc has accepted. Throws the tool's report if it refuses any, or if a function is absent. */
function acceptedDeclarations(site: string, xml: string, args: string[]) {
  const tool = join(SHARED, 'tools/check-c-declarations');
  const { stdout, stderr } = spawnSync(tool, [site, xml, ...args], { encoding: 'utf8' });
  const count = /^0 of \d+ functions have no entry; 0 of (\d+) declarations are refused\n$/.exec(stdout)?.[1];
  if (count === undefined) throw new Error(stdout + stderr);
  return Number(count);
}

test("EFL's site has all of its C API and all of its Eolian, with no link dead", async () => {
  const xml = join(eflInputs(), 'xml');
  const publicHeaders = [
    'eina-1/Eina.h=eina',
    'elementary-1/Elementary.h=elementary',
    'ecore-con-1/Ecore_Con.h=ecore-con',
  ].map((header) => `--header=/usr/include/${header}`);
  const { out } = await sharedSite('c-api', [
    join(SHARED, 'corpus/efl-1.26.3'),
    '-S',
    `--doxygen=${xml}`,
    ...publicHeaders,
  ]);
  expect(wholeNames(out, xml)).toBeGreaterThan(6900);
  expect(checkSite(out, join(SHARED, 'expected/efl-1.26.3.json'))).toMatch(NONE_MISSING);
  const flags = execFileSync('pkg-config', ['--cflags', 'elementary'], { encoding: 'utf8' }).trim().split(/\s+/);
  const folders = 'eo eina efl ecore ecore-con evas elementary'.split(' ').map((name) => `/usr/include/${name}-1`);
  const headers = ['--header', 'Elementary.h', 'Ecore_Con.h', 'Ecore_Getopt.h', '--under', ...folders];
  // Doxygen sees another platform's branch of this type.
  const args = [...headers, '--allow', 'Eina_Spinlock', '--', '-DEFL_BETA_API_SUPPORT', ...flags];
  expect(acceptedDeclarations(out, xml, args)).toBeGreaterThan(5000);
});

test.each([
  ['FLAC', ['FLAC/all.h'], 'doxygen'],
  ['xkbcommon', ['xkbcommon/xkbcommon.h', 'xkbcommon/xkbcommon-compose.h'], 'doxygen'],
  ['FLAC', ['FLAC/all.h'], 'newest'],
])('gcc accepts each declaration of %s, and none is absent: %s, %s', async (name, headers, version) => {
  const [folder, input] = [folderWith(), join('/usr/include', name)];
  const xml = runDoxygen(version, folder, `INPUT=${input}`);
  const out = join(folder, 'site');
  expect(await eodoc(['build', folder, '-S', '--doxygen', xml, '--out', out])).toMatchObject({ code: 0 });
  expect(acceptedDeclarations(out, xml, ['--header', ...headers, '--under', input])).toBeGreaterThan(80);
  expect(wholeNames(out, xml)).toBeGreaterThan(100);
  expect(checkSite(out)).toMatch(NONE_MISSING);
});

test.each([
  ['PulseAudio', 'INPUT=/usr/include/pulse\nEXTRACT_ALL=YES\nOPTIMIZE_OUTPUT_FOR_C=YES'],
  [
    'libinput and xkbcommon',
    'INPUT=/usr/include/libinput.h /usr/include/xkbcommon\nSHORT_NAMES=YES\nTYPEDEF_HIDES_STRUCT=YES',
  ],
])('%s, with no Eolian, is whole too', async (_, settings) => {
  const folder = folderWith();
  const input = `${settings}\nGENERATE_XML=YES\nGENERATE_HTML=NO\nGENERATE_LATEX=NO\n`;
  execFileSync('doxygen', ['-'], { cwd: folder, input, stdio: 'pipe' });
  const [xml, out] = [join(folder, 'xml'), join(folder, 'site')];
  expect(await eodoc(['build', folder, '-S', '--doxygen', xml, '--out', out])).toMatchObject({ code: 0 });
  expect(wholeNames(out, xml)).toBeGreaterThan(300);
  expect(checkSite(out)).toMatch(NONE_MISSING);
});

test("the example's XML is what Doxygen makes of its header, and its site has all of it", async () => {
  const [content, copy] = [join(ROOT, 'content'), folderWith()];
  for (const name of ['Doxyfile', 'doxygen/lark_ring.h']) cpSync(join(content, name), join(copy, name));
  execFileSync('doxygen', { cwd: copy, stdio: 'pipe' });
  const names = readdirSync(join(copy, 'doxygen/xml')).filter((name) => /(?<!^Doxyfile)\.xml$/.test(name));
  const textsIn = (folder: string) => names.map((name) => readFileSync(join(folder, 'doxygen/xml', name), 'utf8'));
  expect(textsIn(content), 'Run doxygen in content/.').toEqual(textsIn(copy));
  expect(wholeNames((await exampleSite()).out, join(content, 'doxygen/xml'))).toBe(8);
});
