import { expect, test } from 'vitest';
import * as loader from '../../eo-loader/index.ts';
import { folderWith } from '../support/files.ts';

test('exports these, which can never be taken back', () => {
  expect(Object.keys(loader).toSorted()).toEqual(['docToMdast', 'formatDiagnostic', 'load', 'summaryText']);
});

test('gives what can be read beside the errors, which map to text', () => {
  const folder = folderWith({ 'a.eo': 'class Lamp { [[A lamp.]] }', 'b.eo': 'class {', 'c.eo': 'class {' });
  const { api, diagnostics } = loader.load({ sources: [folder] });
  expect(loader.summaryText(api.get('Lamp')?.doc)).toBe('A lamp.');
  expect(diagnostics.map(loader.formatDiagnostic)).toEqual([
    expect.stringContaining('b.eo:1:7: error:'),
    expect.stringContaining('c.eo:1:7: error:'),
  ]);
});

test.each([undefined, 'src', {}, { sources: 'src' }, { sources: [] }, { sources: ['.'], includes: 'lib' }])(
  'says how to call it, given %j',
  (options: any) => {
    expect(() => loader.load(options)).toThrow("as in { sources: ['src'] }");
  },
);
