import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serializeModel } from '../../eo-loader/model/json.ts';
import { membersOf } from '../../eo-loader/model/members.ts';
import { printDeclaration, printMember } from '../../eo-loader/model/print.ts';
import { normalizeText } from '../../eo-loader/source/decode.ts';
import { findFiles } from '../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../eo-loader/source/find-sources.ts';
import { formatDiagnostic } from '../../eo-loader/source/format-diagnostic.ts';
import { Names } from '../../src/project/names/names.ts';
import { textHtml } from '../../src/render/html/text.ts';
import { docOf } from '../../src/render/page/docs.ts';
import { loadText } from '../support/eolian.ts';
import { ROOT } from '../support/files.ts';
import { mutationsOf } from '../support/mutations.ts';

const RUNS = { seed: 1226, numRuns: Number(process.env.EODOC_FUZZ_RUNS ?? 600) };
const EXAMPLES = findFiles(join(ROOT, 'content/api'), isEolianFile, []).map(({ path }) => readFileSync(path, 'utf8'));
const OLD = 'class A (B) { eo_prefix: a; methods { f @class { return: free(own(list<char*>), g); } } events { e; } }';

/** Loads the text, and gives each place in the model or a diagnostic that is not inside the file. */
function strayPlaces(text) {
  const { api, diagnostics } = loadText(text);
  const lengths = text.split('\n').map((line) => Array.from(line).length);
  const places = [...diagnostics];
  JSON.parse(serializeModel(api.model), (_, value) => (value?.column === undefined ? value : places.push(value)));
  for (const diagnostic of diagnostics) formatDiagnostic(diagnostic);
  for (const each of api.declarations) {
    printDeclaration(each);
    for (const member of membersOf(each)) printMember(member, each);
  }
  return places.filter(({ line, column }) => !(column >= 1 && column <= lengths[line - 1] + 1));
}

test('on mutated Eolian nothing throws, and every place is inside the file', () => {
  const pieces = [
    ...'{}()<>;:,.=*"\'\\\n@',
    '[[',
    ']]',
    '/*',
    'class ',
    ' extends ',
    'list<',
    '@move',
    '1/0',
    '__proto__',
    '😀',
  ];
  fc.assert(
    fc.property(mutationsOf([...EXAMPLES, OLD], pieces), (text) => {
      expect(strayPlaces(normalizeText(text))).toEqual([]);
    }),
    RUNS,
  );
});

test('on mutated docs every place is inside the file, and no text becomes markup', () => {
  const sample =
    'Sum of $a and $[b + c].\n\n  Note: see @C, @.f or @[.e,f] at https://example.org/x.\n\n - one\n - two\n\n@since 1.2';
  const pieces = [
    ...'@$[]\\\n"<>&',
    '\n\n',
    '- ',
    '1. ',
    '<script>',
    '<img src=x>',
    '" onclick="',
    'javascript:',
    'http://',
    '**',
    '😀',
  ];
  fc.assert(
    fc.property(mutationsOf([sample], pieces), (body) => {
      const text = normalizeText(`class C { [[${body} ]] methods { f {} } events { e,f: void; } }`);
      expect(strayPlaces(text)).toEqual([]);
      const { api } = loadText(text);
      const { doc } = api.get('C');
      const html = textHtml(docOf({ names: new Names(api) } as any, doc), './');
      const ours =
        /<\/?(?:p|ul|ol|li|code|div|span|strong|a)(?: (?:class|start|rel)="[\w -]*"| href="(?:\.\/|https?:|ftp:)[^"]*")*>/g;
      expect(html.replace(ours, '')).not.toContain('<');
    }),
    RUNS,
  );
});
