/** llms.txt: a title, a summary, then sections of links to the Markdown twins. */
import { summaryText } from '../../../eo-loader/docstring/mdast.ts';
import type { Declaration } from '../../../eo-loader/model/types.ts';
import { namespaceOf } from '../../core/dotted.ts';
import { markdownUrl, URLS } from '../../core/urls.ts';
import { counted, DECLARATION_WORDS } from '../../core/words.ts';
import { isListed } from '../../project/guides/listed.ts';
import type { Project } from '../../project/project.ts';
import { heading, joinBlocks, link, list, paragraph, quote, section, text, type Blocks } from '../markdown/syntax.ts';

const HOW_TO_READ =
  'Each link leads to the Markdown twin of a page. That of a class has its own members in full, with their C ' +
  'prototypes, and names those that it inherits. To find the page of a C name, look it up in symbols.json.';

export function llmsText(project: Project): string {
  const { settings, api, names, guides } = project;
  const row = (title: string, url: string, notes: string): string =>
    joinBlocks([link(text(title), (settings.site ?? '') + url), text(notes).trim()], ': ');
  const pageRow = (name: string, notes: string): string =>
    row(name || 'Reference', markdownUrl(names.pages.get(name) ?? URLS.reference), notes);
  const byNamespace = Map.groupBy(api.declarations, ({ name }) => namespaceOf(name));
  const namespaceSection = (namespace: string): Blocks => {
    const hasOwnText = guides.additions.has(namespace) && !api.get(namespace);
    const rows = (byNamespace.get(namespace) ?? []).map((each) => pageRow(each.name, notesOn(each)));
    return section(text(namespace || 'Top level'), list([hasOwnText && pageRow(namespace, '(overview)'), rows]));
  };
  const guideRows = guides.pages
    .filter(isListed)
    .map(({ title, url, summary }) => row(title, markdownUrl(url), summary));
  const size = `The reference of a C API that is described in Eolian, with ${counted(api.declarations.length, 'declaration')}.`;
  const blocks = [
    heading(1, text(settings.title)),
    quote(paragraph(text(guides.home?.summary || size))),
    HOW_TO_READ,
    section('Guides', list(guideRows)),
    ['', ...names.namespaces].map(namespaceSection),
    section(
      'Optional',
      list([
        row('symbols.json', URLS.symbols, 'Every declaration and member, with its kind, C names and URL.'),
        row('api.json', URLS.model, 'The whole resolved model.'),
      ]),
    ),
  ];
  return `${joinBlocks(blocks)}\n`;
}

function notesOn({ kind, beta, doc }: Declaration): string {
  return `(${DECLARATION_WORDS[kind].one}${beta ? ', beta' : ''}) ${summaryText(doc)}`;
}
