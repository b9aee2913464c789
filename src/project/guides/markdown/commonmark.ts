/** Runs remark on a whole file, and stops it early on input that would take it minutes. */
import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified, type Data } from 'unified';
import { visit } from 'unist-util-visit';
import { checkDepth, MAX_DEPTH, tooComplex, tooDeep } from '../limits.ts';

type Extension = NonNullable<Data['micromarkExtensions']>[number];
type Constructs = NonNullable<Extension['text']>;

const MAX_PARAGRAPH_MARKS = 5000;
const GFM = unified().use(remarkGfm).freeze().data();

/** These constructs are tried at every word or line, which takes a sixth of the time. Each needs its pattern to match. */
const COSTLY = new Map([
  ['emailAutolink', /[\w+.-]@[\w.-]/],
  ['wwwAutolink', /www\./i],
  ['protocolAutolink', /https?:\/\//i],
  ['table', /[|:][ \t]*-|-[ \t]*[|:]/],
]);

export function parseCommonMark(markdown: string): Root {
  const limits = {
    text: countMarks('*_~[]<', 'paragraph', (count, offset) => {
      const message = `This paragraph has more than ${MAX_PARAGRAPH_MARKS} formatting marks`;
      if (count > MAX_PARAGRAPH_MARKS) throw tooComplex(offset, message, 'Split it up, or put it in a code block.');
    }),
    // micromark looks at a line's first marker twice.
    document: countMarks('>*+-', 'line', (count, offset) => {
      if (count > MAX_DEPTH + 2) throw tooDeep(offset);
    }),
  };
  const tree = unified()
    .data('micromarkExtensions', [limits, gfmFor(markdown)])
    .data('fromMarkdownExtensions', GFM.fromMarkdownExtensions)
    .use(remarkParse)
    .parse(markdown);
  checkDepth(tree);
  // The links that remark finds in plain text, and the text around them, have no position.
  visit(tree, (node) => {
    if ('children' in node) for (const child of node.children) child.position ??= node.position;
  });
  return tree;
}

/** GitHub's extensions, without the costly constructs that cannot match anywhere in this text. */
function gfmFor(markdown: string): Extension {
  const [gfm = {}] = GFM.micromarkExtensions ?? [];
  const unused = new Set([...COSTLY].flatMap(([name, pattern]) => (pattern.test(markdown) ? [] : name)));
  const used = (constructs: Constructs = {}): Constructs => {
    const entries = Object.entries(constructs).map(([code, list = []]) => {
      return [code, [list].flat().filter(({ name = '' }) => !unused.has(name))] as const;
    });
    return Object.fromEntries(entries.filter(([, list]) => list.length > 0));
  };
  return { ...gfm, text: used(gfm.text), flow: used(gfm.flow) };
}

/** Makes a micromark construct that matches nothing, and only counts the marks that the parser meets outside code. */
function countMarks(marks: string, per: 'paragraph' | 'line', check: (count: number, at: number) => void): Constructs {
  let previous: unknown;
  let count = 0;
  const construct: Constructs[string] = {
    tokenize(_effects, _ok, nok) {
      // Each paragraph has a tokenizer of its own.
      const current = per === 'line' ? this.now().line : this;
      count = current === previous ? count + 1 : 1;
      previous = current;
      check(count, this.now().offset);
      return nok;
    },
  };
  return Object.fromEntries(Array.from(marks, (mark) => [mark.charCodeAt(0), construct]));
}
