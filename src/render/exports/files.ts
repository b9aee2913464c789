import { serializeModel } from '../../../eo-loader/model/json.ts';
import { hasMarkdown, markdownUrl, URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { pageMarkdown } from '../markdown/page.ts';
import { sitePages } from '../site.ts';
import { llmsText } from './llms.ts';
import { serializeSymbols } from './symbols.ts';

/** The files for programs. Each is made only when it is asked for. */
export function exportFiles(project: Project): SiteFile[] {
  const { api } = project;
  return [
    { url: URLS.model, content: () => serializeModel(api.model) },
    { url: URLS.symbols, content: () => serializeSymbols(project) },
    { url: URLS.llms, content: () => llmsText(project) },
    ...sitePages(project)
      .filter(({ url }) => hasMarkdown(url))
      .map(({ url, load }) => ({ url: markdownUrl(url), content: async () => pageMarkdown(await load()) })),
  ];
}
