import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS, unpackArtifact } from '../../../src/cli/ci/artifact.ts';
import { folderWith } from '../../support/files.ts';
import { reportOf, zipOf } from './zip.ts';

const HOME = { 'site/index.html': 'home' };
const MIB = 1024 * 1024;

function unpack(zip: Buffer, limits = {}, folder = folderWith()) {
  return unpackArtifact({ size: zip.length, chunks: [zip] }, folder, { ...LIMITS, ...limits });
}

/** The zip writer takes no bad name, so one of the same length is put in its place. */
async function zipWithName(name: string) {
  const standIn = 'x'.repeat(Buffer.byteLength(name));
  const zip = await zipOf({ ...HOME, [standIn]: 'text' });
  return Buffer.from(zip.toString('latin1').replaceAll(standIn, Buffer.from(name).toString('latin1')), 'latin1');
}

test('unpacks the site as plain files, and reads the report', async () => {
  const { site, report } = await unpack(
    await zipOf({
      ...HOME,
      'site/guides/über uns/index.html': { mode: 0o104755, content: 'guide' },
      'report.json': reportOf({ name: 'Lamp.dim', pullRequest: 9 }),
    }),
  );
  const guide = join(site, 'guides/über uns/index.html');
  expect(readFileSync(guide, 'utf8')).toBe('guide');
  expect(statSync(guide).mode & 0o7111).toBe(0);
  expect(report?.changes[0]?.name).toBe('Lamp.dim');
  expect(report?.changes[0]).not.toHaveProperty('pullRequest');
});

test.each([
  ['site/.git/config', 'hidden or unsafe name'],
  ['site/api/.GIT', 'hidden or unsafe name'],
  ['site/.gitattributes', 'hidden or unsafe name'],
  ['site/.github/workflows/a.yml', 'hidden or unsafe name'],
  ['site/GIT~1/config', 'hidden or unsafe name'],
  ['site/\u200c.git/config', 'hidden or unsafe name'],
  ['site//twice.html', 'hidden or unsafe name'],
  ['site/line\nbreak', 'hidden or unsafe name'],
  ['site/../../outside', 'cannot be unpacked'],
  ['/absolute/path', 'cannot be unpacked'],
  ['site\\..\\outside', 'cannot be unpacked'],
  ['pull-request-number', 'neither the report nor part of the site'],
  ['branch.git/config', 'neither the report nor part of the site'],
])('refuses the name %j before it writes any file', async (name, reason) => {
  const folder = folderWith();
  await expect(unpack(await zipWithName(name), {}, folder)).rejects.toThrow(reason);
  expect(readdirSync(folder)).toEqual(['artifact.zip']);
});

test.each([
  ['a symbolic link', { 'site/link': { mode: 0o120777, content: '../report.json' } }, "'site/link' is a symbolic link"],
  ['a pipe', { 'site/pipe': { mode: 0o010644, content: '' } }, 'special file'],
  ['a file that is a folder too', { 'site/index.html/inner': '' }, 'cannot be unpacked'],
  ['a report that is not JSON', { 'report.json': '## Approved' }, 'its report is not JSON'],
  ['a report of a newer version', { 'report.json': '{"format":"eodoc-changes","version":99}' }, 'upgrade eodoc'],
  [
    'a link out of the preview',
    { 'report.json': reportOf({ name: 'A', url: '../../x' }) },
    'not valid at changes[0].url',
  ],
])('refuses %s', async (_, entries, reason) => {
  await expect(unpack(await zipOf({ ...HOME, ...entries }))).rejects.toThrow(reason);
});

test('refuses a name that is there twice, a site with no home page, and what is no zip file', async () => {
  await expect(unpack(await zipWithName('site/index.html'))).rejects.toThrow('cannot be unpacked');
  await expect(unpack(await zipOf({ 'site/other.html': '' }))).rejects.toThrow('it has no site/index.html');
  await expect(unpack(Buffer.from('plain text'))).rejects.toThrow('cannot be unpacked');
});

test('refuses what would unpack to too much', async () => {
  const zip = await zipOf({ ...HOME, 'site/a': Buffer.alloc(2 * MIB), 'site/b/c/d/e': Buffer.alloc(2 * MIB) });
  await expect(unpack(zip, { fileBytes: MIB })).rejects.toThrow("'site/a' is larger than 1 MiB");
  await expect(unpack(zip, { bytes: 3 * MIB })).rejects.toThrow('its content is larger than 3 MiB');
  await expect(unpack(zip, { entries: 2 })).rejects.toThrow('more than 2 files and folders');
  await expect(unpack(zip, { entries: 6 })).rejects.toThrow('more than 6 files and folders');
  await expect(unpack(zip, { entries: 7 })).resolves.toHaveProperty('site');
});

test('refuses a file that is larger than it claims', async () => {
  const zip = await zipOf({ ...HOME, 'site/large': Buffer.alloc(2 * MIB) });
  const uncompressedSize = zip.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24;
  zip.writeUInt32LE(10, uncompressedSize);
  const folder = folderWith();
  await expect(unpack(zip, {}, folder)).rejects.toThrow('too many bytes');
  const path = join(folder, 'site/large');
  expect(existsSync(path) ? statSync(path).size : 0).toBeLessThanOrEqual(10);
});

test('stops a download that is larger than stated', async () => {
  const chunks = Array.from({ length: 3 }, () => Buffer.alloc(MIB));
  await expect(unpackArtifact({ size: 1, chunks }, folderWith(), { ...LIMITS, bytes: MIB })).rejects.toThrow(
    'it is larger than 1 MiB',
  );
});

test('keeps a name from reading as a command in the log', async () => {
  const error = await unpack(await zipWithName('site/\n::error::##[group]x')).catch((caught) => caught);
  expect(error.message).toBe("The artifact is refused: 'site/???error?????group?x' has a hidden or unsafe name.");
});
