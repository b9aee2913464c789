/** Needs a C compiler, pkg-config and Debian's libefl-all-dev. */
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../../eo-loader/load.ts';
import { isClass } from '../../eo-loader/model/members.ts';
import { headerOf, headersOf } from '../../src/project/headers/header-of.ts';
import { linkHeaders } from '../../src/project/headers/link.ts';
import { proposeHeaders } from '../../src/project/headers/propose.ts';
import { readHeaders } from '../../src/project/headers/read.ts';
import { folderWith, SHARED } from '../support/files.ts';

const BETA = 'EFL_BETA_API_SUPPORT';
const MAIN = ['ecore-1/Efl_Core.h=efl-core', 'ecore-con-1/Efl_Net.h=efl-net', 'elementary-1/Efl_Ui.h=efl-ui'];
const OTHERS = ['elementary-1/Elementary.h=elementary', 'evas-1/Evas.h=evas', 'eio-1/Eio.h=eio'];

const sources = [join(SHARED, 'corpus/efl-1.26.3')];
const { api } = load({ sources, system: false });
const classes = api.declarations.filter(isClass);

function projectWith(flags: string[], root = '/usr/include') {
  const headers = flags
    .map((flag) => flag.split('='))
    .map(([file, name]) => ({ file: join(root, file), package: name }));
  const read = readHeaders({ headers, sources });
  const linked = linkHeaders({ api }, read.data);
  expect([...read.diagnostics, ...linked.diagnostics]).toEqual([]);
  return { api, headers: linked.headers };
}

const cc = (code: string, name: string, flags: string) =>
  execSync(`cc -xc - ${flags} $(pkg-config --cflags ${name})`, { input: code, encoding: 'utf8', maxBuffer: 1 << 26 });

test("360 classes get one of EFL's three main headers", () => {
  const project = projectWith(MAIN);
  expect(classes.filter(({ name }) => headerOf(project, name)).length).toBe(360);
  const names = ['Efl.Loop_Timer', 'Efl.Net.Dialer_Http', 'Efl.Ui.Button', 'Eina.Size2D', 'Efl.Ui.Exact_Model'];
  expect(names.map((name) => headerOf(project, name)?.header)).toEqual([
    'Efl_Core.h',
    'Efl_Net.h',
    'Efl_Ui.h',
    'Efl_Core.h',
    undefined,
  ]);
});

test.each([...MAIN, ...OTHERS])('%s gives the classes that gcc -E finds, with and without beta API', (flag) => {
  const project = projectWith([flag]);
  const [header, name] = basename(flag).split('=');
  for (const defines of [[], [BETA]]) {
    const macros = new Set(
      cc(`#include <${header}>`, name, `-E -dM ${defines.map((each) => `-D${each}`)}`).match(/\w+/g),
    );
    const ours = classes.filter((each) =>
      headersOf(project, each.name).some((way) => way.defines.every((macro) => defines.includes(macro))),
    );
    expect(ours.map((each) => each.name)).toEqual(
      classes.filter(({ cMacro }) => macros.has(cMacro)).map((each) => each.name),
    );
  }
});

test('every declaration can be named after the lines that its header asks for', () => {
  const project = projectWith([...MAIN, ...OTHERS]);
  const groups = Map.groupBy(
    api.declarations.filter(({ name }) => headerOf(project, name)),
    ({ name }) => JSON.stringify(headerOf(project, name)),
  );
  expect(groups.size).toBeGreaterThan(6);
  for (const [key, declarations] of groups) {
    const { header, package: name, defines } = JSON.parse(key);
    const uses = declarations.map((each: any) => (each.cMacro ? `(void)${each.cMacro};` : `(void)(${each.cName} *)0;`));
    const code = [
      ...defines.map((macro) => `#define ${macro}`),
      `#include <${header}>`,
      'void f(void) {',
      ...uses,
      '}',
    ];
    expect(() => cc(code.join('\n'), name, '-fsyntax-only')).not.toThrow();
  }
});

test("init's proposal for EFL laid out as a checkout has the main headers, and reaches what they do", () => {
  const packages = ['eo', 'efl', 'ecore', 'ecore-con', 'evas', 'edje', 'elementary', 'eio', 'eldbus', 'eina'];
  const pcFiles = [...packages, 'efl-core', 'efl-net', 'efl-ui'].map((name) => [`pc/${name}.pc.in`, '']);
  const root = folderWith(Object.fromEntries(pcFiles));
  for (const name of packages) {
    const options = { recursive: true, filter: (path: string) => !/\.eot?\.h$/.test(path) };
    cpSync(`/usr/include/${name}-1`, join(root, 'src/lib', name.replace('-', '_')), options);
  }
  const proposed = proposeHeaders(root, [...new Set(api.declarations.map(({ place }) => place.file))]);
  const project = projectWith(
    proposed.map(({ file, package: name }) => `${file}=${name}`),
    root,
  );
  const names = ['Efl.Loop_Timer', 'Efl.Net.Dialer_Http', 'Efl.Ui.Button', 'Efl.Io.Manager'];
  expect(names.map((name) => headerOf(project, name)).map((each) => `${each?.header}=${each?.package}`)).toEqual([
    'Efl_Core.h=efl-core',
    'Efl_Net.h=efl-net',
    'Efl_Ui.h=efl-ui',
    'Eio.h=eio',
  ]);
  expect(classes.filter(({ name }) => headerOf(project, name)).length).toBeGreaterThan(360);
  expect(headerOf(project, 'Eina.Size2D')?.header).toBe('Eina.h');
  expect(headerOf(project, 'Efl.Net.Dialer_Windows')?.condition).toBe('defined(_WIN32)');
});
