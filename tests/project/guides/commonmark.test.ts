import { tests as examples } from 'commonmark-spec';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { expect, it } from 'vitest';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { parseMarkdown } from '../../../src/project/guides/markdown/parse.ts';

const remark = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeStringify, { allowDangerousHtml: true });
const htmlOf = (tree) => remark.stringify(remark.runSync(tree));

// The code block has what looks like the examples' definitions, and like the markers of boxes.
const BEFORE = '```\n[foo]: /code\nitems[i]: 1\n:::note\n!!! note\n```\n\n';

const GITHUB = [
  'a | b\n- | -\n*c* | d',
  'a\n:-\nb',
  '> a\n> -:',
  '| a |\n|\t-\t|',
  'a_b_@c.test *d*+e@f.test',
  'WWW.a.test/*b* c*',
  'HTTP://a.test/*b* c*',
  'a&#64;b.test ~~c~~[^d]\n\n[^d]: e\n\n- [x] f',
].map((markdown) => ({ markdown }));

it("reads every CommonMark example, and GitHub's extensions, as remark alone does", () => {
  const differing = [...examples, ...GITHUB].filter(({ markdown }) => {
    const text = BEFORE + markdown.replaceAll('→', '\t');
    const tree = parseMarkdown({
      source: new SourceFile('a.md', 'a.md', text),
      format: 'markdown',
      meta: {},
      diagnostics: [],
    });
    return htmlOf(tree) !== htmlOf(remark.parse(text));
  });
  expect(examples.length).toBeGreaterThan(600);
  expect(differing.map(({ markdown }) => markdown)).toEqual([]);
});
