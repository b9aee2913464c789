import { URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { llmsText } from './llms.ts';
import { serializeApi } from './model.ts';
import { serializeSymbols } from './symbols.ts';

/** The files for programs. Each is made only when it is asked for. */
export function exportFiles(project: Project): SiteFile[] {
  return [
    { url: URLS.model, content: () => serializeApi(project) },
    { url: URLS.symbols, content: () => serializeSymbols(project) },
    { url: URLS.llms, content: () => llmsText(project) },
  ];
}
