import fc from 'fast-check';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import { blockText } from '../../../eo-loader/docstring/mdast.ts';
import { exportFiles } from '../../../src/render/exports/files.ts';
import { docMarkdown } from '../../../src/render/markdown/docs.ts';
import { code, codeBlock, heading, link, text } from '../../../src/render/markdown/syntax.ts';
import { projectOf, projectWithGuides } from '../../support/projects.ts';

const parser = unified().use(remarkParse).use(remarkGfm);
const filesOf = async (project) =>
  new Map(
    await Promise.all(
      exportFiles(project).map(async ({ url, content }) => [url, (await content()) as string] as const),
    ),
  );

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

describe('a twin', async () => {
  const files = await filesOf(projectOf(SEA));

  test('of a class has its own members in full, and names the inherited', () => {
    const twin = files.get('api/sea/pump/index.md');
    const tide = '[`Sea.Tide`](../../../api/sea/tide/index.md)';
    for (const expected of [
      '# class `Sea.Pump`\n',
      '- Beta, since 1.2\n- C type: `Sea_Pump`\n- C macro: `SEA_PUMP_CLASS`\n- Needs `#define EFL_BETA_API_SUPPORT`\n',
      '- Needs `#define SEA_PUMP_PROTECTED` for protected members\n',
      'see [`rate`](#property-rate) and [`Sea.Tide.high`](../../../api/sea/tide/index.md#field-high).\n',
      '> **Note:** It is loud.\n',
      '- [`Sea.Pump.rate`](#property-rate) (optional): How fast.\n',
      '### property `rate`\n\n```c\nint sea_pump_rate_get(const Eo *obj, Sea_Tide tide);\n',
      `- Setter: Takes a while.\n- \`tide\` (${tide}, key): When.\n- \`litres\` (\`int\`, default \`4\`): Per minute.\n`,
      '- Setter returns (`bool`): Whether it did.\n',
      'ownership passes on, out): One each:\n\n  - low\n  - high\n',
      `SEA_PUMP_EVENT_TIDE_TURNED`,
      `- Payload: ${tide}`,
      'Overrides [`Sea.Tap.drain`](../../../api/sea/tap/index.md#method-drain). Empties it.\n',
      '- From [`Sea.Tap`](../../../api/sea/tap/index.md): methods `shut`; events `dry`\n',
      '- No implementation: `Sea.Tap.shut`\n',
    ]) {
      expect(twin).toContain(expected);
    }
    expect(twin).not.toContain('secret');
  });

  test('of an enum has its values and users', () => {
    const twin = files.get('api/sea/tide/index.md');
    expect(twin).toContain('### field `high`\n\nWet.\n\n- In C: `SEA_TIDE_HIGH` = `1 << 3` = `8`\n');
    expect(twin).toContain('- Taken by: `Sea.Pump.rate`\n- Returned by: `Sea.Pump.log`\n');
  });

  test('of a namespace lists what it holds', () => {
    expect(files.get('api/sea/index.md')).toContain(
      '- [`Sea.Tide`](../../api/sea/tide/index.md): A state of the sea.\n',
    );
  });
});

describe('llms.txt', () => {
  const content = {
    'index.md': '# Welcome\n\nAll about the sea.',
    'work/pumping.md': '# Pumping *hard*\n\nUse `Sea.Tide`.\n\n## Then\n\nRest.',
    'api/Sea.Tide.md': 'The moon does it.',
  };

  test('leads to a twin of each declaration and guide', async () => {
    const files = await filesOf(await projectWithGuides({ 'sea.eot': SEA[2] }, content, { title: 'Sea <1>' }));
    const llms = files.get('llms.txt');
    expect(llms).toMatch(/^# Sea \\<1>\n\n> All about the sea\.\n/);
    expect(llms).toContain('## Sea\n\n- [Sea.Tide](api/sea/tide/index.md): (enum) A state of the sea.\n');
    const urls = nodesOf(llms, 'link').map(({ url }) => url);
    expect(urls).toEqual([
      'guides/index.md',
      'guides/work/pumping/index.md',
      'api/sea/tide/index.md',
      'symbols.json',
      'api.json',
    ]);
    expect(urls.filter((url) => !files.has(url))).toEqual([]);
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
      const markdown = docMarkdown({ project, url: '', root: './' }, doc);
      const isList = doc.blocks.some(({ kind }) => kind !== 'paragraph');
      const allowed = ['root', 'paragraph', 'text', 'inlineCode', 'link', ...(isList ? ['list', 'listItem'] : [])];
      expect(nodesOf(markdown).filter(({ type }) => !allowed.includes(type))).toEqual([]);
      expect(nodesOf(markdown, 'link').filter(({ url }) => url !== './api/s/index.md')).toEqual([]);
      expect(squeezed(toString(parser.parse(markdown)))).toBe(squeezed(doc.blocks.map(blockText).join('')));
    });
  });

  test('in a heading, a link and code', () => {
    holds((written) => {
      fc.pre(written.trim() !== '');
      expect(squeezed(toString(parser.parse(heading(1, text(written)))))).toBe(squeezed(written));
      const [{ url }] = nodesOf(link(text(written), `a/${written}`), 'link');
      expect(decodeURIComponent(url)).toBe(`a/${written}`);
      expect(nodesOf(`a ${code(written)}`, 'inlineCode')).toMatchObject([{ value: written }]);
      expect(nodesOf(codeBlock('c', [written]), 'code')).toMatchObject([{ value: written }]);
    });
  });

  test('without escaping the underscores of a C name', () => {
    expect(text('Call sea_pump_stop() & _wait_')).toBe(String.raw`Call sea_pump_stop() & \_wait\_`);
  });
});
