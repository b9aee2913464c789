import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readTagfile } from '../../../src/project/links/tagfile.ts';
import { folderWith } from '../../support/files.ts';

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
  expect(symbols.map(({ name, kind, url, external }) => `${name} ${kind} ${url} ${external}`)).toEqual([
    '_Job c-type https://c.test/doc/struct__Job.html true',
    'job_run c-function https://c.test/doc/g.html#01 true',
    'JOB_MAX c-macro https://c.test/doc/g.html#01 true',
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
