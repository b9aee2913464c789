import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { Project, Reference } from '../project.ts';
import type { Content } from './content.ts';

export type ReferenceWithHistory = Reference & Pick<Project, 'history' | 'headerScan'>;

/** What each step of loading the guides works with. */
export interface Context {
  reference: ReferenceWithHistory;
  content: Content;
  diagnostics: Diagnostic[];
}
