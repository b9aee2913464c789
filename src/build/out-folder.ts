/** Decides whether eodoc may write to `--out`. */
import { accessSync, constants, existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SITE_MARKER } from '../../eo-loader/source/find-files.ts';
import { isWithin } from '../../eo-loader/source/paths.ts';
import { causeOf } from '../../eo-loader/source/read-source.ts';
import { UsageError } from '../core/errors.ts';
import { isScratch } from '../core/node/scratch.ts';
import { inputsOf, type Settings } from '../core/settings.ts';
import { URLS } from '../core/urls.ts';
import { readMarker } from './marker.ts';

/** A work folder that has to be inside the output folder has a name that starts with this. */
export const WORK_PREFIX = '.eodoc-';
export const LOCK = '.eodoc-lock';

/** The operating system makes these by itself, so a folder that has nothing else counts as empty. */
const SYSTEM_FILES = new Set(['lost+found', '.DS_Store', 'Thumbs.db']);

export interface OutFolder {
  /** The path as the user wrote it, for messages. */
  name: string;
  /** The absolute path, with symbolic links resolved. It may not exist yet. */
  path: string;
  /** What is written there, for messages, such as `the site`. */
  subject: string;
}

export interface Contents {
  /** The entries of the earlier site. */
  own: string[];
  /** The entries that someone else added, such as `.git` or `CNAME`. */
  added: string[];
}

/** Throws a UsageError unless the output folder is absent, empty or an earlier site, and holds no input. */
export function checkOutFolder(settings: Settings, subject = 'the site'): OutFolder {
  const name = settings.out;
  try {
    const out = { name, path: followLinks(name), subject };
    // The build reads a symbols file whole before it writes, so that file may be the earlier site's.
    const { eolian, others } = inputsOf({ ...settings, links: [], tagfiles: [] });
    const isInside = (path: string): boolean => existsSync(path) && isWithin(realpathSync.native(path), out.path);
    const earlier = [settings.baseline ?? [], settings.releases.map(({ source }) => source)].flat();
    const input = [...eolian, ...others, ...earlier.filter((path) => !isOwnSite(path, out))].find(isInside);
    if (input !== undefined) throw refusal(out, `it is or holds the input '${input}'`);
    contentsOf(out);
    accessSync(nearestExisting(out.path), constants.W_OK);
    return out;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `Cannot write ${subject} to '${name}': ${causeOf(error)}.`,
      'Choose another folder with --out.',
    );
  }
}

/** Throws a UsageError if the folder is not eodoc's. */
export function contentsOf(out: OutFolder): Contents {
  const stats = lstatSync(out.path, { throwIfNoEntry: false });
  if (!stats) return { own: [], added: [] };
  if (!stats.isDirectory()) throw refusal(out, 'it is not a folder');
  const marker = readMarker(out.path);
  const entries = readdirSync(out.path).filter((name) => name !== LOCK && !isScratch(name, WORK_PREFIX));
  if (marker?.kind === 'newer') throw refusal(out, 'a newer eodoc wrote it');
  if (marker?.kind === 'damaged') throw refusal(out, `its ${SITE_MARKER} is damaged`);
  if (!marker && entries.some((name) => !SYSTEM_FILES.has(name))) {
    // Another build may have swapped its site since we looked for the marker.
    if (readMarker(out.path)) return contentsOf(out);
    throw refusal(out, 'it is not empty, and eodoc did not write it');
  }
  const own = marker?.entries ?? [];
  return { own, added: entries.filter((name) => name !== SITE_MARKER && !own.includes(name)) };
}

export function refusal({ name, subject }: OutFolder, cause: string): UsageError {
  const hint = 'Choose a new or empty folder with --out. Nothing there was changed.';
  return new UsageError(`Will not write ${subject} to '${name}': ${cause}.`, hint);
}

/** A build may compare with the site that it replaces, or with that site's model. */
function isOwnSite(path: string, out: OutFolder): boolean {
  return existsSync(path) && [out.path, join(out.path, URLS.model)].includes(realpathSync.native(path));
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

/** Like `realpath`, but it also accepts a path, or a link to a path, that does not exist yet. */
function followLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
  }
  const parent = followLinks(dirname(path));
  const place = join(parent, basename(path));
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(parent, readlinkSync(place))) : place;
}
