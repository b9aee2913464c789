import { serializeModel } from '../../../eo-loader/model/json.ts';
import { markdownUrl, URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { guideMarkdown, referenceMarkdown } from '../markdown/page.ts';
import { llmsText } from './llms.ts';
import { serializeSymbols } from './symbols.ts';

/** The files for programs. Each is made only when it is asked for. */
export function exportFiles(project: Project): SiteFile[] {
  const { api, names, guides } = project;
  const written = guides.pages.filter(({ generated }) => !generated);
  return [
    { url: URLS.model, content: () => serializeModel(api.model) },
    { url: URLS.symbols, content: () => serializeSymbols(project) },
    { url: URLS.llms, content: () => llmsText(project) },
    ...[...names.pages, ['', URLS.reference] as const].map(([name, url]) => ({
      url: markdownUrl(url),
      content: () => referenceMarkdown(project, name, url),
    })),
    ...written.map((guide) => ({ url: markdownUrl(guide.url), content: () => guideMarkdown(guide) })),
  ];
}
