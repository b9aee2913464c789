import { join, relative } from 'node:path';
import { sortDiagnostics } from '../../../eo-loader/source/diagnostic.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { linkGuides, readGuides } from '../../../src/project/guides/load.ts';
import { Catalogue } from '../../../src/project/catalogue/catalogue.ts';
import { proseDoc } from '../../../src/render/guides/prose.ts';
import { treeHtml } from '../../../src/render/html/tree.ts';
import { loadText } from '../../support/eolian.ts';
import { folderWith } from '../../support/files.ts';

const { api, sources } = loadText(`
  struct @extern Zoo.Handle;
  abstract Zoo.Base { methods { @property name { values { name: string; } } } events { del: void; } }
  class Zoo.Big_Cat extends Zoo.Base {
    methods { feed {} @property hunger { get {} values { level: int; } } }
  }
  class Zoo.Gate.Door extends Zoo.Base {
    methods {
      open {}
      @property lock_on_close { values { on: bool; } }
      @property lock_on_leave { values { on: bool; } }
    }
    events { open: void; state,changed: int; }
  }`);

const RUN = { name: 'hand_run', kind: 'c-function', cNames: ['hand_run'], url: 'https://c.test/group__Hand.html#a1' };

const ZOO = { api, sources, names: new Catalogue(api, [{ ...RUN, origin: 'linked', summary: '' }] as any) };

/** Loads a content folder of these files, or the folder at a path, against the API above. */
export async function guidesOf(files: Record<string, string | Uint8Array> | string, settings = {}) {
  const content = typeof files === 'string' ? files : folderWith(files);
  const reference = { ...ZOO, settings: { ...DEFAULT_SETTINGS, out: join(content, 'site'), content, ...settings } };
  const read = readGuides(reference.settings);
  const { guides, diagnostics: linked } = linkGuides(reference, read.data);
  const diagnostics = sortDiagnostics([...read.diagnostics, ...linked]);
  const project = { ...reference, guides };
  const page = (url: string) => guides.pages.find((guide) => guide.url === url)!;
  return {
    project,
    guides,
    diagnostics,
    page,
    faults: diagnostics.map(({ file, line, column, code }) => `${relative(content, file)}:${line}:${column} ${code}`),
    /** With no way to the root, no permalinks and no line ends between tags. */
    html: async (url: string) => tidy(await proseHtml(project, page(url))),
  };
}

export function tidy(html: string) {
  return html
    .replace(/<a class="permalink"[^>]*><\/a>/g, '')
    .replace(/(?<=>)\n|\n(?=<\/?(?:ul|ol|li|p|pre|div)\b)/g, '');
}

/** The HTML of one page, after a title so that its own first heading stays in the text. */
export async function htmlOf(name: string, text: string, files = {}) {
  const title = name.endsWith('.md') || name.endsWith('.md.txt') ? '# T\n\n' : '====== T ======\n';
  return (await guidesOf({ ...files, [name]: title + text })).html(`guides/${name.split('.')[0]}/`);
}

export async function proseHtml(project, { tree }) {
  return treeHtml((await proseDoc(project, tree)).tree, '');
}
