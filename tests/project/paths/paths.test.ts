import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { globsFrom } from '../../../eo-loader/source/exclude.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { apiInputsOf, loadProject } from '../../../src/project/load.ts';
import { sitePages } from '../../../src/render/site.ts';
import { folderWith } from '../../support/files.ts';
import { compound, fn, members, xmlFolder } from '../doxygen/fixtures.ts';

async function messagesOf(code: string, settings: any) {
  const { project, diagnostics } = await loadProject({ ...DEFAULT_SETTINGS, system: false, ...settings });
  return { project, messages: diagnostics.filter((each) => each.code === code).map(({ message }) => message) };
}

describe('a path that some disks cannot hold', () => {
  test('keeps its URL, and gets one warning for each reserved name', async () => {
    const { project, messages } = await messagesOf('unportable-path', {
      sources: [
        folderWith({ 'nul.eo': 'class A.Con.B { methods { f {} } } class A.Con.C {} class A.Conn {} class A.Com0 {}' }),
      ],
      content: folderWith({ 'aux.md': '![a](LPT1.png)', 'LPT1.png': '', 'auxiliary.md': '' }),
      examples: folderWith({ 'con.c': 'void g(void) { a_con_b_f(0); }' }),
      doxygen: xmlFolder([compound('group', 'Prn', members(fn('p')))]),
    });
    const pages = ['api/a/con', 'c/prn', 'examples/con.c', 'guides/aux', 'source/nul.eo'];
    expect(messages.map((message) => /'([^' ]+)',/.exec(message)?.[1]).toSorted()).toEqual(
      [...pages, 'media/LPT1.png'].toSorted(),
    );
    expect(sitePages(project).map(({ url }) => url)).toEqual(expect.arrayContaining(pages.map((path) => `${path}/`)));
  });

  test('is reported where two inputs would share it', async () => {
    const sources = [
      folderWith({
        '\u00e9.eot': 'type A: int;',
        'e\u0301.eot': 'type B: int;',
        'E.eot': 'type C: int;',
        'e.eot': 'type D: int;',
      }),
    ];
    expect((await messagesOf('unportable-path', { sources })).messages).toEqual([
      expect.stringContaining('source/%C3%A9.eot/'),
    ]);
  });
});

describe('an excluded glob', () => {
  const folder = () =>
    folderWith({
      'src/a.eo': 'class A {}',
      'src/old/b.eo': 'class B {}',
      'more/c.eo': 'class C {}',
      'guides/x.md': '',
      'guides/y.md': '',
    });
  const unusedOf = async (top: string, excludes: string[]) =>
    (await messagesOf('unused-exclude', { sources: [join(top, 'src')], content: join(top, 'guides'), excludes }))
      .messages;

  test('is reported if it matches no source and no guide', async () => {
    const top = folder();
    expect(await unusedOf(top, ['old', 'b.eo', 'x.md', 'olde', '*.eot', join(top, 'more')])).toEqual(
      [expect.stringContaining("'*.eot'"), expect.stringContaining("'olde'")].toReversed(),
    );
  });

  test('of a config file in another folder is reported once, as it was written', async () => {
    const top = folder();
    const globs = ['src/old', 'old/', 'gone'].flatMap((glob) => globsFrom(top, glob));
    expect(await unusedOf(top, globs)).toEqual([expect.stringContaining("'gone'")]);
  });

  test('is not reported by a command that reads no guides', async () => {
    const settings = apiInputsOf({ ...DEFAULT_SETTINGS, sources: [join(folder(), 'src')], excludes: ['x.md'] });
    expect((await messagesOf('unused-exclude', settings)).messages).toEqual([]);
  });
});
