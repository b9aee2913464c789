import type { Node } from 'mdast';
import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { SourceFile } from '../../../eo-loader/source/source-file.ts';
import type { Project, Reference } from '../project.ts';
import type { Content } from './content.ts';
import type { Document } from './document.ts';
import type { PublishedMedia } from './links/media.ts';
import type { ExampleNames } from './names/code-names.ts';
import type { StaleNames } from './names/stale.ts';
import type { Entry } from './navigation.ts';
import type { PendingPage } from './pending-page.ts';

export type ReferenceWithHistory = Reference & Pick<Project, 'history'>;

/** What each step of loading the guides works with. */
export interface Context {
  reference: ReferenceWithHistory;
  content: Content;
  stale: () => StaleNames;
  diagnostics: Diagnostic[];
}

/** Everything that is needed to resolve the links of the page `current`. */
export interface LinkContext extends Context {
  current: PendingPage;
  pending: ReadonlyMap<Document, PendingPage>;
  /** Guides and folders by lower-case path. */
  entries: ReadonlyMap<string, Entry>;
  examples: ExampleNames;
  media: PublishedMedia;
  /** Finds the closest name for a hint. After many calls it returns nothing, to keep the build quick. */
  suggest: (name: string, candidates: () => Iterable<string>) => string | undefined;
}

/** The file that a node was written in. For included text, that is not the page's own file. */
export function sourceOf({ content, current }: LinkContext, node: Node): SourceFile {
  return (content.documents.get(node.data?.file ?? '') ?? current.document).source;
}
