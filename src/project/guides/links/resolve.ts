import type { Image, Link, RootContent } from 'mdast';
import { isSafeUrl } from '../../../core/safe-url.ts';
import { baseOf } from '../document.ts';
import { splitAt } from '../dokuwiki/links.ts';
import type { PendingPage } from '../pending-page.ts';
import { replaceNodes, text } from '../nodes.ts';
import { faultOfNode, quote, type Fault } from '../report.ts';
import { pathOnOldSite, sourceOf, type LinkContext } from './context.ts';
import { destinationOf, isRemote, unsafeUrlFault } from './destination.ts';
import { decode } from './paths.ts';

/** Gives each link and image its site URL. One that leads nowhere is reported, and becomes text. */
export function resolveLinks(current: PendingPage, context: LinkContext): void {
  const report = (node: Link | Image, fault: Fault): void => {
    context.diagnostics.push(faultOfNode(sourceOf(context, current, node), node, fault));
  };
  replaceNodes(current.tree, (node): RootContent[] | undefined => {
    if (node.type === 'image') return [resolveImage(node, current, context, (fault) => report(node, fault))];
    if (node.type !== 'link') return undefined;
    // A remote image has become a link by now, and links cannot be nested.
    replaceNodes(node, (inner) => (inner.type === 'link' ? inner.children : undefined));
    const { url, title, fault } = destinationOf(node, current, context);
    if (fault) report(node, fault);
    if (url === undefined) return node.children;
    const showsTitle = node.children.length === 0 || (node.data?.unlabelled && title);
    return [{ ...node, url, children: showsTitle ? [text(title ?? node.url)] : node.children }];
  });
}

function resolveImage(
  image: Image,
  current: PendingPage,
  context: LinkContext,
  report: (fault: Fault) => void,
): RootContent {
  const { content, reference } = context;
  const url = image.url.trim();
  const isWikiId = image.data?.wiki !== undefined;
  const isElsewhere = !isWikiId && isRemote(url);
  if (isElsewhere && !isSafeUrl(url)) {
    report(unsafeUrlFault(url));
    return text(image.alt ?? '');
  }
  const path = isElsewhere ? pathOnOldSite(url, context) : url;
  const name = baseOf(decode(url.split(/[?#]/)[0] ?? '').replaceAll(':', '/'));
  const file = sourceOf(context, current, image).name;
  const found = path && content.media.use(splitAt(path, '#')[0], file, isWikiId, content.mount);
  // The file's name is better than no alt text at all.
  if (found) return { ...image, url: found, alt: image.alt || name.replace(/\.\w+$/, '').replace(/[-_]+/g, ' ') };
  // Pages load nothing from other hosts, so a remote image becomes a link.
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
