import type { Image, Link, RootContent } from 'mdast';
import { isSafeUrl } from '../../../core/safe-url.ts';
import { baseOf } from '../document.ts';
import { splitAt } from '../dokuwiki/links.ts';
import { replaceNodes, text } from '../nodes.ts';
import { faultOfNode, quote, type Fault } from '../report.ts';
import { sourceOf, type LinkContext } from './context.ts';
import { destinationOf, isRemote, pathOnOldSite, unsafeUrlFault } from './destination.ts';
import { decode } from './paths.ts';

/** Gives each link and image its site URL. One that leads nowhere is reported, and becomes text. */
export function resolveLinks(context: LinkContext): void {
  replaceNodes(context.current.tree, (node): RootContent[] | undefined => {
    if (node.type === 'image') return [resolveImage(node, context)];
    if (node.type !== 'link') return undefined;
    // A remote image has become a link by now, and links cannot be nested.
    replaceNodes(node, (inner) => (inner.type === 'link' ? inner.children : undefined));
    const { url, title, isName, fault } = destinationOf(node, context);
    if (fault) report(context, node, fault);
    if (url === undefined) return node.children;
    const showsTitle = node.children.length === 0 || (node.data?.unlabelled && title);
    const label = { type: isName ? 'inlineCode' : 'text', value: title ?? node.url } as const;
    return [{ ...node, url, children: showsTitle ? [label] : node.children }];
  });
}

function resolveImage(image: Image, context: LinkContext): RootContent {
  const { content, reference } = context;
  const url = image.url.trim();
  const isWikiId = image.data?.wiki !== undefined;
  const isElsewhere = !isWikiId && isRemote(url);
  if (isElsewhere && !isSafeUrl(url)) {
    report(context, image, unsafeUrlFault(url));
    return text(image.alt ?? '');
  }
  const path = isElsewhere ? pathOnOldSite(url, context) : url;
  const name = baseOf(decode(url.split(/[?#]/)[0] ?? '').replaceAll(':', '/'));
  const file = sourceOf(context, image).name;
  const found = path && content.media.find(splitAt(path, '#')[0], file, isWikiId);
  if (found) {
    const published = context.media.add(found);
    if (published.fault) report(context, image, published.fault);
    // The file's name is better than no alt text at all.
    const alt = image.alt || name.replace(/\.\w+$/, '').replace(/[-_]+/g, ' ');
    return published.url === undefined ? text(alt) : { ...image, url: published.url, alt };
  }
  // Pages load nothing from other hosts, so a remote image becomes a link.
  if (isElsewhere) return { type: 'link', url, title: image.title, children: [text(image.alt || name || url)] };
  const near = context.suggest(name, () => content.media.names().map(baseOf));
  const where = reference.settings.media
    ? 'Put it in the content or media folder.'
    : 'Put it in the content folder, or give --media.';
  const hint = near ? `Did you mean '${near}'?` : where;
  report(context, image, { code: 'dead-image', message: `There is no image ${quote(url)}`, hint });
  return text(image.alt || name);
}

function report(context: LinkContext, node: Link | Image, fault: Fault): void {
  context.diagnostics.push(faultOfNode(sourceOf(context, node), node, fault));
}
