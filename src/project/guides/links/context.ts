import type { Node } from 'mdast';
import type { Diagnostic } from '../../../../eo-loader/source/diagnostic.ts';
import type { SourceFile } from '../../../../eo-loader/source/source-file.ts';
import { withFinalSlash } from '../../../core/urls.ts';
import type { Reference } from '../../project.ts';
import type { Content } from '../content.ts';
import type { Document } from '../document.ts';
import type { PendingPage } from '../pending-page.ts';
import type { ExampleNames } from '../names/code-names.ts';
import type { StaleNames } from '../names/stale.ts';
import type { Entry } from '../navigation.ts';

/** Everything that is needed to resolve a link. */
export interface LinkContext {
  reference: Reference;
  content: Content;
  pending: ReadonlyMap<Document, PendingPage>;
  /** Guides and folders by lower-case path. */
  entries: ReadonlyMap<string, Entry>;
  examples: ExampleNames;
  stale: () => StaleNames;
  /** Finds the closest name for a hint. After many calls it returns nothing, to keep the build quick. */
  suggest: (name: string, candidates: () => Iterable<string>) => string | undefined;
  diagnostics: Diagnostic[];
}

/** The file that a node was written in. For included text, that is not the page's own file. */
export function sourceOf({ content }: LinkContext, current: PendingPage, node: Node): SourceFile {
  return (content.documents.get(node.data?.file ?? '') ?? current.document).source;
}

/** The `--old-site` URL, with a final slash. */
export function oldRootOf({ reference }: LinkContext): string | undefined {
  const { oldSite } = reference.settings;
  return oldSite && withFinalSlash(oldSite);
}

/** Turns a URL on the `--old-site` into a path from its root, which may now be a file in the content folder. */
export function pathOnOldSite(url: string, context: LinkContext): string | undefined {
  const root = oldRootOf(context);
  return root && url.startsWith(root) ? `/${url.slice(root.length)}` : undefined;
}
