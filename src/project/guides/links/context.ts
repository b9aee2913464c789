import type { Node } from 'mdast';
import type { SourceFile } from '../../../../eo-loader/source/source-file.ts';
import type { Context } from '../context.ts';
import type { Document } from '../document.ts';
import type { ExampleNames } from '../names/code-names.ts';
import type { StaleNames } from '../names/stale.ts';
import type { NavigationNode } from '../navigation.ts';
import type { PendingPage } from '../pending-page.ts';
import type { DoxygenLinks } from './doxygen.ts';
import type { PublishedMedia } from './media.ts';

/** Everything that is needed to resolve the links of the page `current`. */
export interface LinkContext extends Context {
  current: PendingPage;
  pending: ReadonlyMap<Document, PendingPage>;
  /** Guides and folders by lower-case path. */
  entries: ReadonlyMap<string, NavigationNode>;
  examples: ExampleNames;
  stale: () => StaleNames;
  media: PublishedMedia;
  doxygen: DoxygenLinks;
  /** Finds the closest name for a hint. After many calls it returns nothing, to keep the build quick. */
  suggest: (name: string, candidates: () => Iterable<string>) => string | undefined;
}

/** The file that a node was written in. For included text, that is not the page's own file. */
export function sourceOf({ content, current }: LinkContext, node: Node): SourceFile {
  return (content.documents.get(node.data?.file ?? '') ?? current.document).source;
}
