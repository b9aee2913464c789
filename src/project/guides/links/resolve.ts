import type { Image, Link, RootContent } from 'mdast';
import { isSafeUrl } from '../../../core/safe-url.ts';
import { baseOf } from '../document.ts';
import { splitAt } from '../dokuwiki/links.ts';
import type { Draft } from '../draft.ts';
import { replaceNodes, text } from '../nodes.ts';
import { faultOfNode, quote, type Fault } from '../report.ts';
import { pathOnOldSite, sourceOf, type LinkContext } from './context.ts';
import { destinationOf, isRemote, unsafe } from './destination.ts';
import { decode } from './paths.ts';

/** Gives each link and image its site URL. What leads nowhere is reported, and becomes text. */
export function resolveLinks(draft: Draft, context: LinkContext): void {
  const report = (node: Link | Image, fault: Fault): void => {
    context.diagnostics.push(faultOfNode(sourceOf(context, draft, node), node, fault));
  };
  replaceNodes(draft.tree, (node): RootContent[] | undefined => {
    if (node.type === 'image') return [resolveImage(node, draft, context, (fault) => report(node, fault))];
    if (node.type !== 'link') return undefined;
    // An image may have become a link, which cannot stand in another.
    replaceNodes(node, (inner) => (inner.type === 'link' ? inner.children : undefined));
    const { url, title, fault } = destinationOf(node, draft, context);
    if (fault) report(node, fault);
    if (url === undefined) return node.children;
    const isEmpty = node.children.length === 0;
    return [
      {
        ...node,
        url,
        children: isEmpty || (node.data?.unlabelled && title) ? [text(title ?? node.url)] : node.children,
      },
    ];
  });
}

function resolveImage(image: Image, draft: Draft, context: LinkContext, report: (fault: Fault) => void): RootContent {
  const { content, reference } = context;
  const url = image.url.trim();
  const isWikiId = image.data?.wiki !== undefined;
  const isElsewhere = !isWikiId && isRemote(url);
  if (isElsewhere && !isSafeUrl(url)) {
    report(unsafe(url));
    return text(image.alt ?? '');
  }
  const path = isElsewhere ? pathOnOldSite(url, context) : url;
  const name = baseOf(decode(url.split(/[?#]/)[0] ?? '').replaceAll(':', '/'));
  const file = sourceOf(context, draft, image).name;
  const found = path && content.media.use(splitAt(path, '#')[0], file, isWikiId, content.mount);
  // A file's name tells more of a figure than no text at all.
  if (found) return { ...image, url: found, alt: image.alt || name.replace(/\.\w+$/, '').replace(/[-_]+/g, ' ') };
  // Pages load nothing from other hosts.
  if (isElsewhere) return { type: 'link', url, title: image.title, children: [text(image.alt || name || url)] };
  const near = context.suggest(name, () => content.media.names().map(baseOf));
  const where = reference.settings.media
    ? 'Put it in the content or media folder.'
    : 'Put it in the content folder, or give --media.';
  report({
    code: 'dead-image',
    message: `There is no image ${quote(url)}`,
    hint: near ? `Did you mean '${near}'?` : where,
  });
  return text(image.alt || name);
}
