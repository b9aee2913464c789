import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { visit } from 'unist-util-visit';
import { normalizeText } from '../../../eo-loader/source/decode.ts';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { parseGuide } from '../../../src/project/guides/parse.ts';
import { proseSections } from '../../../src/render/guides/text.ts';
import { printMarkdown } from '../../../src/render/markdown/print.ts';
import { markdownBlocks } from '../../../src/render/markdown/tree.ts';
import { folderWith } from '../../support/files.ts';
import { mutationsOf } from '../../support/mutations.ts';
import { guidesOf } from './support.ts';

const WIKI = `~~Title: T~~
===== A **b** =====
//c// ''Zoo.Base'' [[#a_b|d]] [[https://x.test|{{ p.png?5 |e}}]] @Zoo.Gone ((f)) %%g%%\\\\ h
  * i <code c>
zoo_big_cat_fead();
</code>
    - j
^ k ^^
| ::: | <note tip>l</note> |
++++ m |
> n {{page>b}}
++++
  o
<html><p id="p">q</p></html>
<const>
v = 1
</const>
<columns>%%v%% [[Zoo.Base]] [[Ä & b]]<newcolumn><x>{{
p.png}}</x></columns>`;

const MARKDOWN = `---
title: T
---
# A *b* {#c}
\`Zoo.Base\` [d](#c) ![e](p.png "f") [g][h] @Zoo.Gone[^i] <kbd>j</kbd> ''k'' [[:b]]

> [!NOTE]
> - [ ] l

| m |
|---|
| <a href="b">n</a> |

O
: p

:::tip[t]
!!! note "u"
    [v]({{< ref "b" >}})
:::

\`\`\`c title="q"
zoo_big_cat_fead();
\`\`\`
<details><summary>r</summary>

[h]: https://x.test
[^i]: s`;

const PIECES = [
  ..."\n \n\n ** // '' %% [[ ]] {{ }} (( )) | ^ ::: ++++ == > ` ``` ~~ [ ] ( ) \" \\ # @ 😀 \t".split(' '),
  ...'<note> </note> <code> </code> <html> </html> <table> <td> <textarea> <svg> <template> <a> <!-- --> {{page>a}}'.split(
    ' ',
  ),
  '\n  * ',
  '\n:::note\n',
  '\n??? note\n    ',
  '\n<<<<<<< a\n',
  '<script>evil()</script>',
  '"><img src=x onerror=evil()>',
  '" onclick="evil()',
  '[x](javascript:evil())',
  '[[javascript://%0aevil()|x]]',
];

const RUNS = { seed: 4, numRuns: Number(process.env.EODOC_FUZZ_RUNS ?? 100) };
const TAG = /<\/?([^\s/>]*)((?:"[^"]*"|[^>"])*)>/g;
const TAGS =
  /^(?:a|blockquote|br|code|d[dlt]|del|details|div|em|fig(?:ure|caption)|h[2-6r]|img|input|kbd|li|[ou]l|p|pre|span|strong|su[bp]|summary|t(?:able|body|head|[dhr])|u|[bisq])$/;
const ATTRIBUTES =
  /^(?:alt|aria-label|checked|class|colspan|disabled|height|href|id|open|role|rowspan|src|start|tabindex|title|type|width)$/;

describe.each([
  ['a.txt', WIKI],
  ['a.md', MARKDOWN],
  ['a.md.txt', MARKDOWN],
])('a mutated %s', (name, sample) => {
  const texts = mutationsOf([sample], PIECES).map((text) => normalizeText(text.toWellFormed()));
  const isInside = (source: SourceFile, { line, column }) =>
    line >= 1 && line <= source.lineCount && column >= 1 && column <= Array.from(source.lineText(line)).length + 1;

  it('has every node inside the file', () => {
    fc.assert(
      fc.property(texts, (text) => {
        const source = new SourceFile(name, name, text);
        const points = [];
        visit(parseGuide(source).tree, ({ position }) => void (position && points.push(position.start, position.end)));
        expect(points.filter((point) => !(point.offset >= 0 && point.offset <= text.length))).toEqual([]);
      }),
      RUNS,
    );
  });

  it('is reported inside the file, and becomes no markup but ours', async () => {
    const folder = folderWith({ 'b.txt': 'B', 'p.png': 'x' });
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        writeFileSync(join(folder, name), text);
        const { diagnostics, page, html } = await guidesOf(folder);
        expect(diagnostics.filter((place) => !isInside(new SourceFile(name, name, text), place))).toEqual([]);
        fc.pre(!diagnostics.some(({ code }) => code === 'unreadable-file'));
        printMarkdown(markdownBlocks(page('guides/a/').tree));
        proseSections(page('guides/a/'));
        const tags = [...(await html('guides/a/')).matchAll(TAG)];
        const attributes = tags.flatMap(([, , rest]) => [...rest.matchAll(/([^\s=]+)(?:="([^"]*)")?/g)]);
        const valuesOf = (...keys) => attributes.filter(([, key]) => keys.includes(key)).map(([, , value]) => value);
        expect(tags.map(([, tag]) => tag).filter((tag) => !TAGS.test(tag))).toEqual([]);
        expect(attributes.map(([, key]) => key).filter((key) => !ATTRIBUTES.test(key))).toEqual([]);
        expect(
          valuesOf('href').filter((url) => !/^(?:$|#|https?:|mailto:|\/\/|guides\/|api\/|media\/)/.test(url)),
        ).toEqual([]);
        expect(valuesOf('src').filter((url) => url !== 'media/p.png')).toEqual([]);
        expect(new Set(valuesOf('id')).size).toBe(valuesOf('id').length);
      }),
      RUNS,
    );
  });
});
