/** The page of a source file: highlighted, with an anchor for each line and with its names linked. */
import { posix } from 'node:path';
import { slug } from 'github-slugger';
import { isClass } from '../../../eo-loader/model/members.ts';
import { uniqueAnchors, URLS } from '../../core/urls.ts';
import { compareNames, counted } from '../../core/words.ts';
import type { Reference } from '../../project/project.ts';
import { highlight, withUrls } from '../highlight/highlight.ts';
import { linkColumns, paragraph, section, tocOf } from '../page/blocks.ts';
import { link, present } from '../page/text.ts';
import type { Page, PageSource } from '../page/types.ts';
import { shownFiles, type ShownFile } from './files.ts';
import { hideBeta } from './hide-beta.ts';
import { sourceLinker } from './links.ts';

export function sourcePages(reference: Reference): PageSource[] {
  const files = shownFiles(reference);
  return present([
    files.length > 0 && { url: URLS.source, load: async () => sourceListPage(files) },
    ...files.map((file) => ({ url: file.url, load: async () => sourcePage(reference, file) })),
  ]);
}

function sourceListPage(files: readonly ShownFile[]): Page {
  const unique = uniqueAnchors();
  const sorted = files.toSorted((a, b) => compareNames(a.source.name, b.source.name));
  const sections = [...Map.groupBy(sorted, ({ source }) => posix.dirname(source.name))].flatMap(([folder, list]) =>
    section(
      {
        id: unique(`folder-${slug(folder)}`),
        title: folder === '.' ? 'Files' : folder,
        count: list.length,
        filtered: true,
      },
      linkColumns(list.map(({ source, url }) => link(posix.basename(source.name), url))),
    ),
  );
  return {
    url: URLS.source,
    title: 'Source',
    description: 'The Eolian files that the reference is made from.',
    crumbs: [{ text: 'Source' }],
    blocks: [{ kind: 'filter', noun: 'files' }],
    sections,
    toc: tocOf(sections),
  };
}

function sourcePage(reference: Reference, file: ShownFile): Page {
  const { source, declarations, url } = file;
  const tokens = highlight(source.text.replace(/\n$/, ''), 'eolian');
  const urlOf = sourceLinker(reference, file);
  const lines = (reference.settings.beta ? tokens : hideBeta(tokens)).map(
    (line, index) => line && withUrls(line, (token) => urlOf(token, index + 1)),
  );
  const path = source.name.split('/');
  const name = (declarations.find(isClass) ?? (declarations.length === 1 ? declarations[0] : undefined))?.name;
  const subject = name && ['The source of ', link(name, reference.names.urlOf({ declaration: name })), ', '];
  return {
    url,
    title: path.at(-1) ?? source.name,
    description: `The source of ${source.name}.`,
    crumbs: [{ text: 'Source', url: URLS.source }, ...path.map((text) => ({ text }))],
    blocks: [paragraph([subject, `${counted(lines.length, 'line')}.`], 'muted'), { kind: 'listing', lines }],
  };
}
