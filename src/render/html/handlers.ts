/** How the nodes of docstrings and guides become HTML, where that differs from what remark does. */
import type { Element, ElementContent } from 'hast';
import type { Blockquote, Code, Heading, List, ListItem, Table, TableRow } from 'mdast';
import { defaultHandlers, type Options } from 'remark-rehype';
import { calloutLabel } from '../../core/callout.ts';
import { memoize } from '../../core/memoize.ts';
import { fileNameOf, type GuideElement } from '../../project/guides/nodes.ts';
import { plainText } from '../../project/guides/outline.ts';
import { highlight } from '../highlight/highlight.ts';
import { codeHtml } from './code.ts';

type State = Parameters<typeof defaultHandlers.root>[0];

export const HANDLERS = { blockquote, code, heading, listItem, table, element: guideElement } as Options['handlers'];

function element(tagName: string, properties: Element['properties'], children: ElementContent[] = []): Element {
  return { type: 'element', tagName, properties, children };
}

function blockquote(state: State, node: Blockquote): Element {
  const kind = node.data?.callout;
  if (kind === undefined) return defaultHandlers.blockquote(state, node);
  const label = element('p', { className: ['callout-label'] }, [
    { type: 'text', value: calloutLabel(kind, node.data?.calloutTitle) },
  ]);
  return element('div', { className: ['callout', `callout-${kind}`] }, state.wrap([label, ...state.all(node)]));
}

function code(state: State, node: Code): Element {
  const root = state.options.file?.data['root'] as string;
  const raw = { type: 'raw', value: codeHtml(node.data?.lines ?? highlight(node.value, ''), root) } as ElementContent;
  const pre = element('pre', { className: ['code'], tabIndex: 0 }, [element('code', {}, [raw])]);
  const name = fileNameOf(node);
  return name ? element('figure', {}, [element('figcaption', {}, [{ type: 'text', value: name }]), pre]) : pre;
}

function heading(state: State, node: Heading): Element {
  const id = node.data?.id;
  const permalink = element('a', { className: ['permalink'], href: `#${id}`, ariaLabel: `Link to ${plainText(node)}` });
  return element(`h${node.depth}`, { id }, id ? [...state.all(node), permalink] : state.all(node));
}

/** The default handler reads the whole list for each item, to see if it is loose; this empty list gives the answer at once. */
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

/** Wraps a wide element in a box that can be scrolled, by keyboard too. */
function scrolling(wide: Element): Element {
  return element('div', { className: ['table-box'], tabIndex: 0, role: 'group', ariaLabel: 'Table' }, [wide]);
}
