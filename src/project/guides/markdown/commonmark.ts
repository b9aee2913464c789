/** Runs remark on a whole file, and stops it early on input that would take it minutes. */
import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified, type Data } from 'unified';
import { checkDepth, MAX_DEPTH, tooComplex, tooDeep } from '../limits.ts';
import { eachNode } from '../nodes.ts';

type Constructs = NonNullable<NonNullable<Data['micromarkExtensions']>[number]['text']>;

const MAX_PARAGRAPH_MARKS = 5000;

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
  const tree = unified().data('micromarkExtensions', [limits]).use(remarkParse).use(remarkGfm).parse(markdown);
  checkDepth(tree);
  // The links that remark finds in plain text, and the text around them, have no position.
  eachNode(tree, (node) => {
    if ('children' in node) for (const child of node.children) child.position ??= node.position;
  });
  return tree;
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
