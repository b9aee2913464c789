/** Reads a Doxyfile into the paths that Doxygen will read, and the other settings that shape the XML. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { diagnosticFor, hasErrors, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { problem } from './codes.ts';
import { parseDoxyfile, splitValue, type Assignment } from './parse.ts';
import { fillPath, findProjectRoot, isInBuildFolder, PLACEHOLDER } from './placeholders.ts';

/** The tags that list what comments can include or show. */
export const MATERIAL_TAGS = ['EXAMPLE_PATH', 'IMAGE_PATH', 'DOTFILE_DIRS', 'MSCFILE_DIRS', 'CITE_BIB_FILES'] as const;
const PATH_TAGS = [
  ...MATERIAL_TAGS,
  'INPUT',
  'EXCLUDE',
  'INCLUDE_PATH',
  'STRIP_FROM_PATH',
  'STRIP_FROM_INC_PATH',
] as const;
type PathTag = (typeof PATH_TAGS)[number];

/** Tags that are left out: those of other outputs, and those whose default gives the best XML. */
const UNUSED_TAG = new RegExp(
  [
    '^GENERATE_(?!\\w+LIST$)|_OUTPUT$|^(?:HTML|LATEX|RTF|MAN|XML|DOT|DOCSET|QHP|PERL|PERLMOD|SQLITE3|PLANTUML|CLANG)_',
    '^WARN_(?:LOGFILE|FORMAT|AS_ERROR)$|^(?:QUIET|LAYOUT_FILE|PROJECT_LOGO|DOXYFILE_ENCODING|CREATE_SUBDIRS|USE_HTAGS)$',
    '^(?:SOURCE_BROWSER|INLINE_SOURCES|REFERENCE\\w+_RELATION|SEPARATE_MEMBER_PAGES|NUM_PROC_THREADS|SHOW_FILES)$',
    '^(?:TYPEDEF_HIDES_STRUCT|INLINE_GROUPED_CLASSES|SORT_BRIEF_DOCS|MAX_INITIALIZER_LINES)$',
    // With an automatic brief description, Doxygen 1.9.4 loses the code of @dontinclude.
    '^HIDE_UNDOC_|^(?:JAVADOC|QT)_AUTOBRIEF$|^(?:OUTPUT_DIRECTORY|HAVE_DOT|TAGFILES)$',
  ].join('|'),
);

/** A placeholder in any other tag changes nothing that a page shows, or shows there as text. */
const SELECTING_TAG = /^(?:INPUT|EXCLUDE|EXAMPLE_PATH|IMAGE_PATH|FILE_PATTERNS|FILTER_PATTERNS|PREDEFINED|ENABLED_)/;

export interface Doxyfile {
  path: string;
  /** This file and those that it includes. Like all paths below, they are absolute. */
  files: string[];
  /** Where Doxygen runs. */
  folder: string;
  root: string;
  paths: Record<PathTag, string[]>;
  /** Where a build would make inputs from templates, such as `version.h` from `version.h.in`. */
  generated: string[];
  /** The other settings. A path in one is relative to `folder`. */
  assignments: Assignment[];
}

/** `diagnostics` must be empty. */
export function readDoxyfile(path: string, diagnostics: Diagnostic[]): Doxyfile {
  const own = existsSync(path) ? realpathSync.native(dirname(path)) : resolve(dirname(path));
  const root = findProjectRoot(own);
  const parsed = parseDoxyfile(path, (word) => findFile(word, own, root), diagnostics);
  if (parsed.assignments.length === 0 && diagnostics.length > 0 && !hasErrors(diagnostics)) {
    const wrong = problem(
      'invalid-doxyfile',
      'This is not a Doxyfile',
      "Give a file of settings such as 'INPUT = include'.",
    );
    diagnostics.splice(0, Infinity, diagnosticFor(path, wrong));
  }
  const used = parsed.assignments.filter(({ tag }) => !UNUSED_TAG.test(tag));
  // Some projects keep the file in doc/, and run `doxygen doc/Doxyfile`.
  const inputsIn = (base: string): number =>
    valuesOf(used, 'INPUT').filter((word) => existsSync(resolve(base, word))).length;
  const folder = inputsIn(root) > inputsIn(own) ? root : own;
  const paths = Object.fromEntries(PATH_TAGS.map((tag) => [tag, [] as string[]])) as Doxyfile['paths'];
  const doxyfile: Doxyfile = { path, files: parsed.files, folder, root, paths, generated: [], assignments: [] };
  for (const assignment of inEffect(used)) {
    if (assignment.tag in paths) addPaths(doxyfile, assignment);
    else addSetting(doxyfile, assignment);
  }
  if (valuesOf(used, 'INPUT').length === 0) paths.INPUT.push(folder);
  return doxyfile;
}

export function valuesOf(assignments: readonly Assignment[], tag: string): string[] {
  return inEffect(assignments.filter((each) => each.tag === tag)).flatMap(({ value }) => splitValue(value));
}

function inEffect(assignments: readonly Assignment[]): Assignment[] {
  const lastReset = new Map(
    assignments.flatMap(({ tag, operator }, index) => (operator === '=' ? [[tag, index]] : [])),
  );
  return assignments.filter(({ tag }, index) => index >= (lastReset.get(tag) ?? 0));
}

function findFile(word: string, folder: string, root: string): string {
  const places = [fillPath(word, folder, root) ?? resolve(folder, word), resolve(root, word)] as const;
  return places.find((place) => existsSync(place)) ?? places[0];
}

function addPaths({ folder, root, paths, generated }: Doxyfile, assignment: Assignment): void {
  const tag = assignment.tag as PathTag;
  for (const word of splitValue(assignment.value)) {
    const path = fillPath(word, PLACEHOLDER.test(word) ? assignment.folder : folder, root);
    const isBuilt = isInBuildFolder(word);
    if (path === undefined) reportPlaceholder(assignment, word);
    else if (tag === 'INPUT' && !existsSync(path) && !existsSync(`${path}.in`)) {
      const hint = isBuilt ? 'Only a build makes it.' : `It was looked for at '${relative('.', path)}'.`;
      assignment.report('doxyfile-ignored', `The input '${word}' does not exist`, hint);
      paths.INPUT.push(path);
    } else if (tag === 'INPUT' && (isBuilt || !existsSync(path))) generated.push(path);
    else if (tag !== 'EXCLUDE' || !isBuilt) paths[tag].push(path);
  }
}

function addSetting({ folder, root, assignments }: Doxyfile, assignment: Assignment): void {
  // An alias is text, in which `@a@b` is two commands.
  if (assignment.tag === 'ALIASES') return void assignments.push(assignment);
  const value = assignment.value.replace(new RegExp(`(?:${PLACEHOLDER.source})[^\\s"]*`, 'g'), (word) => {
    const path = fillPath(word, assignment.folder, root);
    if (path === undefined) reportPlaceholder(assignment, word);
    return path === undefined ? '' : `./${relative(folder, path)}`;
  });
  if (value.trim() !== '' || assignment.value === '') assignments.push({ ...assignment, value });
}

function reportPlaceholder({ tag, report }: Assignment, word: string): void {
  if (!SELECTING_TAG.test(tag)) return;
  const hint = `Set ${tag} in a Doxyfile of your own, after a line that has @INCLUDE = this file.`;
  report('doxyfile-ignored', `Only a build can fill in '${word}', so it is left out of ${tag}`, hint);
}
