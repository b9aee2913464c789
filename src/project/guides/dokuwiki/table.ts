import type { AlignType, PhrasingContent, Table, TableCell, TableRow } from 'mdast';
import { flow, type Page } from './inline.ts';
import type { Line, Span, Token } from './tokens.ts';

interface Cell extends Span {
  header: boolean;
  tokens: Token[];
}

/** Builds a table. An empty cell (`||`) joins the cell on its left, and a cell with `:::` joins the cell above. */
export function table(page: Page, lines: readonly Line[]): Table {
  let above: (TableCell | undefined)[] = [];
  const children = lines.map((line): TableRow => {
    const row: TableRow = page.scanner.place({ type: 'tableRow', children: [] }, line.start, line.end);
    const columns: (TableCell | undefined)[] = [];
    for (const cell of cellsOf(page, line)) {
      const written = page.scanner.text.slice(cell.start, cell.end);
      const [left, upper] = [columns.at(-1), above[columns.length]];
      if (written === '' && left?.data) {
        if (left === row.children.at(-1)) left.data.colSpan = (left.data.colSpan ?? 1) + 1;
        columns.push(left);
      } else if (written.trim() === ':::' && upper?.data) {
        if (upper !== left) upper.data.rowSpan = (upper.data.rowSpan ?? 1) + 1;
        columns.push(upper);
      } else {
        const data = { header: cell.header, align: alignOf(written) };
        const content = written.trim() === ':::' ? [] : contentOf(page, cell);
        const made: TableCell = { type: 'tableCell', children: content, data };
        row.children.push(page.scanner.place(made, cell.start, cell.end));
        columns.push(made);
      }
    }
    above = columns;
    return row;
  });
  return { type: 'table', children };
}

function cellsOf({ scanner }: Page, line: Line): Cell[] {
  const cells: Cell[] = [];
  for (const token of line.tokens) {
    const cell = cells.at(-1);
    if (token.kind === 'bar') cells.push({ header: token.header, tokens: [], start: token.end, end: token.end });
    else if (cell) {
      cell.tokens.push(token);
      cell.end = token.end;
    }
  }
  const last = cells.at(-1);
  return last && scanner.text.slice(last.start, last.end).trim() === '' ? cells.slice(0, -1) : cells;
}

/** A DokuWiki cell can hold blocks such as code. mdast's types do not allow that, hence the cast. */
function contentOf(page: Page, { tokens }: Cell): PhrasingContent[] {
  const blocks = flow(page, tokens);
  return blocks.length === 1 && blocks[0]?.type === 'paragraph' ? blocks[0].children : (blocks as PhrasingContent[]);
}

function alignOf(written: string): AlignType | undefined {
  if (!written.startsWith('  ') || written.trim() === '') return undefined;
  return written.endsWith('  ') ? 'center' : 'right';
}
