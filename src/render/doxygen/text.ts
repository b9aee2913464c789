/** Doxygen's text as page data: a copy with its references resolved, its names linked and its code highlighted. */
import type { Code, InlineCode, Link, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { memoize } from '../../core/memoize.ts';
import { schemeOf } from '../../core/safe-url.ts';
import { exampleUrl } from '../../core/urls.ts';
import { urlOfDoxygenLink, urlOfTarget } from '../../project/doxygen/lookup.ts';
import type { Blocks, CApi, CPage } from '../../project/doxygen/types.ts';
import type { Examples } from '../../project/examples/types.ts';
import { findName, namesInCode } from '../../project/guides/names/find.ts';
import { splitText } from '../../project/guides/nodes.ts';
import type { Project } from '../../project/project.ts';
import { highlight } from '../highlight/highlight.ts';
import type { Code as Signature, Doc } from '../page/text.ts';

/** In running text, a name with no underscore or dot may be an English word. */
const NAME_IN_TEXT = /(?<![\w./-])[A-Za-z][A-Za-z0-9]*(?:[._]_*[A-Za-z0-9]+)+(?![\w/])(?:\(\))?/g;
/** Longer code is shown plain, since a highlighter can take minutes over it. */
const MAX_HIGHLIGHTED = 100_000;

export interface TextScope {
  project: Project;
  cApi: CApi;
  page: CPage;
  /** The URL of the page or entry that the text is about. It does not link to itself. */
  url: string;
  /** The names of its parameters, which mean nothing else here. */
  parameters?: readonly string[];
}

export function cDoc(scope: TextScope, blocks: Blocks): Doc | undefined {
  return blocks.length > 0 ? { kind: 'doc', tree: { type: 'root', children: linked(blocks, scope, true) } } : undefined;
}

/** A declaration, in which each type, macro and enum value that has a place is a link. */
export function cDeclaration({ project, url }: TextScope, text: string): Signature {
  const lines = highlight(text, text.length > MAX_HIGHLIGHTED ? '' : 'c-signature', (name) => {
    const found = project.names.byCName(name)?.url;
    return found === url ? undefined : found;
  });
  return { kind: 'code', language: 'c', text, lines };
}

function linked(nodes: readonly RootContent[], scope: TextScope, mayLink: boolean): RootContent[] {
  return nodes.flatMap((node): RootContent | RootContent[] => {
    if (node.type === 'code') return highlighted(node, scope);
    if (node.type === 'link') return mayLink ? resolved(node, scope) : linked(node.children, scope, false);
    if ('children' in node) {
      return { ...node, children: linked(node.children, scope, mayLink && node.type !== 'heading') } as RootContent;
    }
    if (!mayLink) return node;
    if (node.type === 'inlineCode' && node.data?.unlistedFile) return linkedExample(node, scope);
    if (node.type === 'inlineCode') return linkedCode(node, scope) ?? node;
    if (node.type !== 'text' || !/[._]\w/.test(node.value)) return node;
    return splitText(node, NAME_IN_TEXT, ([value]) => linkedCode({ type: 'inlineCode', value }, scope));
  });
}

/** Gives nothing unless the code is a known name. */
function linkedCode(code: InlineCode, scope: TextScope): RootContent | undefined {
  const [name] = namesInCode(code.value);
  if (name === undefined) return undefined;
  if (scope.parameters?.includes(name)) return code;
  const url = /^[a-z]+$/.test(code.value) ? undefined : findName(scope.project, name)?.url;
  return url === undefined ? undefined : url === scope.url ? code : { type: 'link', url, children: [code] };
}

const exampleUrls = memoize(
  ({ published }: Examples) => new Map(Array.from(published, ({ name }) => [fileName(name), exampleUrl(name)])),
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
  const { project, cApi } = scope;
  const refid = link.data?.refid;
  const target = refid === undefined ? undefined : cApi.targets.get(refid);
  const label = toString(link);
  const isName =
    target?.name !== undefined ? label.replace(/^#|\(.*\)$/g, '') === target.name : /^\w+\(\)$/.test(label);
  const children = (
    isName ? [{ type: 'inlineCode', value: label }] : linked(link.children, scope, false)
  ) as PhrasingContent[];
  if (refid !== undefined && !target) return linked(children, scope, true);
  const url = target ? urlOfTarget(target, project.names) : writtenUrl(link.url, scope);
  return url === undefined || url === scope.url ? children : [{ type: 'link', url, title: link.title, children }];
}

/** A relative URL was written for Doxygen's HTML. */
function writtenUrl(url: string, { project, cApi, page }: TextScope): string | undefined {
  if (schemeOf(url) !== undefined || url.startsWith('//')) return url;
  if (url.startsWith('www.')) return `https://${url}`;
  return urlOfDoxygenLink(cApi, url.startsWith('#') ? `${page.refid}.html${url}` : url, project.names);
}

function highlighted(code: Code, { project }: TextScope): Code {
  const language = code.value.length > MAX_HIGHLIGHTED ? '' : (code.lang ?? '');
  const urlOf = /^[ch]$/.test(language) ? (name: string) => project.names.byCName(name)?.url : undefined;
  return { ...code, data: { lines: highlight(code.value, language, urlOf) } };
}
