/** Each format of `eodoc export` on EFL, read by the program that it is for. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, serveFolder } from '../support/browser.ts';
import { eodoc } from '../support/cli.ts';
import { eflInputs } from '../support/efl-inputs.ts';
import { folderWith, SHARED } from '../support/files.ts';
import { sharedSite } from '../support/sites.ts';

const HEADERS = ['eina-1/Eina.h=eina', 'eo-1/Eo.h=eo', 'ecore-1/Efl_Core.h=efl-core', 'ecore-1/Ecore.h=ecore'];
const EFL = [join(SHARED, 'corpus/efl-1.26.3'), '-S', `--doxygen=${join(eflInputs(), 'xml')}`];
const scratch = mkdtempSync(join(tmpdir(), 'eodoc-exports-'));
const idsByFile = new Map<string, Set<string>>();
let site: string;

beforeAll(async () => void ({ out: site } = await sharedSite('c-api', EFL)));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function exported(...args: string[]) {
  const result = await eodoc(['export', ...EFL, ...args]);
  expect(result.code, result.stderr).toBe(0);
  return result;
}

/** Whether the built site has the page, and the page has the anchor. */
function isOnSite(url: string) {
  const [path, anchor] = url.split('#');
  const file = join(site, path!.replace(/(?<=^|\/)$/, 'index.html'));
  if (!existsSync(file)) return false;
  if (!idsByFile.has(file)) idsByFile.set(file, new Set(readFileSync(file, 'utf8').match(/(?<= id=")[^"]+/g)));
  return !anchor || idsByFile.get(file)!.has(anchor);
}

/** A record of symbols.json for each C name. */
function cNamesOfSite(): any[] {
  const { symbols, cSymbols } = JSON.parse(readFileSync(join(site, 'symbols.json'), 'utf8'));
  return [...symbols.flatMap((symbol) => (symbol.cNames ?? []).map((name) => ({ ...symbol, name }))), ...cSymbols];
}

describe('man pages', () => {
  const folder = join(scratch, 'man');
  const man = (name: string) =>
    execFileSync('man', ['-M', folder, '3', name], {
      encoding: 'utf8',
      env: { PATH: process.env.PATH, MANWIDTH: '200' },
    });
  beforeAll(() =>
    exported('--format=man', `--out=${folder}`, ...HEADERS.map((each) => `--header=/usr/include/${each}`)).then(
      () => {},
    ),
  );

  test('exist for each function and type, and mandoc has no error or warning for any', () => {
    const files = new Set(readdirSync(join(folder, 'man3')));
    const names = cNamesOfSite()
      .filter(
        ({ kind, owner, name }) =>
          !/^(field|c-constant|c-variable)$/.test(kind) && !(owner && kind.startsWith('c-')) && name[0] !== '_',
      )
      // An undocumented C name that the given headers do not reach is no public API.
      .filter(({ kind, summary }) => summary || !kind.startsWith('c-'))
      .map(({ name }) => name);
    expect(names.length).toBeGreaterThan(8000);
    expect(names.filter((name) => !files.has(`${name}.3`))).toEqual([]);
    const options = { cwd: join(folder, 'man3'), input: [...files].join('\n'), encoding: 'utf8' } as const;
    expect(spawnSync('xargs', ['mandoc', '-Tlint', '-Wwarning'], options)).toMatchObject({ status: 0, stdout: '' });
  });

  test.each([
    [
      'efl_loop_quit',
      /#include <Efl_Core\.h>[^]*void efl_loop_quit\(Eo \*obj[^]*--libs efl-core\)[^]*PARAMETERS\s+exit_code/,
    ],
    ['efl_loop_timer_interval_set', /_get, efl_loop_timer_interval_set - Interval[^]*Since 1\.22\./],
    ['eina_list_append', /#include <Eina\.h>[^]*--libs eina\)[^]*RETURN VALUE\s+A list pointer/],
    ['Efl.Loop_Timer', /EFL_LOOP_TIMER_CLASS[^]*MEMBERS[^]*efl_loop_timer_reset\(3\)/],
    ['Eina_List', /typedef struct _Eina_List Eina_List;[^]*Next member in the list/],
  ])('man 3 %s', (name, expected) => {
    expect(man(name)).toMatch(expected);
  });

  test('have a synopsis whose lines declare the function, by a compiler', () => {
    const functions = readdirSync(join(folder, 'man3')).flatMap((file) => {
      const name = file.slice(0, -2);
      const synopsis =
        /^\.SH SYNOPSIS\n([^]*?)^\.SH/m.exec(readFileSync(join(folder, 'man3', file), 'utf8'))?.[1] ?? '';
      const packages = /libs (.*)\)/.exec(synopsis)?.[1]?.replaceAll('\\-', '-');
      const isFunction = new RegExp(`^(?!#|typedef).*[ *]${name}\\(`, 'm').test(synopsis);
      const lines = synopsis.split('\n.fi')[0]!.match(/^#.*/gm);
      return packages && isFunction ? { name, setup: [`//${packages}`, ...lines!].join('\n') } : [];
    });
    expect(functions.length).toBeGreaterThan(1500);
    const undeclared = [...Map.groupBy(functions, ({ setup }) => setup)].flatMap(([setup, group]) => {
      const uses = group.map(({ name }) => `#ifndef ${name}\n(void)${name};\n#endif`);
      const command = `cc -fsyntax-only -w -xc - $(pkg-config --cflags ${setup.split('\n')[0]!.slice(2)})`;
      const input = `${setup}\nvoid f(void) {\n${uses.join('\n')}\n}\n`;
      return spawnSync('sh', ['-c', command], { input, encoding: 'utf8' }).stderr.match(/error: .*/g) ?? [];
    });
    expect(undeclared).toEqual([]);
  });
});

test("another project's Doxygen links to entries of the site through the tag file", async () => {
  const { stdout: tags } = await exported('--format=tagfile');
  const targets = {
    'efl_loop_quit()': 'api/efl/loop/index.html#method-quit',
    'efl_loop_timer_interval_set()': 'api/efl/loop_timer/index.html#property-timer_interval',
    'eina_list_append()': 'c/eina_list_group/index.html#eina_list_append',
    '#EINA_LIST_FOREACH': 'c/eina_list_group/index.html#EINA_LIST_FOREACH',
    '#Eina_Rbtree': 'c/eina_rbtree_group/index.html#Eina_Rbtree',
    '#EFL_GFX_HINT_ASPECT_BOTH': 'api/efl/gfx/hint_aspect/index.html#field-both',
    '#Efl_Gfx_Hint_Aspect': 'api/efl/gfx/hint_aspect/index.html',
    Efl_Loop_Timer: 'api/efl/loop_timer/index.html',
    '@ref Eina_Hash_Group': 'c/eina_hash_group/index.html',
  };
  const everyName = Array.from(tags.matchAll(/<member .*?<name>(\w+)/g), ([, name]) => `#${name}`);
  const header = `/** @file */\n/** See ${Object.keys(targets).join(' , ')} . */\nvoid mine(Ecore_Timer *timer);\n`;
  const cwd = folderWith({ 'efl.tag': tags, 'mine.h': header, 'all.h': `/** @file\n${everyName.join('\n\n')} */` });
  const input =
    'TAGFILES=efl.tag=https://example.org/efl\nGENERATE_LATEX=NO\nHAVE_DOT=NO\nOPTIMIZE_OUTPUT_FOR_C=YES\nQUIET=YES\n';
  expect(spawnSync('doxygen', ['-'], { cwd, input, encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
  const linksOn = (page: string) =>
    readFileSync(join(cwd, 'html', page), 'utf8').match(/(?<=href="https:\/\/example\.org\/efl\/)[^"]*/g)!;
  const inPrototype = 'c/ecore_timer_group/index.html#Ecore_Timer';
  expect(new Set(linksOn('mine_8h.html'))).toEqual(new Set([...Object.values(targets), inPrototype]));
  expect(everyName.length).toBeGreaterThan(9000);
  expect(linksOn('all_8h.html').length).toBeGreaterThanOrEqual(everyName.length);
  expect([...linksOn('mine_8h.html'), ...linksOn('all_8h.html')].filter((url) => !isOnSite(url))).toEqual([]);
});

test("the Devhelp index has what Devhelp's parser requires, and each link leads to an entry", async () => {
  const REQUIRED = {
    '/book': ['name', 'title', 'link'],
    'book/chapters': [],
    'book/functions': [],
    'chapters/sub': ['name', 'link'],
    'sub/sub': ['name', 'link'],
    'functions/keyword': ['type', 'name', 'link'],
  };
  const elements: any[] = [];
  const open = [''];
  const parser = new SaxesParser();
  parser.on(
    'opentag',
    ({ name, attributes }) => void (elements.push({ at: `${open.at(-1)}/${name}`, ...attributes }), open.push(name)),
  );
  parser.on('closetag', () => void open.pop());
  parser.write((await exported('--format=devhelp')).stdout).close();
  expect(elements[0]).toMatchObject({ xmlns: 'http://www.devhelp.net/book', version: '2', language: 'c' });
  expect(elements.filter((each) => !REQUIRED[each.at]?.every((key) => each[key]))).toEqual([]);
  expect(elements.length).toBeGreaterThan(15_000);
  expect(elements.filter(({ link }) => link && !(/\.html(#|$)/.test(link) && isOnSite(link)))).toEqual([]);
  const named = (name: string) => elements.find((each) => each.name === name);
  expect(named('efl_loop_quit')).toMatchObject({ type: 'function', since: '1.22' });
  expect(named('Efl.Loop.idle,enter')).toMatchObject({ type: 'signal' });
  expect(elements.filter(({ deprecated }) => deprecated !== undefined).length).toBeGreaterThan(50);
});

test("each group and member anchor of Doxygen's HTML has a redirect to its entry, which a browser follows", async () => {
  const out = join(scratch, 'old');
  const [served, old, browser] = await Promise.all([serveFolder(site), serveFolder(out), launchBrowser()]);
  onTestFinished(async () => void (await Promise.all([served.close(), old.close(), browser.close()])));
  await exported('--format=redirects', `--site=${served.url}`, `--out=${out}`);
  const entries = Map.groupBy(cNamesOfSite(), ({ name }) => name);
  const index = readFileSync(join(eflInputs(), 'xml/index.xml'), 'utf8');
  const namesById = new Map(
    Array.from(index.matchAll(/<member refid="(\w+)"[^>]*><name>([^<]*)/g), ([, id, name]) => [id, name]),
  );
  const withoutEntry = new Set<string>();
  const html = join(eflInputs(), 'html');
  const wrong: string[] = [];
  const byName = new Map<string, string>();
  for (const file of readdirSync(html).filter((name) => /^(?:group|struct|union)_?.*\.html$|_8h\.html$/.test(name))) {
    const redirect = readFileSync(join(out, 'doxygen', file), 'utf8');
    const [target, anchors] = ['target', 'anchors'].map((name) =>
      JSON.parse(new RegExp(`const ${name} = (.*);`).exec(redirect)![1]!),
    );
    const onSite = (url: string) => decodeURI(new URL(url, target).href.replace(served.url, ''));
    if (!isOnSite(onSite(target)) || (file.startsWith('group') && onSite(target) === 'c/')) wrong.push(file);
    for (const anchor of readFileSync(join(html, file), 'utf8').match(/(?<= id=")g*a[0-9a-f]{32}\w*/g) ?? []) {
      const name = namesById.get(`${file.slice(0, -5)}_1${anchor}`) ?? '';
      // The XML does not tell every field that a struct gets by `@extends`. Such an anchor leads to the struct.
      const url = onSite(
        new Map<string, string>(anchors).get(anchor) ?? (file.startsWith('struct') && !name ? target : 'missing'),
      );
      // A field's name says nothing by itself, and Doxygen takes a macro for one name. Some names have two entries.
      const known = /^(?:struct|union)/.test(file) || name === 'EINA_DEPRECATED' ? undefined : entries.get(name);
      const isRight = !known || known.some((entry) => entry.url === url) || new RegExp(`#${name}(-\\d+)?$`).test(url);
      if (!isOnSite(url) || !isRight) wrong.push(`${file}#${anchor} ${name} ${url}`);
      if (!url.includes('#') && !url.startsWith('api/')) withoutEntry.add(file.startsWith('struct') ? file : name);
      byName.set(name, `${old.url}doxygen/${file}#${anchor}`);
    }
  }
  expect(wrong).toEqual([]);
  // The site leaves out include guards, and the structs that are neither documented nor in a group.
  expect([...withoutEntry].filter((each) => !/^_EFL_\w+_EO_|^struct__/.test(each))).toEqual([]);
  expect(withoutEntry.size).toBeLessThan(16);
  expect(byName.size).toBeGreaterThan(6000);

  const landing = async (url: string, javaScriptEnabled: boolean) => {
    const page = await (await browser.newContext({ javaScriptEnabled })).newPage();
    await page.goto(url, { waitUntil: 'commit' });
    await page.waitForURL(`${served.url}**`);
    return page.url().replace(served.url, '');
  };
  for (const name of ['eina_list_append', 'EINA_LOG_LEVEL_WARN', 'ecore_timer_add']) {
    expect(await landing(byName.get(name)!, true)).toMatch(new RegExp(`^c/.*/#${name}$`));
  }
  expect(await landing(byName.get('eina_list_append')!, false)).toBe('c/eina_list_group/');
  expect(await landing(`${old.url}doxygen/struct__Eina__List.html#details`, true)).toBe('c/eina_list_group/#Eina_List');
});
