import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverage } from '../../eo-loader/checks/coverage.ts';
import { RULES } from '../../eo-loader/checks/rules.ts';
import { findSkipped, runChecks } from '../../eo-loader/checks/run.ts';
import { serializeModel } from '../../eo-loader/model/json.ts';
import { membersOf } from '../../eo-loader/model/members.ts';
import { printDeclaration, printMember } from '../../eo-loader/model/print.ts';
import { normalizeText } from '../../eo-loader/source/decode.ts';
import { findFiles } from '../../eo-loader/source/find-files.ts';
import { isEolianFile } from '../../eo-loader/source/find-sources.ts';
import { formatDiagnostic } from '../../eo-loader/source/format-diagnostic.ts';
import { Catalogue } from '../../src/project/catalogue/catalogue.ts';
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
    '\n<<<<<<< a\n',
    '\n=======\n',
    '\n>>>>>>> b\n',
    '\u00a0',
    '😀',
  ];
  fc.assert(
    fc.property(mutationsOf([...EXAMPLES, OLD], pieces), (text) => {
      expect(strayPlaces(normalizeText(text))).toEqual([]);
    }),
    RUNS,
  );
});

const name = fc.constantFrom('A', 'B', 'C', 'A.f', 'B.f', 'constructor', 'Efl.Object');
const joined = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join(' '));
/** Fills each `N` of one of the templates with a name, so that declarations refer to one another in every way. */
const filled = (...templates: string[]) =>
  fc
    .tuple(fc.constantFrom(...templates), fc.array(name, { minLength: 6, maxLength: 6 }))
    .map(([template, names]) => template.replaceAll('N', () => names.pop()!));
const member = filled(
  'f { [[@N @[N] @.f]] params { a: N; } return: const(N) (N) @move; }',
  '@property f @pure_virtual { get { [[@N.get]] } values { v: list<N @owned>; } }',
  'constructor @class { return: error(N); }',
);
const entry = filled('N.f;', 'N.f { get; [[G]] }', '@empty .f;', 'N.f.set;', 'N.constructor; [[C]]');
const head = filled(
  'class N extends N implements N, N composites N',
  'abstract @beta N (N, N)',
  'mixin N requires N extends N',
  'interface N extends N',
);
const declaration = fc.oneof(
  filled('type N: N;', 'struct N { f: N; }', 'enum N { f = N, g }', 'const N: N = N + 1;', 'var N: N;'),
  filled('error N = "e";', 'function N { return: N; };', 'import a; import b; parse c;'),
  fc
    .tuple(
      head,
      joined(member, 2),
      joined(entry, 3),
      filled('events { f: N; } parts { f: N; } constructors { N.f; }', ''),
    )
    .map(([start, members, entries, rest]) => `${start} { methods { ${members} } implements { ${entries} } ${rest} }`),
);

test('on files that refer to one another at random, every check ends, and each finding has a place and a hint', () => {
  const file = joined(declaration, 3);
  const everyRule = { rules: Object.fromEntries(RULES.map(({ code }) => [code, 'warning' as const])) };
  const codes = new Set<string>();
  fc.assert(
    fc.property(fc.record({ 'a.eo': file, 'b.eo': file, 'c.eot': file, 'x/a.eo': file }), (files) => {
      const loaded = loadText({ ...files });
      // Without the loader's diagnostics, the rules also run on files that have errors.
      for (const found of runChecks({ ...loaded, diagnostics: [] }, everyRule)) {
        expect(found.column).toBeLessThanOrEqual(files[found.file].length + 1);
        expect(found.hint).toBeTruthy();
        codes.add(found.code);
      }
      findSkipped(loaded);
      coverage(loaded.api);
      serializeModel(loaded.api.model);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  );
  expect(codes.size).toBeGreaterThan(20);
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
      const html = textHtml(docOf({ names: new Catalogue(api) } as any, doc), './');
      const ours =
        /<\/?(?:p|ul|ol|li|code|div|span|strong|a)(?: (?:class|start|rel)="[\w -]*"| href="(?:\.\/|https?:|ftp:)[^"]*")*>/g;
      expect(html.replace(ours, '')).not.toContain('<');
    }),
    RUNS,
  );
});
