import { expect, test } from 'vitest';
import { URLS } from '../../../src/core/urls.ts';
import { proseIndexFiles } from '../../../src/render/search/files.ts';
import { prosePages } from '../../../src/render/search/prose-pages.ts';
import { projectOf, projectWithGuides } from '../../support/projects.ts';

const pagesOf = async (project) => (await prosePages(project)).filter(({ url }) => url !== URLS.basics);
const textsOf = async (project) =>
  (await pagesOf(project)).flatMap(({ url, sections }) =>
    sections.map(({ anchor, text }) => [anchor ? `${url}#${anchor}` : url, text]),
  );
const indexOf = async (project) =>
  (await proseIndexFiles(project)).map(({ url, content }) => [
    url,
    Buffer.from(content() as Uint8Array).toString('hex'),
  ]);

test('indexes each text once, where it is written', async () => {
  const project = projectOf([
    `class A { [[Base of $all.]]
       methods {
         @property p { [[Level.]] get { [[Reads.]] } set {} values { v: int; [[Metres.]] } }
         run { [[Goes.]] return: int; [[Distance.]] }
         bare {}
       }
       events { hidden @private: void; [[Secret.]] }
     }`,
    'class B extends A { implements { A.run; A.p { set; [[Clamps.]] } } }',
    'error E = "Too deep"; function F { params { x: int; [[Depth.]] } };',
  ]);
  expect(await textsOf(project)).toEqual([
    ['api/a/', 'Base of all.'],
    ['api/a/#property-p', 'Level. Reads. Metres.'],
    ['api/a/#method-run', 'Goes. Distance.'],
    ['api/b/#property-p', 'Clamps.'],
    ['api/e/', 'Too deep'],
    ['api/f/', 'Depth.'],
  ]);
});

test('indexes guides by heading, and additions with their page, but no menu', async () => {
  const content = {
    'index.md':
      'Ahoy.\n\n- [Menu](work/pumping.md)\n  - **[Entry](work/pumping.md#then-what)**\n- Try [this](work/pumping.md).',
    'work/pumping.md': '# Pumping\n\nStart.\n\n## Then what\n\nRest.',
    'api/S.md': 'Added.',
  };
  const project = await projectWithGuides({ 's.eot': 'struct S; [[Own.]]' }, content);
  expect(await textsOf(project)).toEqual([
    ['api/s/', 'Own. Added.'],
    ['guides/', 'Ahoy. Try this.'],
    ['guides/work/pumping/', 'Start.'],
    ['guides/work/pumping/#then-what', 'Then what: Rest.'],
  ]);
  expect((await pagesOf(project)).at(-1)).toMatchObject({
    title: 'Pumping',
    sections: [{}, { suffix: ' › Then what' }],
  });
});

test('gives the same bytes each time, also when two run at once', async () => {
  const texts = Array.from({ length: 300 }, (_, n) => `struct S${n}; [[Holds w${n % 17} and w${n}.]]`).join('\n');
  const project = await projectWithGuides({ 's.eot': texts }, { 'a.md': 'Holds.', 'b.md': '## W1\n\nw2' });
  const [first, ...others] = await Promise.all([1, 2, 3].map(() => indexOf(project)));
  expect(others).toEqual([first, first]);
});

test('ships only the files that the dialog loads, even with no text of its own', async () => {
  const urls = (await indexOf(projectOf(['struct S;']))).map(([url]) => url.replace(/en_\w+/, 'HASH'));
  expect(urls).toEqual(
    [
      'fragment/HASH.pf_fragment',
      'index/HASH.pf_index',
      'pagefind-entry.json',
      'pagefind-worker.js',
      'pagefind.HASH.pf_meta',
      'pagefind.js',
      'wasm.en.pagefind',
    ].map((path) => `search/prose/${path}`),
  );
});
