import { addTo } from '../../../eo-loader/model/groups.ts';
import { sortDiagnostics, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { closest } from '../../../eo-loader/source/suggest.ts';
import type { Content } from './content.ts';
import type { Context, ReferenceWithHistory } from './context.ts';
import { codeBlocksOf } from './document.ts';
import { preparePages, type PendingPage } from './pending-page.ts';
import { linkApiNames } from './links/api-names.ts';
import type { LinkContext } from './links/context.ts';
import { DoxygenLinks } from './links/doxygen.ts';
import { PublishedMedia } from './links/media.ts';
import { resolveLinks } from './links/resolve.ts';
import { ExampleNames } from './names/code-names.ts';
import { StaleNames } from './names/stale.ts';
import { orderPages, buildFolderTree } from './navigation.ts';
import { withPrefixedIds, headingsOf, plainText, summaryOf } from './outline.ts';
import { placeDocuments } from './placement.ts';
import { isPlumbing } from './plumbing.ts';
import { redirectsOf } from './redirects.ts';
import type { Guide, Guides, Prose } from './types.ts';

export interface LinkedGuides {
  guides: Guides;
  diagnostics: Diagnostic[];
}

/** Each suggestion searches a list of names, so without a limit a file full of dead links could take minutes. */
const MAX_SUGGESTIONS = 2000;

/** Places the guides, and resolves their links against each other and the API. */
export function linkContent(reference: ReferenceWithHistory, content: Content): LinkedGuides {
  const diagnostics: Diagnostic[] = [];
  let staleNames: StaleNames | undefined;
  const stale = (): StaleNames => (staleNames ??= new StaleNames(reference));
  const base: Context = { reference, content, diagnostics };
  const pending = preparePages(placeDocuments(base, stale), base);
  const entries = buildFolderTree([...pending.values()].flatMap(({ entry }) => entry ?? []));
  const examples = new ExampleNames();
  for (const block of [...content.documents.values()].flatMap(codeBlocksOf))
    examples.add(block, (name) => reference.names.pages.has(name));
  let suggestions = 0;
  const suggest: LinkContext['suggest'] = (name, candidates) =>
    suggestions++ < MAX_SUGGESTIONS && name.length <= 300 ? closest(name, candidates()) : undefined;

  const media = new PublishedMedia();
  const doxygen = new DoxygenLinks(base);
  diagnostics.push(...doxygen.unplaced());
  const additions = new Map<string, Prose[]>();
  const mentioned = new Map<Guide, Set<string>>();
  for (const current of pending.values()) {
    const context = { ...base, current, pending, entries, examples, stale, media, doxygen, suggest };
    resolveLinks(context);
    const names = linkApiNames(context);
    const { entry, placement, tree } = current;
    if (entry) mentioned.set(finishGuide(entry.guide, current), names);
    if (entry && isPlumbing(current, content)) entry.guide.unlisted = true;
    if (placement.kind !== 'addition' || tree.children.length === 0) continue;
    addTo(additions, placement.symbol?.owner ?? placement.symbol?.name ?? '', withPrefixedIds({ tree, headings: [] }));
  }

  const root = entries.get('');
  const pages = root ? orderPages(root) : [];
  const mentions = new Map<string, Guide[]>();
  for (const guide of pages) for (const name of mentioned.get(guide) ?? []) addTo(mentions, name, guide);
  const home = root && !root.guide.generated ? withPrefixedIds(root.guide) : undefined;
  return {
    guides: {
      documents: [...content.documents.values()],
      pages,
      home,
      additions,
      mentions,
      media: media.paths,
      redirects: redirectsOf(pending.values(), pages, content),
    },
    diagnostics: sortDiagnostics(diagnostics),
  };
}

/** Sets the fields of a guide that can only be known once its links are resolved. */
function finishGuide(guide: Guide, { document, entry, tree, opening }: PendingPage): Guide {
  tree.children = tree.children.filter((node) => node !== opening);
  if (tree.children[0]?.type === 'thematicBreak') tree.children.shift();
  // A wiki's menu page is one fold for other pages to include. Open it, or its own page would look empty.
  const [only, another] = tree.children;
  const isMenu = document.format === 'dokuwiki' && !another;
  if (isMenu && only?.type === 'element' && only.tagName === 'details') only.properties = { open: true };
  if (opening && plainText(opening)) guide.opening = { id: opening.data?.id, children: opening.children };
  guide.headings = headingsOf(tree);
  guide.summary = document.meta.description ?? summaryOf(tree);
  // An unlisted folder would hide its other pages too.
  if (document.meta.unlisted && entry?.children.length === 0) guide.unlisted = true;
  if (document.meta.draft) guide.draft = true;
  return guide;
}
