import fc from 'fast-check';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import { blockText } from '../../../eo-loader/docstring/mdast.ts';
import { hasMarkdown } from '../../../src/core/urls.ts';
import { llmsText } from '../../../src/render/exports/llms.ts';
import { heading } from '../../../src/render/markdown/page.ts';
import { printMarkdown } from '../../../src/render/markdown/print.ts';
import { printSimpleBlock } from '../../../src/render/markdown/simple.ts';
import { textBlocks } from '../../../src/render/markdown/text.ts';
import { markdownBlocks } from '../../../src/render/markdown/tree.ts';
import { docOf } from '../../../src/render/page/docs.ts';
import { code, link } from '../../../src/render/page/text.ts';
import { sitePages } from '../../../src/render/site.ts';
import { textOf } from '../../support/html.ts';
import { htmlAt, markdownAt } from '../../support/pages.ts';
import { projectOf, projectWithGuides } from '../../support/projects.ts';

const parser = unified().use(remarkParse).use(remarkGfm);

async function filesOf(project) {
  const files = new Map([['llms.txt', llmsText(project)]]);
  for (const { url } of sitePages(project)) {
    if (hasMarkdown(url)) files.set(`${url}index.md`, await markdownAt(project, url));
  }
  return files;
}

function nodesOf(markdown: string, type?: string) {
  const nodes: any[] = [];
  visit(parser.parse(markdown), (node) => void ((!type || node.type === type) && nodes.push(node)));
  return nodes;
}

const SEA = [
  `interface Sea.Tap { methods { drain { [[Empties it.\n\nSlowly.]] } shut {} } events { dry: void; } }`,
  `class @beta Sea.Pump implements Sea.Tap {
     [[Moves water; see @.rate and @Sea.Tide.high.

       Note: It is loud.

       @since 1.2]]
     methods {
       @property rate {
         [[How fast.]]
         set @protected { [[Takes a while.]] return: bool; [[Whether it did.]] }
         get {}
         keys { tide: Sea.Tide; [[When.]] }
         values { litres: int (4); [[Per minute.]] }
       }
       log { params { @out lines: list<Sea.Tide> @move; [[One each:\n\n- low\n\n- high]] } }
     }
     events { tide,turned: Sea.Tide; [[The tide turned.]] secret @private: void; }
     constructors { .rate @optional; }
     implements { Sea.Tap.drain; }
   }`,
  'enum Sea.Tide { [[A state of the sea.]] low, high = 1 << 3 [[Wet.]] }',
];

describe('the Markdown version', async () => {
  const files = await filesOf(projectOf(SEA));

  test('of a class has its own members in full, and those that it brings in', () => {
    const markdown = files.get('api/sea/pump/index.md');
    const tide = '[`Sea.Tide`](../../../api/sea/tide/index.md)';
    for (const expected of [
      '# class `Sea.Pump`\n',
      'beta, [since 1.2](../../../since/1.2/), [source](',
      '- In C: type `Sea_Pump`, class macro `SEA_PUMP_CLASS`\n',
      '`#define EFL_BETA_API_SUPPORT` `#define SEA_PUMP_PROTECTED` for protected members\n',
      'see [`rate`](#property-rate) and [`Sea.Tide.high`](../../../api/sea/tide/index.md#field-high).\n',
      '> **Note:**\n>\n> It is loud.\n',
      '- [`rate`](#property-rate) property (optional) `sea_pump_rate_set`: How fast.\n',
      '### property `rate`\n\nget, set, protected set, beta, since 1.2, ',
      '```c\nint sea_pump_rate_get(const Eo *obj, Sea_Tide tide);\n',
      `Types: ${tide}\n`,
      '- set: Takes a while.\n- `tide` (key): When.\n- `litres` (set takes it, get returns it): Per minute. Default: `4`.\n',
      '- set returns: Whether it did.\n',
      '- `lines` (out): One each: Type: `list<Sea.Tide>`. The caller owns it.\n\n  - low\n  - high\n',
      '<a id="event-tide_turned"></a>\n\n### event `tide,turned`\n',
      '- Payload: `const Sea_Tide *` in `event->info`\n',
      '### method `drain`\n\noverridden, from [`Sea.Tap`](../../../api/sea/tap/index.md#method-drain), ',
      '```c\nvoid sea_tap_drain(Eo *obj);\n```\n\nEmpties it.\n\nSlowly.\n',
      '### event `dry`\n\nfrom [`Sea.Tap`](../../../api/sea/tap/index.md#event-dry)\n',
      'a body.\n\n[`Sea.Tap.shut`](../../../api/sea/tap/index.md#method-shut)\n',
    ]) {
      expect(markdown).toContain(expected);
    }
    expect(markdown).not.toContain('secret');
  });

  test('of a subclass names what it inherits, and has the text of an override', async () => {
    const project = projectOf([
      'class A { methods { go { [[Walks.]] } stop {} } events { a,b: bool; a_b: void; } }',
      'class B extends A { [[See @[A.a,b] and @[A.a_b] here.]] implements { A.go; [[Runs.]] } }',
      'class C extends B {}',
    ]);
    expect(await markdownAt(project, 'api/c/')).toContain(
      ': methods `go, stop`; events `a,b, a_b`\n\n  - `go`: Runs. Implemented in [`B`](../../api/b/index.md#method-go).\n',
    );
  });

  test('has an anchor for each link to an event, and the payload as the page has it', async () => {
    const project = projectOf('class A { [[See @[.a,b] and @[.a_b] here.]] events { a,b: bool; a_b: void; } }');
    const markdown = await markdownAt(project, 'api/a/');
    expect(markdown).toContain('See [`a,b`](#event-a_b) and [`a_b`](#event-a_b-2) here.');
    expect(markdown).toContain('<a id="event-a_b"></a>\n\n### event `a,b`\n');
    expect(markdown).toContain('<a id="event-a_b-2"></a>\n\n### event `a_b`\n');
    expect(markdown).toContain('- Payload: `const Eina_Bool *` in `event->info`\n');
  });

  test('of an enum has its values and users', () => {
    const markdown = files.get('api/sea/tide/index.md');
    expect(markdown).toMatch(/### field `high`\n\n\[`SEA_TIDE_HIGH`\]\S+ high = `1 << 3` = `8`, .*\n\nWet\./);
    expect(markdown).toContain('**Taken by** 1:\n\n[`Sea.Pump.rate`]');
  });

  test('has every word that the page has', async () => {
    const html = await htmlAt(projectOf(SEA), 'api/sea/pump/');
    const members = html
      .slice(html.indexOf('<section id="construction"'), html.indexOf('<section id="hierarchy"'))
      .replace(/<section id="members".*?<\/section>/s, '');
    const words = (shown: string) => new Set(shown.match(/\w+/g));
    const onPage = words(textOf(members.replaceAll('<wbr>', '').replaceAll('<', ' <')));
    expect(onPage.size).toBeGreaterThan(80);
    expect(onPage.difference(words(files.get('api/sea/pump/index.md')))).toEqual(new Set(['More']));
  });

  test('of a namespace lists what it holds', () => {
    expect(files.get('api/sea/index.md')).toContain('- [`Tide`](../../api/sea/tide/index.md): A state of the sea.\n');
  });
});

describe('llms.txt', () => {
  const content = {
    'index.md': '# Welcome\n\nAll about the sea.',
    'work/pumping.md': '# Pumping *hard*\n\nUse `Sea.Tide`.\n\n## Then\n\nRest.',
    'api/Sea.Tide.md': 'The moon does it.',
  };

  test('leads to the Markdown version of each declaration and guide', async () => {
    const files = await filesOf(await projectWithGuides({ 'sea.eot': SEA[2] }, content, { title: 'Sea <b>' }));
    const llms = files.get('llms.txt');
    expect(llms).toMatch(/^# Sea \\<b>\n\n> All about the sea\.\n/);
    expect(llms).toContain('## Sea\n\n- [Sea.Tide](api/sea/tide/index.md): (enum) A state of the sea.\n');
    const urls = nodesOf(llms, 'link').map(({ url }) => url);
    expect(urls).toEqual([
      'guides/index.md',
      'guides/work/pumping/index.md',
      'api/sea/tide/index.md',
      'symbols.json',
      'api.json',
    ]);
    expect(urls.filter((url) => !files.has(url))).toEqual(['symbols.json', 'api.json']);
    expect(nodesOf(files.get(urls[1]), 'heading').map((node) => toString(node))).toEqual(['Pumping hard', 'Then']);
    expect(files.get(urls[2])).toMatch(/In the guides: \[Pumping hard\][^]*The moon does it\./);
  });

  test('has absolute links once the site has a URL', async () => {
    const llms = (await filesOf(projectOf([SEA[2]], { settings: { site: 'https://sea.test/d/' } }))).get('llms.txt');
    expect(llms).toContain('(https://sea.test/d/api/sea/tide/index.md)');
  });
});

describe('source text stays text', () => {
  const PIECES = [
    ...'*_`~<>[]()!#&;|\\-+=.:$ a1é',
    '**',
    '```',
    '<b>',
    '&amp;',
    '&#60;',
    '1. ',
    '---',
    '$x',
    '$[',
    '@S',
    '[^1]',
  ];
  const typed = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
  const holds = (check) => fc.assert(fc.property(typed, check), { seed: 3, numRuns: 1500 });
  const squeezed = (shown: string) => shown.replace(/\s+/g, '');

  test('in a docstring', () => {
    holds((written) => {
      fc.pre(!written.includes(']]'));
      const project = projectOf([`struct S; [[ ${written} ]]`]);
      const { doc } = project.api.get('S');
      const markdown = printMarkdown(markdownBlocks(docOf(project, doc)?.tree ?? { type: 'root', children: [] }));
      const isList = doc.blocks.some(({ kind }) => kind !== 'paragraph');
      const allowed = ['root', 'paragraph', 'text', 'inlineCode', 'link', ...(isList ? ['list', 'listItem'] : [])];
      expect(nodesOf(markdown).filter(({ type }) => !allowed.includes(type))).toEqual([]);
      expect(nodesOf(markdown, 'link').filter(({ url }) => url !== 'api/s/')).toEqual([]);
      expect(squeezed(toString(parser.parse(markdown)))).toBe(squeezed(doc.blocks.map(blockText).join('')));
    });
  });

  test('in a heading, a link and code', () => {
    holds((written) => {
      fc.pre(written.trim() !== '');
      expect(squeezed(toString(parser.parse(printMarkdown(heading(1, written)))))).toBe(squeezed(written));
      const [{ url, children }] = nodesOf(printMarkdown(textBlocks(['!', link(written, `a/${written}`)])), 'link');
      expect([url, squeezed(toString(children))]).toEqual([`a/${written}`, squeezed(written)]);
      const spans = nodesOf(printMarkdown(textBlocks(['a ', code(written), code('b')])), 'inlineCode');
      expect(spans.map(({ value }) => squeezed(value))).toEqual([squeezed(written), 'b']);
    });
  });

  test('in each block that the quick printer takes', () => {
    const word = typed.filter((value) => value !== '');
    const leaf = fc.record({ type: fc.constantFrom('text', 'inlineCode'), value: word });
    const around = (type: string, child, more = {}) =>
      fc.array(child, { minLength: 1, maxLength: 3 }).map((children) => ({ type, children, ...more }));
    const label = fc.record({ type: fc.constant('text'), value: fc.constantFrom('Note', 'Note:', ' a') });
    const phrase = fc.oneof(leaf, around('link', leaf, { url: 'a/#b' }), around('strong', label));
    const paragraph = around('paragraph', phrase);
    const fenced = word.map((value) => ({ type: 'code', lang: 'c', value: `${value}\n\n  ${value}` }));
    const item = fc
      .tuple(paragraph, fc.oneof(paragraph, fenced))
      .map((children) => ({ type: 'listItem', spread: true, children }));
    const block = fc.oneof(
      paragraph,
      fenced,
      around('heading', phrase, { depth: 2 }),
      around('blockquote', paragraph),
      around('list', item, { spread: false }),
    );
    const shape = ({ type, value, children }) => {
      if (type === 'text') return squeezed(value);
      return `${type}{${children ? children.map(shape).join('') : value}}`;
    };
    const readsBack = (node) => {
      const markdown = printSimpleBlock(node, (url) => url);
      fc.pre(markdown !== undefined);
      expect(shape(parser.parse(markdown))).toBe(`root{${shape(node)}}`);
    };
    fc.assert(fc.property(block, readsBack), { seed: 3, numRuns: 200 });
  });

  test('without escaping the underscores of a C name', () => {
    expect(printMarkdown(textBlocks('Call sea_pump_stop() & _wait_'))).toBe('Call sea_pump_stop() & \\_wait\\_\n');
  });
});
