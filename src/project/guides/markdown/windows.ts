/**
 * remark takes time that grows with the square of its input, so a file is parsed a few kilobytes at a time. The
 * last block of each window may be cut short: the next window starts with it.
 */
import { runInNewContext } from 'node:vm';
import type { Root, RootContent } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { SourceFile } from '../../../../eo-loader/source/source-file.ts';
import { checkDepth, MAX_DEPTH, Refusal, tooComplex, tooDeep } from '../limits.ts';
import { eachNode, positionOf } from '../nodes.ts';
import { startOf } from '../report.ts';

const WINDOW = 4096;
const MAX_PARAGRAPH_MARKS = 5000;
const BLOCK_SECONDS = 10;
const SECONDS_PER_MIB = 10;
const TOO_MANY_MARKERS = new RegExp(`^(?:> ?|[-*+] ){${MAX_DEPTH + 1}}`);
const HINT = 'Split it into shorter paragraphs, lists or files, or put it in a code block.';

const parser = unified().use(remarkParse).use(remarkGfm).freeze();

/** Parses the text from `start` on. */
export function parseInWindows(source: SourceFile, start: number): Root {
  const { text } = source;
  const labels = new Set(Array.from(text.matchAll(/\[([^[\]\n]{1,999})\]:/g), ([, label]) => foldLabel(label)));
  const deadline = cpuSeconds() + BLOCK_SECONDS + (SECONDS_PER_MIB * text.length) / 2 ** 20;
  const children: RootContent[] = [];
  for (let from = start, size = WINDOW; ;) {
    if (cpuSeconds() > deadline) throw tooComplex(from, 'This file has too much markup to read', HINT);
    checkMarkers(text, from);
    const to = Math.min(from + size, text.length);
    const nodes = parseWindow(source, from, to, labels);
    if (size > WINDOW) for (const node of nodes) checkMarks(text, node);
    if (to === text.length) return { type: 'root', children: [...children, ...nodes] };
    const cutLine = text.lastIndexOf('\n', to - 1);
    const last = nodes.findLastIndex((node) => startOf(node) < cutLine);
    const resumed = nodes[last];
    if (resumed && last > 0) {
      for (const node of nodes.slice(0, last)) children.push(node);
      from = text.lastIndexOf('\n', startOf(resumed)) + 1;
      size = WINDOW;
    } else {
      size *= 2;
    }
  }
}

function parseWindow(source: SourceFile, from: number, to: number, labels: ReadonlySet<string>): RootContent[] {
  const written = source.text.slice(from, to);
  const prelude = preludeFor(written, labels);
  const tree = parseInTime(prelude + written, from, written.length > WINDOW);
  tree.children = tree.children.filter((node) => startOf(node) >= prelude.length);
  const shift = from - prelude.length;
  try {
    checkDepth(tree);
  } catch (error) {
    throw error instanceof Refusal ? tooDeep(Math.max(from, error.offset + shift)) : error;
  }
  let outer = positionOf(source, from, to);
  eachNode(tree, (node) => {
    // The links that remark finds in running text have no position of their own.
    const { start, end } = node.position ?? {};
    if (start?.offset === undefined || end?.offset === undefined) node.position = outer;
    else node.position = positionOf(source, start.offset + shift, end.offset + shift);
    if ('children' in node) outer = node.position;
  });
  return tree.children;
}

/** `[label]` is a link only if it is defined, which it may be outside the window. */
function preludeFor(written: string, labels: ReadonlySet<string>): string {
  if (labels.size === 0) return '';
  const used = new Set(Array.from(written.matchAll(/\[([^[\]]{1,999})\]/g), ([, label]) => foldLabel(label)));
  const definitions = [...used].filter((label) => labels.has(label)).map((label) => `[${label}]: x\n\n`);
  return `${definitions.join('')}***\n\n`;
}

function foldLabel(label = ''): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase();
}

function parseInTime(markdown: string, offset: number, isLarge: boolean): Root {
  const parse = (): Root => parser.parse(markdown);
  try {
    // Only a script in a context of its own can be stopped while it runs.
    return isLarge ? (runInNewContext('parse()', { parse }, { timeout: BLOCK_SECONDS * 1000 }) as Root) : parse();
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(offset);
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw tooComplex(offset, 'This block has too much markup to read', HINT);
  }
}

/** Cut short, a line of many list markers would read as a rule. */
function checkMarkers(text: string, from: number): void {
  const lineEnd = text.indexOf('\n', from);
  const line = text.slice(from, lineEnd === -1 ? undefined : lineEnd);
  if (TOO_MANY_MARKERS.test(line) && /[^-*\s]/.test(line)) throw tooDeep(from);
}

function checkMarks(text: string, node: RootContent): void {
  if (node.type !== 'paragraph') return;
  const written = text.slice(startOf(node), node.position?.end.offset);
  if (written.length - written.replace(/[*_~[\]<`]/g, '').length <= MAX_PARAGRAPH_MARKS) return;
  throw tooComplex(startOf(node), `This paragraph has more than ${MAX_PARAGRAPH_MARKS} marks`, HINT);
}

function cpuSeconds(): number {
  return process.cpuUsage().user / 1e6;
}
