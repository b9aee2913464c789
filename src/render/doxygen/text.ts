/** Doxygen's text as page data: a copy with its references resolved, its names linked and its code highlighted. */
import type { InlineCode, Link, PhrasingContent, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { memoize } from '../../core/memoize.ts';
import { schemeOf } from '../../core/safe-url.ts';
import { urlOfDoxygenLink, urlOfTarget } from '../../project/doxygen/lookup.ts';
import type { Blocks, CPage } from '../../project/doxygen/types.ts';
import type { Examples } from '../../project/examples/types.ts';
import { linkNames, type Linker } from '../../project/catalogue/link-names.ts';
import { findRemovedName } from '../../project/guides/names/removed.ts';
import type { Project } from '../../project/project.ts';
import { codeShower, MAX_HIGHLIGHTED } from '../guides/prose.ts';
import { highlight } from '../highlight/highlight.ts';
import type { Code as Signature, Doc } from '../page/text.ts';

export interface TextScope {
  project: Project;
  page: CPage;
  /** The URL of the page or entry that the text is about. It does not link to itself. */
  url: string;
  /** The names of its parameters, which mean nothing else here. */
  parameters?: readonly string[];
}

export function cDoc(scope: TextScope, blocks: Blocks): Doc | undefined {
  if (blocks.length === 0) return undefined;
  const tree: Root = { type: 'root', children: copied(blocks, scope, true) };
  const { names, api } = scope.project;
  const urlOf = ({ url }: { url: string }): string | undefined => (url === scope.url ? undefined : url);
  const findRemoved: Linker['findRemoved'] = (name) => findRemovedName(scope.project, name);
  linkNames(tree, { names, api, eolianNames: 'unmarked', urlOf, findRemoved, localNames: scope.parameters });
  return { kind: 'doc', tree };
}

/** A declaration, in which each type, macro and enum value that has a place is a link. */
export function cDeclaration({ project, url }: TextScope, text: string): Signature {
  const lines = highlight(text, text.length > MAX_HIGHLIGHTED ? '' : 'c-signature', (name) => {
    const found = project.names.byCName(name)?.url;
    return found === url ? undefined : found;
  });
  return { kind: 'code', language: 'c', text, lines };
}

function copied(nodes: readonly RootContent[], scope: TextScope, mayLink: boolean): RootContent[] {
  return nodes.flatMap((node): RootContent | RootContent[] => {
    if (node.type === 'code') return codeShower(scope.project, [node])(node);
    if (node.type === 'link') return mayLink ? resolved(node, scope) : copied(node.children, scope, false);
    if ('children' in node) {
      return { ...node, children: copied(node.children, scope, mayLink && node.type !== 'heading') } as RootContent;
    }
    return mayLink && node.type === 'inlineCode' && node.data?.unlistedFile ? linkedExample(node, scope) : node;
  });
}

const exampleUrls = memoize(
  ({ published }: Examples) => new Map(Array.from(published, ({ name, url }) => [fileName(name), url])),
);

function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A file that Doxygen did not find may be among the programs of `--examples`. */
function linkedExample(file: InlineCode, { project: { examples } }: TextScope): RootContent {
  const url = examples && exampleUrls(examples).get(fileName(file.value));
  return url === undefined ? file : { type: 'link', url, children: [file] };
}

/** A link to something that has no place on this site keeps only its text. */
function resolved(link: Link, scope: TextScope): RootContent[] {
  const { project } = scope;
  const refid = link.data?.refid;
  const target = refid === undefined ? undefined : project.cApi?.targets.get(refid);
  const label = toString(link);
  const isName =
    target?.name !== undefined ? label.replace(/^#|\(.*\)$/g, '') === target.name : /^\w+\(\)$/.test(label);
  const children = (
    isName ? [{ type: 'inlineCode', value: label }] : copied(link.children, scope, false)
  ) as PhrasingContent[];
  if (refid !== undefined && !target) return children;
  const url = target ? urlOfTarget(target, project.names) : writtenUrl(link.url, scope);
  return url === undefined || url === scope.url ? children : [{ type: 'link', url, title: link.title, children }];
}

/** A relative URL was written for Doxygen's HTML. */
function writtenUrl(url: string, { project, page }: TextScope): string | undefined {
  if (schemeOf(url) !== undefined || url.startsWith('//')) return url;
  if (url.startsWith('www.')) return `https://${url}`;
  return urlOfDoxygenLink(project, url.startsWith('#') ? `${page.refid}.html${url}` : url);
}
