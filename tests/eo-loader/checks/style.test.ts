import { expect, test } from 'vitest';
import { checkText, findingsIn } from '../../support/checks.ts';

const styleOf = (body: string) => findingsIn(`class @beta A { ${body} }`, { style: true });
const ofDoc = (text: string) => styleOf(`[[A lamp.\n\n${text}]]`);
const ofMethod = (method: string) => styleOf(`methods { ${method} }`);

test('style is checked only when asked for', () => {
  expect(findingsIn('class @beta A { [[a lamp]] }')).toEqual([]);
  expect(findingsIn('class @beta A { [[a lamp]] }', { rules: { 'style-capital': 'error' } })).toEqual([
    'style-capital: a',
  ]);
});

test.each([
  ['it glows.', ['style-capital: it']],
  ['It glows. éclat follows.', ['style-capital: éclat']],
  ['Note: it is hot.', ['style-capital: it']],
  ['It glows', ['style-full-stop: glows']],
  ['See @A', ['style-full-stop: @A']],
  ['It is $[1.] ', ['style-full-stop: $[1.]']],
  ['It is **very hot**.', ['style-markup: **very']],
  ['See [the list](http://x.org) ~~now~~.', ['style-markup: [the', 'style-markup: ~~now~~.']],
  ['Call `dim()` first.', ['style-markup: `dim()`']],
  ['It is <b>hot</b>, and<br>bright.', ['style-markup: <b>hot</b>,', 'style-markup: and<br>bright.']],
  ['It has these:', ['style-full-stop: these:']],
])('%s', (text, findings) => {
  expect(ofDoc(text)).toEqual(findings);
});

test.each([
  'Some, e.g. this one, i.e. that, etc. and so on... are bright.',
  'It says "Done." and stops at 1. or later!',
  '$true if lit. lamp_on() and x86 and iOS keep their case.',
  'It is lit (or not.)',
  'The hour. [0-23]',
  'See https://example.org/lamps',
  'It has\n- a bulb\n- a switch',
  'For example:\n\nlevel = 3\n\nwhich dims it.',
  'lamp_dim(lamp, 3);',
  'It takes char **argv and char **envp, or 2**8 or 2**9.',
  'Use $[<b>x</b>] or $[`a`], if a < b and b > c, as in list<int>.',
])('leaves alone: %s', (text) => {
  expect(ofDoc(text)).toEqual([]);
});

test('places are true, though the text is re-flowed and unescaped', () => {
  const text = 'class @beta A { [[A lamp.\n\n\tIt costs \\$3 😀   or\n\t   \\@home so. then $it ends]] }';
  expect(checkText(text, { style: true }).map(({ line, column }) => [line, column])).toEqual([
    [4, 16],
    [4, 25],
  ]);
});

test('lines are under 120 characters', () => {
  const lines = ['é😀'.repeat(58) + '.', 'x'.repeat(118), `  ${'x'.repeat(117)}`].map((text) => `//${text}`);
  const found = checkText(['class A {}', ...lines].join('\n'), { style: true });
  expect(found.map(({ code, line, column, message }) => [code, line, column, message])).toEqual([
    ['style-line-length', 3, 120, 'The line has 120 characters'],
    ['style-line-length', 4, 120, 'The line has 121 characters'],
  ]);
});

test('a summary is one sentence', () => {
  expect(styleOf('[[A lamp of 40. It glows. It hums.]]')).toEqual(['style-summary: It']);
  expect(styleOf("[[A lamp, e.g. Edison's.\n\nIt glows. It hums.]]")).toEqual([]);
  expect(ofMethod('f { params { p: int; [[A level. It is low.]] } }')).toEqual([]);
});

test('a property is documented as a whole', () => {
  expect(ofMethod('@property p { [[]] get { [[Gets it.]] } }')).toEqual(['style-property-doc: p']);
  expect(ofMethod('@property p { [[The level.]] get { [[Is cached.]] } } @property q {}')).toEqual([]);
});

test.each([
  ['Destroy it.', 'Destroy'],
  ['This destroys it.', 'This'],
  ['Process it.', 'Process'],
  ['Focus it.', 'Focus'],
  ['Apply filters.', 'Apply'],
  ['Destroys it.', undefined],
  ['Slowly dims it.', undefined],
  ['Shows/hides it.', undefined],
])('a method starts with a verb: %s', (doc, word) => {
  expect(ofMethod(`f { [[${doc}]] }`)).toEqual(word ? [`style-method-verb: ${word}`] : []);
});

test.each([
  ['is_lit { [[Tells the state.]] return: bool; }', 'Tells'],
  ['lit { [[Check whether it is lit.]] return: bool; }', 'Check'],
  ['lit @const { [[The state.]] return: bool; }', 'The'],
  ['is_lit { [[Returns $true if it is lit.]] return: bool; }', undefined],
  ['light { [[Lights it.]] return: bool; }', undefined],
  ['save @const { [[Saves it.]] return: bool; [[$true on success.]] }', undefined],
])('a Boolean query: %s', (method, word) => {
  expect(ofMethod(method)).toEqual(word ? [`style-boolean-query: ${word}`] : []);
});

test('a $name that is nearly a parameter', () => {
  const method =
    'f { [[Sets $levle, $level, $levels, $x, $null, $other.]]\n params { level: int; [[Not $Level.]] y: int; } } levels {}';
  expect(ofMethod(method)).toEqual(['style-parameter-name: $levle', 'style-parameter-name: $Level']);
});

test('among thousands of parameters, a $name with one typo is still found', () => {
  const many = Array.from({ length: 3000 }, (_, n) => `p_${n}: int; [[Not $other_thing_${n}.]]`).join('\n');
  const method = `f { [[Sets $levle, $leel, $levels, $lavel, $Level, $level.]]\n params { level: int; ${many} } }`;
  const typos = ['$levle', '$leel', '$levels', '$lavel', '$Level'];
  expect(ofMethod(method)).toEqual(typos.map((typo) => `style-parameter-name: ${typo}`));
});

test.each(['$true', '$false', '$[false]'])('a Boolean query may start with "Returns %s if"', (value) => {
  expect(ofMethod(`is_lit { [[Returns ${value} if it is dark.]] return: bool; }`)).toEqual([]);
});
