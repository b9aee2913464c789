/** The page of a source file: highlighted, with an anchor for each line and with its names linked. */
import { isClass } from '../../../eo-loader/model/members.ts';
import { counted } from '../../core/words.ts';
import type { Reference } from '../../project/project.ts';
import { highlight, withUrls } from '../highlight/highlight.ts';
import { paragraph } from '../page/blocks.ts';
import { link } from '../page/text.ts';
import type { Page, PageSource } from '../page/types.ts';
import { shownFiles, type ShownFile } from './files.ts';
import { hideBeta } from './hide-beta.ts';
import { sourceLinker } from './links.ts';

export function sourcePages(reference: Reference): PageSource[] {
  return shownFiles(reference).map((file) => ({ url: file.url, load: async () => sourcePage(reference, file) }));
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
    crumbs: ['Source', ...path].map((text) => ({ text })),
    blocks: [paragraph([subject, `${counted(lines.length, 'line')}.`], 'muted'), { kind: 'listing', lines }],
  };
}
