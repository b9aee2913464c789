/** Finds the files that a run of Doxygen depends on. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { findFiles, SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import { MATERIAL_TAGS, valuesOf, type Doxyfile } from './doxyfile.ts';

/** Of Doxygen's default FILE_PATTERNS, those for C, C++ and text. Other languages give nothing that a page shows. */
const DEFAULT_PATTERNS = 'c cc cxx cpp c++ inl h hh hxx hpp h++ inc markdown md dox'
  .split(' ')
  .map((end) => `*.${end}`);
const INCLUDED = /\.(?:h|hh|hpp|inc|inl|def|x)$/i;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;
const IMAGE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i;
const BINARY = /\.(?:o|a|so|l[oa]|dll|exe|[to]tf|gz|xz|zip|pdf|eps|tiff?|wav|ogg|mp[34]|eet|edj)$/i;

export interface Inputs {
  /** The files that Doxygen parses, before EXCLUDE_PATTERNS is applied. */
  sources: string[];
  /** The sources, and all that they include or can show. */
  files: string[];
  /** The templates of the inputs that a build would generate. */
  templates: string[];
  /** The sites that eodoc built inside the input folders. */
  sites: string[];
  /** A hash of the content of all files, and of their paths from the Doxyfile's folder. */
  hash: string;
}

/** The files and folders to watch or copy, and which of the files under them can change the XML. */
export function dependenciesOf(doxyfile: Doxyfile): {
  roots: string[];
  patterns: string[];
  matters: (path: string) => boolean;
} {
  const { files, paths, generated, root } = doxyfile;
  const own = [...files, ...filtersOf(doxyfile)];
  const sources = [...paths.INPUT, ...generated, ...generated.map((path) => `${path}.in`)];
  const isSource = sourceMatcher(doxyfile);
  return {
    roots: [
      ...own,
      ...sources,
      ...MATERIAL_TAGS.flatMap((tag) => paths[tag]),
      ...paths.INCLUDE_PATH.filter((path) => isWithin(path, root)),
    ],
    patterns: patternsOf(doxyfile),
    matters: (path) =>
      INCLUDED.test(path) ||
      sources.some((source) => source === resolve(path) || (isWithin(path, source) && isSource(path))) ||
      own.includes(resolve(path)) ||
      MATERIAL_TAGS.some((tag) => isMaterial(tag, path) && paths[tag].some((each) => isWithin(path, each))),
  };
}

/** `base` is the Doxyfile's folder, or its place in the other version that `doxyfile` has been moved to. */
export function findInputs(doxyfile: Doxyfile, base: string): Inputs {
  const { paths, generated, assignments } = doxyfile;
  const isRecursive = /^(?:yes|true|1|all)$/i.test(valuesOf(assignments, 'RECURSIVE').join());
  const isSource = sourceMatcher(doxyfile);
  const visited = new Set(paths.EXCLUDE.filter(existsSync).map((path) => realpathSync.native(path)));
  const sourcesIn = (places: string[], seen: Set<string>): string[] =>
    places.flatMap((place) => filesAt(place, isSource, isRecursive, seen));
  const sources = sourcesIn(paths.INPUT, isRecursive ? visited : new Set()).filter((path) => !isTemplate(path));
  const templates = sourcesIn([...generated, ...generated.map((path) => `${path}.in`)], new Set()).filter(isTemplate);
  const material = MATERIAL_TAGS.flatMap((tag) =>
    paths[tag].flatMap((place) => filesAt(place, (name) => isMaterial(tag, name), true, new Set())),
  );

  const hash = createHash('sha256');
  const code = new Set([...sources, ...templates]);
  const add = (path: string, from: string): string => {
    const text = contentOf(path);
    // What a compiler leaves among the examples is not included in any page.
    if (code.has(path) || IMAGE.test(path) || !text.includes('\0')) {
      hash.update(`${relative(from, path)}\0${text.length}\0`).update(text, 'latin1');
    }
    return text;
  };
  // The set grows while the loop runs, so the headers that these files include are followed too.
  for (const path of code) {
    for (const [, name = ''] of add(path, base).matchAll(INCLUDE)) {
      const found = [dirname(path), ...paths.INCLUDE_PATH].map((folder) => resolve(folder, name)).find(existsSync);
      if (found) code.add(found);
    }
  }
  for (const path of material) add(path, base);
  for (const path of filtersOf(doxyfile)) add(path, doxyfile.folder);
  const sites = [...visited].filter((path) => !code.has(path) && existsSync(join(path, SITE_MARKER)));
  return { sources, files: [...code, ...material], templates, sites, hash: hash.digest('hex') };
}

export function patternsOf({ assignments }: Doxyfile): string[] {
  const given = valuesOf(assignments, 'FILE_PATTERNS');
  const replacesDefault = assignments.some(({ tag, operator }) => tag === 'FILE_PATTERNS' && operator === '=');
  return replacesDefault && given.length > 0 ? given : [...DEFAULT_PATTERNS, ...given];
}

function sourceMatcher(doxyfile: Doxyfile): (path: string) => boolean {
  const matches = picomatch(
    patternsOf(doxyfile).map((pattern) => basename(pattern) || '*'),
    { nocase: true, noext: true },
  );
  return (path) => matches(basename(path).replace(/\.in$/, ''));
}

function isMaterial(tag: string, path: string): boolean {
  return tag === 'IMAGE_PATH' ? IMAGE.test(path) : !IMAGE.test(path) && !BINARY.test(path);
}

function isTemplate(path: string): boolean {
  return path.endsWith('.in') && !existsSync(path.slice(0, -'.in'.length));
}

/** The scripts among the words of the filters' commands. */
function filtersOf({ assignments, folder }: Doxyfile): string[] {
  const words = ['INPUT_FILTER', 'FILTER_PATTERNS'].flatMap((tag) =>
    valuesOf(assignments, tag).join(' ').split(/[\s=]/),
  );
  return words
    .filter((word) => !isAbsolute(word))
    .map((word) => resolve(folder, word))
    .filter(isFile);
}

function filesAt(place: string, accepts: (name: string) => boolean, isRecursive: boolean, seen: Set<string>): string[] {
  if (isFile(place)) return [place];
  const found = findFiles(place, accepts, [], seen);
  return found.filter(({ name }) => isRecursive || !name.includes('/')).map(({ path }) => path);
}

/** Doxygen warns of a file that cannot be read. */
function contentOf(path: string): string {
  try {
    return isFile(path) ? readFileSync(path, 'latin1') : '';
  } catch {
    return '';
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
