/** Unpacks what a pull request's build uploaded. Whoever opened the pull request chose every byte of it. */
import { createWriteStream, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { openPromise, type Entry, type ZipFile } from 'yauzl';
import { Failure } from '../../core/errors.ts';
import type { Report } from '../../project/changes/report.ts';
import { parseReport } from '../diff/report-schema.ts';
import { safeForLog } from './runner.ts';

/** The names in the artifact that the build job passes to the publish job. action.yml uploads it as `name`. */
export const ARTIFACT = {
  name: 'eodoc-site',
  site: 'site',
  /** The output of `eodoc diff --format json`. The file is missing if there was nothing to compare with. */
  report: 'report.json',
  /** An empty file, which says that the site of a tag was built to be one of several published versions. */
  versioned: 'versioned',
} as const;

export interface Build {
  /** The folder of the site. It holds only regular files and folders. */
  site: string;
  report?: Report;
  isVersioned: boolean;
}

export interface Download {
  /** The size that GitHub reports, in bytes. */
  size: number;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

const MIB = 1024 * 1024;

/** GitHub Pages holds 1 GB, and GitHub takes no file over 100 MiB. `bytes` counts both packed and unpacked. */
export const LIMITS = { bytes: 512 * MIB, fileBytes: 64 * MIB, entries: 100_000 };
type Limits = typeof LIMITS;

const FILE_TYPE = 0o170000;
const PLAIN_TYPES = new Set([0, 0o100000, 0o040000]);

/** Matches hidden names such as `.git`, and names that some file system would treat as one. */
const FORBIDDEN_NAME = /^$|^\.|[\p{Cc}\p{Cf}:]|~\d/u;

/** Saves and unpacks the artifact under `folder`. One bad entry makes it refuse the whole artifact. */
export async function unpackArtifact(download: Download, folder: string, limits: Limits = LIMITS): Promise<Build> {
  const archive = join(folder, 'artifact.zip');
  await save(download, archive, limits);
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(archive, { autoClose: false, strictFileNames: true, validateEntrySizes: true });
    for (const entry of await checkedFiles(zip, limits)) {
      const path = join(folder, entry.fileName);
      mkdirSync(dirname(path), { recursive: true });
      await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(path, { flags: 'wx' }));
    }
  } catch (error) {
    throw error instanceof Failure ? error : refusal(`it cannot be unpacked (${safeForLog((error as Error).message)})`);
  } finally {
    zip?.close();
  }
  const site = join(folder, ARTIFACT.site);
  if (!existsSync(join(site, 'index.html'))) throw refusal(`it has no ${ARTIFACT.site}/index.html`);
  const isVersioned = existsSync(join(folder, ARTIFACT.versioned));
  return { site, report: readReport(join(folder, ARTIFACT.report)), isVersioned };
}

async function save({ size, chunks }: Download, path: string, limits: Limits): Promise<void> {
  if (size > limits.bytes) throw tooLarge('it', limits.bytes);
  let saved = 0;
  await pipeline(async function* () {
    for await (const chunk of chunks) {
      if ((saved += chunk.length) > limits.bytes) throw tooLarge('it', limits.bytes);
      yield chunk;
    }
  }, createWriteStream(path));
}

/** This trusts the sizes in the zip directory, because yauzl fails on an entry that unpacks to more. */
async function checkedFiles(zip: ZipFile, limits: Limits): Promise<Entry[]> {
  const tooMany = refusal(`it has more than ${limits.entries} files and folders`);
  if (zip.entryCount > limits.entries) throw tooMany;
  const files: Entry[] = [];
  const paths = new Set<string>();
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    checkEntry(entry, limits);
    if (entry.fileName.endsWith('/')) continue;
    for (let path = entry.fileName; path !== '.' && !paths.has(path); path = dirname(path)) paths.add(path);
    if (paths.size > limits.entries) throw tooMany;
    if ((bytes += entry.uncompressedSize) > limits.bytes) throw tooLarge('its content', limits.bytes);
    files.push(entry);
  }
  return files;
}

function checkEntry({ fileName, externalFileAttributes, uncompressedSize }: Entry, limits: Limits): void {
  const shown = `'${safeForLog(fileName)}'`;
  if (!PLAIN_TYPES.has((externalFileAttributes >>> 16) & FILE_TYPE)) {
    throw refusal(`${shown} is a symbolic link or other special file`);
  }
  const names = fileName.replace(/\/$/, '').split('/');
  if (fileName.length > 1000 || names.some((name) => FORBIDDEN_NAME.test(name))) {
    throw refusal(`${shown} has a hidden or unsafe name`);
  }
  if (fileName !== ARTIFACT.report && fileName !== ARTIFACT.versioned && !fileName.startsWith(`${ARTIFACT.site}/`)) {
    throw refusal(`${shown} is neither the report nor part of the site`);
  }
  if (uncompressedSize > limits.fileBytes) throw tooLarge(shown, limits.fileBytes);
}

function readReport(path: string): Report | undefined {
  if (!existsSync(path)) return undefined;
  let json: unknown;
  try {
    json = JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    throw refusal('its report is not JSON');
  }
  const result = parseReport(json);
  if ('problem' in result) throw refusal(`its report cannot be used, as ${result.problem}`);
  return result.report;
}

function tooLarge(what: string, limit: number): Failure {
  return refusal(`${what} is larger than ${limit / MIB} MiB`);
}

function refusal(reason: string): Failure {
  return new Failure(
    `The artifact is refused: ${reason}.`,
    "Nothing of it was published. See whether the commit changes the build's workflow or its version of eodoc.",
  );
}
