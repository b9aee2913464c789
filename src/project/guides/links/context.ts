import type { Node } from 'mdast';
import type { Diagnostic } from '../../../../eo-loader/source/diagnostic.ts';
import type { SourceFile } from '../../../../eo-loader/source/source-file.ts';
import { withFinalSlash } from '../../../core/urls.ts';
import type { Reference } from '../../project.ts';
import type { Content } from '../content.ts';
import type { Document } from '../document.ts';
import type { Draft } from '../draft.ts';
import type { ExampleNames } from '../names/code-names.ts';
import type { StaleNames } from '../names/stale.ts';
import type { Entry } from '../navigation.ts';

/** All that links are resolved against. */
export interface LinkContext {
  reference: Reference;
  content: Content;
  drafts: ReadonlyMap<Document, Draft>;
  /** Guides and folders by lower-case path. */
  entries: ReadonlyMap<string, Entry>;
  examples: ExampleNames;
  stale: () => StaleNames;
  /** The nearest candidate, for as many names as can be tried in a moment. */
  suggest: (name: string, candidates: () => Iterable<string>) => string | undefined;
  diagnostics: Diagnostic[];
}

/** The file that a node was written in, which for included text is not the page's own. */
export function sourceOf({ content }: LinkContext, draft: Draft, node: Node): SourceFile {
  return (content.documents.get(node.data?.file ?? '') ?? draft.document).source;
}

/** The `--old-site` URL, with a final slash. */
export function oldRootOf({ reference }: LinkContext): string | undefined {
  const { oldSite } = reference.settings;
  return oldSite && withFinalSlash(oldSite);
}

/** A URL on the old site as a path from its root, for which the content folder may now have a file. */
export function pathOnOldSite(url: string, context: LinkContext): string | undefined {
  const root = oldRootOf(context);
  return root && url.startsWith(root) ? `/${url.slice(root.length)}` : undefined;
}
