import type { Element, ElementContent } from 'hast';
import type { Code, Heading, List, ListItem, Root, Table, TableRow } from 'mdast';
import { defaultHandlers } from 'remark-rehype';
import { memoize } from '../../core/memoize.ts';
import { href } from '../../core/urls.ts';
import { apiLanguageOf } from '../../project/guides/names/code-names.ts';
import { findEolianName } from '../../project/guides/names/find.ts';
import { eachNode, type GuideElement } from '../../project/guides/nodes.ts';
import { plainText } from '../../project/guides/outline.ts';
import type { Guide, Prose } from '../../project/guides/types.ts';
import type { Project } from '../../project/project.ts';
import { highlight, loadLanguages } from '../highlight/highlight.ts';
import { element, mdastToHtml, type Handlers, type State } from '../html/to-html.ts';

/** Longer code is shown plain, since a highlighter can take minutes over it. */
const MAX_HIGHLIGHTED = 100_000;

/** A guide, the home text or an addition, for a `<div class="guide">`. */
export async function proseHtml(project: Project, { tree }: Prose, root: string): Promise<string> {
  const languages = new Set<string>();
  eachNode(tree, (node) => node.type === 'code' && node.lang && languages.add(node.lang));
  await loadLanguages([...languages]);
  return render(project, tree, root);
}

/** What stands in a guide's `<h1>`. */
export function titleHtml(project: Project, { title, opening }: Guide, root: string): string {
  return render(
    project,
    {
      type: 'root',
      children: [
        {
          type: 'element',
          tagName: 'span',
          properties: {},
          children: opening?.children ?? [{ type: 'text', value: title }],
        },
      ],
    },
    root,
  );
}

function render(project: Project, tree: Root, root: string): string {
  const code = (_: State, node: Code): Element => codeBlock(project, node, root);
  const handlers = { code, heading, listItem, table, element: guideElement } as Handlers;
  return mdastToHtml(tree, { root, names: project.names, handlers });
}

function codeBlock(project: Project, node: Code, root: string): Element {
  const kind = apiLanguageOf(node);
  const link = (name: string): string | undefined => {
    const symbol = kind === 'c' ? project.names.byCName(name) : findEolianName(project, name);
    return symbol && href(root, symbol.url);
  };
  const value = highlight(node.value, node.value.length > MAX_HIGHLIGHTED ? '' : (node.lang ?? ''), kind && link);
  const pre = element('pre', { className: ['code'], tabIndex: 0 }, [
    element('code', {}, [{ type: 'raw', value } as ElementContent]),
  ]);
  const name = node.data?.fileName ?? /\b(?:title|file)="([^"]+)"/.exec(node.meta ?? '')?.[1];
  return name ? element('figure', {}, [element('figcaption', {}, [{ type: 'text', value: name }]), pre]) : pre;
}

function heading(state: State, node: Heading): Element {
  const id = node.data?.id;
  const permalink = element(
    'a',
    { className: ['permalink'], href: `#${id}`, ariaLabel: `Link to ${plainText(node)}` },
    [],
  );
  return element(`h${node.depth}`, { id }, id ? [...state.all(node), permalink] : state.all(node));
}

/** The default handler reads the whole list for each item, to see if it is loose; this stand-in tells it at once. */
const looseness = memoize(({ spread, children }: List): List => {
  const isLoose = spread || children.some((item) => item.spread ?? item.children.length > 1);
  return { type: 'list', spread: isLoose, children: [] };
});

function listItem(state: State, node: ListItem, parent: List): Element {
  const item = defaultHandlers.listItem(state, node, looseness(parent));
  item.properties['id'] = node.data?.id;
  if (typeof node.checked !== 'boolean') return item;
  const inside = item.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'p' ? child.children : child,
  );
  const box = inside.find((child) => child.type === 'element' && child.tagName === 'input');
  if (box?.type === 'element') box.properties['ariaLabel'] = node.checked ? 'Done' : 'To do';
  return item;
}

function guideElement(state: State, node: GuideElement): Element {
  const made = element(node.tagName, { ...node.properties, id: node.data?.id }, state.all(node));
  return node.tagName === 'table' ? scrolling(made) : made;
}

/** In Markdown the first row is the header; in a wiki any cell can be one. */
function table(state: State, { children, align }: Table): Element {
  const rowOf = (row: TableRow, index: number): Element => {
    const cells = row.children.slice(0, align?.length).map((cell, column) => {
      const { header = index === 0, align: own, colSpan, rowSpan } = cell.data ?? {};
      const side = own ?? align?.[column];
      const properties = { colSpan, rowSpan, className: side ? [`align-${side}`] : undefined };
      return element(header && cell.children.length > 0 ? 'th' : 'td', properties, state.all(cell));
    });
    return element('tr', {}, cells);
  };
  const rows = children.map(rowOf);
  const hasHead = children[0]?.children.every(({ data }) => data?.header !== false && !data?.rowSpan);
  const head = hasHead ? [element('thead', {}, rows.splice(0, 1))] : [];
  return scrolling(element('table', {}, rows.length > 0 ? [...head, element('tbody', {}, rows)] : head));
}

/** The keyboard must be able to scroll it too. */
function scrolling(wide: Element): Element {
  return element('div', { className: ['table-box'], tabIndex: 0, role: 'group', ariaLabel: 'Table' }, [wide]);
}
