import { serializeModel } from '../../../eo-loader/model/json.ts';
import { URLS } from '../../core/urls.ts';
import type { Project, SiteFile } from '../../project/project.ts';
import { llmsText } from './llms.ts';
import { serializeSymbols } from './symbols.ts';

/** The files for programs. Each is made only when it is asked for. */
export function exportFiles(project: Project): SiteFile[] {
  const { api } = project;
  return [
    { url: URLS.model, content: () => serializeModel(api.model) },
    { url: URLS.symbols, content: () => serializeSymbols(project) },
    { url: URLS.llms, content: () => llmsText(project) },
  ];
}
