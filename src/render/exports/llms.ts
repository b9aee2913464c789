/** llms.txt: a title, a summary, then sections of links to the Markdown versions of the pages. */
import type { BlockContent } from 'mdast';
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { namespaceOf } from '../../core/dotted.ts';
import { markdownUrl, URLS } from '../../core/urls.ts';
import { counted, DECLARATION_WORDS } from '../../core/words.ts';
import { isListed } from '../../project/guides/listed.ts';
import { text } from '../../project/guides/nodes.ts';
import type { Project } from '../../project/project.ts';
import { heading, list } from '../markdown/page.ts';
import { printMarkdown } from '../markdown/print.ts';
import { phrasingOf, textBlocks } from '../markdown/text.ts';

const HOW_TO_READ =
  'Each link leads to the Markdown version of a page. That of a class has its own members in full, with their C ' +
  'prototypes, and names those that it inherits. To find the page of a C name, look it up in symbols.json.';

export function llmsText({ settings, api, names, guides }: Project): string {
  const pageRow = (name: string, notes: string): BlockContent[] =>
    row(name || 'Reference', markdownUrl(names.pages.get(name) ?? URLS.reference), notes);
  const byNamespace = Map.groupBy(api.declarations, ({ name }) => namespaceOf(name));
  const namespaceSection = (namespace: string): BlockContent[] => {
    const overview = guides.additions.has(namespace) && !api.get(namespace) ? [pageRow(namespace, '(overview)')] : [];
    const rows = (byNamespace.get(namespace) ?? []).map((each) => pageRow(each.name, notesOn(each)));
    return section(namespace || 'Top level', [...overview, ...rows]);
  };
  const guideRows = guides.pages
    .filter(isListed)
    .map(({ title, url, summary }) => row(title, markdownUrl(url), summary));
  const cRows = names.topics.map(({ title, url, kind, summary }) =>
    row(title, markdownUrl(url), `(${kind}) ${summary}`),
  );
  const size =
    names.hasC && api.declarations.length === 0
      ? `The reference of a C API, with ${counted(names.c.length, 'name')}.`
      : `The reference of a C API that is described in Eolian, with ${counted(api.declarations.length, 'declaration')}.`;
  const blocks: BlockContent[] = [
    ...heading(1, settings.title),
    { type: 'blockquote', children: textBlocks(guides.home?.summary || size) },
    ...textBlocks(HOW_TO_READ),
    ...section('Guides', guideRows),
    ...['', ...names.namespaces].flatMap(namespaceSection),
    ...section('Hand-written C API', cRows),
    ...section('Optional', [
      row('symbols.json', URLS.symbols, 'Every declaration and member, with its kind, C names and URL.'),
      row('api.json', URLS.model, 'The whole resolved model.'),
    ]),
  ];
  return printMarkdown(blocks, (url) => (settings.site ?? '') + url);
}

function section(title: string, rows: BlockContent[][]): BlockContent[] {
  return rows.length > 0 ? [...heading(2, title), ...list(rows)] : [];
}

function row(title: string, url: string, notes: string): BlockContent[] {
  const rest = phrasingOf(notes.trim() && `: ${notes.trim()}`);
  return [{ type: 'paragraph', children: [{ type: 'link', url, children: [text(title)] }, ...rest] }];
}

function notesOn({ kind, beta, doc }: Declaration): string {
  return `(${DECLARATION_WORDS[kind].one}${beta ? ', beta' : ''}) ${summaryText(doc)}`;
}
