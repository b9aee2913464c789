import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { exampleUrl } from '../../../src/core/urls.ts';
import { useCount } from '../../../src/project/examples/uses.ts';
import { InputCache } from '../../../src/project/input-cache.ts';
import { loadProject } from '../../../src/project/load.ts';
import { exampleBlocks } from '../../../src/render/examples/blocks.ts';
import { textHtml } from '../../../src/render/html/text.ts';
import { sitePages } from '../../../src/render/site.ts';
import { folderWith, writeFiles } from '../../support/files.ts';
import { textOf } from '../../support/html.ts';
import { htmlAt } from '../../support/pages.ts';
import { lineOf, pageOf } from '../reference/support.ts';

const OVEN = 'class Oven { methods { bake {} clean {} grill @beta {} } }';
const program = (...statements: string[]) =>
  `void\nf(Eo *o)\n{\n${statements.map((each) => `\t${each}\n`).join('')}}\n`;

async function load(programs: Record<string, string | Uint8Array>, settings = {}) {
  const sources = [folderWith({ 'oven.eo': OVEN })];
  const loaded = await loadProject({
    ...DEFAULT_SETTINGS,
    system: false,
    sources,
    examples: folderWith(programs),
    ...settings,
  });
  const urls = sitePages(loaded.project).flatMap(({ url }) => (url.startsWith('examples/') ? url : []));
  return { ...loaded, urls };
}

function exampleOf(project, ...cNames: string[]) {
  const [fold]: any = exampleBlocks(project, cNames);
  return (
    fold && { text: fold.blocks[0].text, code: textHtml(fold.blocks[0], ''), from: textHtml(fold.blocks[1].text, '') }
  );
}

test('a statement that uses several members of a page is shown once', async () => {
  const { project } = await load({ 'a.c': program('oven_bake(oven_clean(o));'), 'b.c': program('oven_grill(o);') });
  const parts = await pageOf(project, 'Oven');
  expect(lineOf(parts['method-bake'])).toContain('oven_bake(oven_clean(o));');
  expect(lineOf(parts['method-clean'])).toMatch(/Example The example of bake shows this too. From a.c:4.$/);
  expect(lineOf(parts['method-grill'])).toContain('oven_grill(o);');
});

test('a tag and a function of one name each get their own uses', async () => {
  const { project } = await load({
    'call.c': program('oven_bake(o);'),
    'tag.c': program('struct oven_bake s;', 'oven_clean(o);'),
  });
  const sourceOf = (kind: string) =>
    lineOf(textHtml((exampleBlocks(project, ['oven_bake'], kind)[0] as any).blocks[1].text, ''));
  expect([sourceOf('function'), sourceOf('struct')]).toEqual(['From call.c:4.', 'From tag.c:4.']);
  expect(await htmlAt(project, 'examples/tag.c/')).not.toContain('method-bake');
});

test('a program with a merge conflict is reported at its line, and left out', async () => {
  const text = program('oven_bake(o);').replace('\t', '<<<<<<< HEAD\n=======\n>>>>>>> topic\n');
  const { diagnostics, urls } = await load({ 'a.c': text, 'b.c': program('oven_bake(o);') });
  expect(diagnostics).toMatchObject([{ code: 'merge-conflict', line: 4 }]);
  expect(urls).toEqual(['examples/', 'examples/b.c/']);
});

describe('the pages', () => {
  test('each have a folder that every disk can hold, and keep their plain URL where they can', async () => {
    const names = ['A.c', 'a.c', 'B.c', 'e\u0301.c', '\u00e9.c', 'index.html/x.c', 'sub/index.html/x.c'];
    const { project, urls } = await load(Object.fromEntries(names.map((name) => [name, program('oven_bake(o);')])));
    expect(urls.map((url) => decodeURIComponent(url).replace(/-[0-9a-f]{6}\//, '-suffix/')).toSorted()).toEqual(
      [
        '',
        'A.c-suffix/',
        'B.c/',
        'a.c/',
        'index-html/x.c/',
        'sub/index.html/x.c/',
        '\u00e9.c-suffix/',
        '\u00e9.c/',
      ].map((path) => `examples/${path}`),
    );
    const list = await htmlAt(project, 'examples/');
    for (const url of urls) expect(list).toContain(`href="../${url}"`);
  });

  test('show each program with its line anchors, and link only what the code uses', async () => {
    const { project, urls } = await load({ 'a/b.c': program('oven_bake(o); /* oven_clean */', 'g("<oven_clean>");') });
    expect(urls).toEqual(['examples/', 'examples/a/b.c/']);
    const html = await htmlAt(project, 'examples/a/b.c/');
    expect(html).toMatch(/<span id="L4">\t<a class="f" href="..\/..\/..\/api\/oven\/#method-bake">oven_bake</);
    expect(html).toContain('&lt;oven_clean&gt;');
    expect(html).not.toMatch(/method-clean|id="L7"/);
  });

  test('leave out, and count, the files that use none of the API', async () => {
    const { project, urls, diagnostics } = await load({
      'a.c': program('oven_bake(o);'),
      'comment.c': '// oven_bake',
      'basics.c': program('efl_del(o);'),
      'oven.eo.c': program('oven_bake(o);'),
      'notes.txt': 'oven_bake',
    });
    expect([urls, diagnostics]).toEqual([['examples/', 'examples/a.c/'], []]);
    expect(textOf(await htmlAt(project, 'examples/'))).toMatch(
      /1 program in C.*Left out: 2 files.*a.c 5\slines\s*Oven/s,
    );
  });

  test('leave out a program of beta API alone under --no-beta', async () => {
    const { urls } = await load({ 'a.c': program('oven_bake(o);'), 'b.c': program('oven_grill(o);') }, { beta: false });
    expect(urls).toEqual(['examples/', 'examples/a.c/']);
  });

  test('have a URL each, whatever the files are called', async () => {
    const names = ['a b#?%.c', 'a.c', '<i>.c', 'é/c++.c', 'a-b/x.c', 'a_b/x.c'];
    const { project, urls } = await load(Object.fromEntries(names.map((name) => [name, program('oven_bake(o);')])));
    expect(new Set(urls.map((url) => url.toLowerCase())).size).toBe(names.length + 1);
    expect(urls.filter((url) => /[#?<]/.test(url))).toEqual([]);
    const index = await htmlAt(project, 'examples/');
    for (const name of names) expect(index).toContain(`href="../${exampleUrl(name)}"`);
    expect(index).not.toContain('<i>');
    const ids = index.match(/ id="[^"]*"/g)!;
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('read CRLF, Latin-1 and UTF-16', async () => {
    const text = program('oven_bake(o); /* café */').replaceAll('\n', '\r\n');
    const { project, diagnostics } = await load({
      'a.c': Buffer.from(text, 'latin1'),
      'b.c': Buffer.from(`\ufeff${text}`, 'utf16le'),
    });
    expect(diagnostics).toEqual([]);
    for (const url of ['examples/a.c/', 'examples/b.c/']) expect(await htmlAt(project, url)).toMatch(/"L4">.*café.*\n/);
    expect(exampleOf(project, 'oven_bake').text).not.toContain('\r');
  });
});

test('"Creating one" lists the whole programs that show most of the class, with the other classes in them', async () => {
  const whole = (...statements: string[]) => program(...statements).replace('f(', 'main(');
  const create = 'efl_add(OVEN_CLASS, o);';
  const { project } = await load(
    {
      'a.c': whole(create),
      'b.c': whole(create, 'oven_bake(o);', 'efl_add(PAN_CLASS, o);'),
      'long.c': whole(create, ...Array(20).fill('g();')),
      'longer.c': whole(create, ...Array(30).fill('g();')),
      'part.c': program(create, 'oven_bake(o);'),
      'other.c': whole('oven_bake(o);'),
    },
    { sources: [folderWith({ 'oven.eo': OVEN, 'pan.eo': 'class Pan {}', 'pot.eo': 'class Pot {}' })] },
  );
  const { construction } = await pageOf(project, 'Oven');
  expect(lineOf(construction)).toMatch(/Whole programs b.c 7 lines With Pan a.c 5 lines long.c 25 lines$/);
  expect(construction).not.toContain('<details');
  expect((await pageOf(project, 'Pot')).construction).not.toContain('Whole programs');
});

describe('problems', () => {
  test('a symbolic link does not publish a file from outside the folder', async () => {
    const [examples, outside] = ['a.c', 'secret.c'].map((name) => folderWith({ [name]: program('oven_bake(o);') }));
    symlinkSync(outside, join(examples, 'folder'));
    symlinkSync(join(outside, 'secret.c'), join(examples, 'file.c'));
    const { urls, diagnostics } = await load({}, { examples });
    expect(urls).toEqual(['examples/', 'examples/a.c/']);
    expect(diagnostics.map(({ code }) => code)).toEqual(['skipped-example', 'skipped-example']);
  });

  test('a huge or binary file is left out with a warning', async () => {
    const good = program('oven_bake(o);');
    const { urls, diagnostics } = await load({ 'a.c': good, 'big.c': good + ' '.repeat(2 ** 20), 'bin.c': 'ab\0\0c' });
    expect(urls).toEqual(['examples/', 'examples/a.c/']);
    expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
      Array(2).fill('warning skipped-example'),
    );
  });

  test('a folder with no use of the API is a warning', async () => {
    for (const files of [{}, { 'a.c': 'int x;' }]) {
      expect(await load(files)).toMatchObject({
        urls: [],
        diagnostics: [{ severity: 'warning', code: 'no-examples' }],
      });
    }
  });

  test.each(['gone', 'a.c'])('the path %s is an error', async (name) => {
    const { diagnostics } = await load({}, { examples: join(folderWith({ 'a.c': '' }), name) });
    expect(diagnostics).toMatchObject([{ severity: 'error', code: 'missing-examples' }]);
  });
});

describe("an entry's example", () => {
  test('is the shortest, with links to the lines of three more programs', async () => {
    const programs = [5, 4, 0, 3, 2, 1].map((size, index) => [
      `${index}.c`,
      program(...Array(size).fill('oven_clean(o);'), 'oven_bake(o);'),
    ]);
    const { project } = await load(Object.fromEntries(programs));
    const { text, from } = exampleOf(project, 'oven_bake');
    expect(text).toBe('void\nf(Eo *o)\n{\n        oven_bake(o);\n}');
    expect(textOf(from)).toBe('From 2.c:4. Also in 5.c:5, 4.c:6, 3.c:7 and 2 other programs.');
    expect(from).toContain('href="examples/5.c/#L5"');
    expect(
      ['Oven.bake', 'Oven.clean', 'Oven.grill'].map((name) => useCount(project, project.names.byName(name)!)),
    ).toEqual([6, 5, 0]);
    expect(exampleOf(project, 'oven_grill')).toBeUndefined();
  });

  test('marks its own name, and links the others', async () => {
    const { project } = await load({ 'a.c': program('oven_clean(o);', 'oven_bake(o);') });
    expect(exampleOf(project, 'oven_bake').code).toMatch(/#method-clean">oven_clean<.*<span class="d">oven_bake</s);
  });

  test('for a class creates one rather than declares one', async () => {
    const { project } = await load({
      'a.c': program('Oven *x;'),
      'b.c': program('prepare_all_that_is_needed(o);', 'efl_add(OVEN_CLASS, o);'),
    });
    expect(textOf(exampleOf(project, 'Oven', 'OVEN_CLASS').from)).toBe('From b.c:5. Also in a.c:4.');
  });

  test('is never a very long line', async () => {
    const { project } = await load({ 'a.c': program(`${'g(o); '.repeat(5000)}oven_bake(o);${' g(o);'.repeat(5000)}`) });
    const { text } = exampleOf(project, 'oven_bake');
    expect(text).toContain('oven_bake(o);');
    expect(text.length).toBeLessThan(400);
  });
});

test('an edit of a source keeps the scan but links it anew, and an edit of a program does not', async () => {
  const sources = folderWith({ 'oven.eo': OVEN });
  const examples = folderWith({ 'a.c': program('oven_bake(o);'), 'b.c': program('oven_steam(o);') });
  const cache = new InputCache();
  const afterEdit = async (folder: string, name: string, text: string) => {
    writeFiles(folder, { [name]: text });
    cache.forget([join(folder, name)]);
    const settings = { ...DEFAULT_SETTINGS, system: false, sources: [sources], examples };
    return (await loadProject(settings, cache)).project.examples!;
  };
  const first = await afterEdit(sources, 'oven.eo', OVEN);
  const second = await afterEdit(sources, 'oven.eo', OVEN.replace('clean', 'steam'));
  const third = await afterEdit(examples, 'a.c', 'int x;');
  expect(second.scan).toBe(first.scan);
  expect([first, second, third].map(({ published }) => Array.from(published, ({ name }) => name).join())).toEqual([
    'a.c',
    'a.c,b.c',
    'b.c',
  ]);
});
