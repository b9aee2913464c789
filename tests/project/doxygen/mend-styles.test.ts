import { expect, test } from 'vitest';
import { SourceFile } from '../../../eo-loader/source/source-file.ts';
import { mendStyles } from '../../../src/project/doxygen/mend-styles.ts';
import { parseXml, rawText } from '../../../src/project/doxygen/xml.ts';

test.each([
  ['<bold>a<emphasis>b</bold></emphasis>c', '<bold>a<emphasis>b</emphasis></bold>c'],
  ['<bold>a<sp/>b', '<bold>a<sp/>b</bold>'],
  ['a</bold><ref id="b/">b</ref>', 'a<ref id="b/">b</ref>'],
])('the styles of %s are mended', (written, mended) => {
  expect(mendStyles(`<para>${written}</para>`)).toBe(`<para>${mended}</para>`);
});

test('styles that overlap lose no text, and any other wrong tag is still an error', () => {
  const diagnostics = [];
  const parse = (text) => parseXml(new SourceFile('a.xml', 'a.xml', text), () => false, diagnostics);
  expect(rawText(parse('<para><bold>a<emphasis>b</bold></emphasis>c</para>'))).toBe('abc');
  expect(diagnostics).toEqual([]);
  expect(parse('<para><ref>a</para></ref>')).toBeUndefined();
  expect(diagnostics).toMatchObject([{ code: 'broken-doxygen-xml' }]);
});
