import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { loadProject } from '../../../src/project/load.ts';
import { prosePages } from '../../../src/render/search/prose-pages.ts';
import { searchOf } from '../../browser/search/support.ts';
import { brief, compound, details, fn, members, projectWithC } from '../../project/doxygen/fixtures.ts';
import { folderWith } from '../../support/files.ts';
import { projectOf } from '../../support/projects.ts';

/** `settingsFor` gets a function that gives the path of one of the files or their folders. */
async function searchWith(files, settingsFor) {
  const folder = folderWith(files);
  const path = (name: string) => join(folder, name);
  const settings = { ...DEFAULT_SETTINGS, system: false, sources: [path('src')], ...settingsFor(path) };
  return searchOf((await loadProject(settings)).project);
}

const top = (search, typed: string) => search.hits(typed)[0].entry;

describe('the page of basics', () => {
  const MODEL = 'class Efl.Model { methods { add {} child_add {} @property list { [[A list of children.]] } } }';

  test.each([
    ['efl_add', 'basics/#efl_add'],
    ['efl_add(EFL_MODEL_CLASS, parent)', 'basics/#efl_add'],
    ['basics', 'basics/'],
    ['getting started', 'basics/'],
    ['first program', 'basics/#program'],
    ['hello world', 'basics/#program'],
    ['EINA_TRUE', 'basics/#type-bool'],
    ['any_value', 'basics/#type-any_value'],
    ['stringshare', 'basics/#type-stringshare'],
    ['list', 'api/efl/model/#property-list'],
  ])('%s finds %s first', async (typed, url) => {
    expect(top(await searchOf(projectOf(MODEL)), typed).url).toBe(url);
  });

  test('gives way to a tag file', async () => {
    const url = 'https://c.test/#add';
    const externals = [{ name: 'efl_add', kind: 'c-macro', cNames: ['efl_add'], url, origin: 'linked', summary: '' }];
    const hits = (await searchOf(projectOf(MODEL, { externals }))).hits('efl_add');
    expect(hits.filter(({ entry }) => entry.name === 'efl_add').map(({ entry }) => entry.url)).toEqual([url]);
  });
});

test('what no public header reaches is marked, and comes after what matches alike', async () => {
  const files = {
    'src/a.eo': 'class Sea.Oar { [[Rows.]] methods { pull {} } }',
    'src/b.eo': 'class @beta Sea.Oar_Of_Wood { methods { pull {} } }',
    'Sea.h': '#include "b.eo.h"\n',
  };
  const search = await searchWith(files, (path) => ({ headers: [{ file: path('Sea.h'), package: 'sea' }] }));
  for (const typed of ['pull', 'pulling', 'pu', 'method:']) {
    expect(search(typed).slice(0, 2), typed).toEqual(['method Sea.Oar_Of_Wood.pull', 'method Sea.Oar.pull']);
  }
  expect(top(search, 'Sea.Oar')).toMatchObject({ name: 'Sea.Oar', badges: ['not public'] });
});

test('what the examples use comes first', async () => {
  const files = {
    'src/a.eo': 'class A { methods { pull {} } }',
    'src/z.eo': 'class Z { methods { pull {} } }',
    'examples/row.c': 'int main(void) { z_pull(0); }\n',
  };
  const search = await searchWith(files, (path) => ({ examples: path('examples') }));
  expect(search('pull')).toEqual(['method Z.pull', 'method A.pull']);
  expect(top(search, 'example: row').url).toBe('examples/row.c/');
});

describe('hand-written C', () => {
  const knots = members(
    fn('rope_tie', brief('Makes a knot.') + details('It holds in a storm.')),
    fn('rope_tie_all'),
    fn('efl_add'),
  );
  const project = () =>
    projectWithC([compound('group', 'Rope_Group', `<title>Rope</title>${knots}`)], { 'a.eo': 'class Sea.Rope {}' });

  test.each([
    ['rope_tie', 'c-function rope_tie'],
    ['void rope_tie(void);', 'c-function rope_tie'],
    ['knots for storms', 'c-function rope_tie'],
    ['efl_add', 'c-function efl_add'],
    ['Rope_Group', 'c-group Rope'],
    ['group: rope', 'c-group Rope'],
    ['rope', 'class Sea.Rope'],
  ])('%s finds %s first', async (typed, expected) => {
    const { kind, name } = top(await searchOf(await project()), typed);
    expect(`${kind} ${name}`).toBe(expected);
  });

  test('is in the full text', async () => {
    const sections = (await prosePages(await project())).flatMap((page) => page.sections);
    expect(sections).toContainEqual({
      anchor: 'rope_tie',
      suffix: ' › rope_tie',
      text: 'Makes a knot. It holds in a storm.',
    });
  });
});

describe('a removed name', () => {
  const files = {
    'old/a.eo': 'class Sea.Oar { [[Rows a boat.]] methods { pull {} } }',
    'src/b.eo': 'class @beta Sea.Internal.Oar { methods { pull @protected {} } }',
  };
  const searchAll = () => searchWith(files, (path) => ({ releases: [{ label: '1.0', source: path('old') }] }));

  test.each(['Sea.Oar.pull', 'sea_oar_pull', 'sea_oar_pu'])('is found by %s, with its release', async (typed) => {
    expect(top(await searchAll(), typed)).toMatchObject({
      url: 'removed/#method-Sea.Oar.pull',
      badges: ['removed in this version'],
    });
  });

  test('is found by the function that would have made one', async () => {
    expect(top(await searchAll(), 'sea_oar_add').name).toBe('Sea.Oar');
  });

  test.each(['pull', 'pulling', 'pu', 'Oar.pull', 'oar pull', 'method:'])(
    'follows a live match of %s',
    async (typed) => {
      const methods = (await searchAll())(typed).filter((hit) => hit.startsWith('method'));
      expect(methods).toEqual(['method Sea.Internal.Oar.pull', 'method Sea.Oar.pull']);
    },
  );
});
