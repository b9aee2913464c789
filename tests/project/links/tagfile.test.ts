import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTagfile } from '../../../src/project/links/tagfile.ts';
import { folderWith } from '../../support/files.ts';
import { mutationsOf } from '../../support/mutations.ts';

function read(xml?: string) {
  const diagnostics = [];
  const file = join(folderWith(xml === undefined ? {} : { 'c.tag': xml }), 'c.tag');
  return { symbols: readTagfile({ file, url: 'https://c.test/doc' }, diagnostics), diagnostics };
}

const member = (kind, name, file = 'g.html') =>
  `<member kind="${kind}"><name>${name}</name><anchorfile>${file}</anchorfile><anchor>01</anchor></member>`;

it("reads each C name once, but no struct's fields", () => {
  const { symbols, diagnostics } = read(`\ufeff<?xml version="1.0"?><tagfile>
    <compound kind="struct"><name>_Job</name><filename>struct__Job</filename>${member('variable', 'data')}</compound>
    <compound kind="group"><name>Jobs</name>${member('function', 'job_run')}${member('define', 'JOB_MAX')}${member('enumeration', '@0')}</compound>
    <compound kind="file"><name>job.h</name>${member('function', 'job_run', 'f.html')}</compound></tagfile>`);
  expect(diagnostics).toEqual([]);
  expect(symbols.map(({ name, kind, url, origin }) => `${name} ${kind} ${url} ${origin}`)).toEqual([
    '_Job c-type https://c.test/doc/struct__Job.html linked',
    'job_run c-function https://c.test/doc/g.html#01 linked',
    'JOB_MAX c-macro https://c.test/doc/g.html#01 linked',
  ]);
});

it.each([
  [undefined, 'does not exist'],
  ['<tagfile>\n<compound></tagfile>', 'not XML at line 2'],
  ['<html></html>', 'no <tagfile>'],
])('refuses %j', (xml, cause) => {
  expect(read(xml)).toMatchObject({
    symbols: [],
    diagnostics: [{ code: 'bad-tagfile', message: expect.stringContaining(cause) }],
  });
});

it.each([
  ['struct_job.php', 'g.php', '.php'],
  ['struct_job', 'g.php', '.php'],
  ['struct_job.xhtml', 'g.xhtml', '.xhtml'],
  ['struct_job', 'g', '.html'],
])('links %s and %s with the extension %s', (struct, group, extension) => {
  const { symbols } = read(`<tagfile><compound kind="struct"><name>job</name><filename>${struct}</filename></compound>
    <compound kind="group"><title>A&nbsp;b\x0c</title>${member('function', 'job_run', group)}</compound></tagfile>`);
  expect(symbols.map(({ url }) => url)).toEqual([
    `https://c.test/doc/struct_job${extension}`,
    `https://c.test/doc/g${extension}#01`,
  ]);
});

it('gives links to the one site, or one error, for any mutation of a tag file', () => {
  const sample = `<?xml version="1.0"?>\n<tagfile><compound kind="file"><filename>f</filename>\n${member('function', 'a_b')}</compound></tagfile>`;
  const pieces = [
    '<member>',
    '</member>',
    '<compound>',
    '<name/>',
    '<![CDATA[',
    '&#0;',
    '&x;',
    '<!DOCTYPE a [',
    '"',
    '//',
    '\n',
  ];
  const file = join(folderWith(), 'c.tag');
  const property = fc.property(mutationsOf([sample], pieces), (xml) => {
    writeFileSync(file, xml);
    const diagnostics = [];
    const symbols = readTagfile({ file, url: 'https://c.test/doc' }, diagnostics);
    expect(symbols.filter(({ url }) => !/^https:\/\/c\.test\/doc\/[^\s"<>]+$/.test(url))).toEqual([]);
    expect(diagnostics.map(({ code }) => code).join()).toMatch(symbols.length > 0 ? /^$/ : /^(?:bad-tagfile)?$/);
    expect(diagnostics.filter(({ line, column }) => !(line >= 1 && column >= 1))).toEqual([]);
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.EODOC_FUZZ_RUNS ?? 300) });
});
