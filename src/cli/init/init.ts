import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { Failure, UsageError } from '../../core/errors.ts';
import { tryGit } from '../../core/node/git.ts';
import { countOf, printNote, printResult } from '../../core/node/terminal.ts';
import { CONFIG_FILE, DEFAULT_SETTINGS } from '../../core/settings.ts';
import { firstFew } from '../../core/words.ts';
import { CONFIG_VERSION, type ConfigFile } from '../../project/config/schema.ts';
import { planCi, type CiOptions } from './ci-plan.ts';
import { chooseDoxyfile, type DoxyfileChoice } from './find-doxyfile.ts';
import { findLibrary, type Library } from './find-library.ts';

export interface InitOptions extends CiOptions {
  title?: string;
}

const MOST_NAMED = 10;
const INSTALLED_SCHEMA = './node_modules/eodoc/schemas/config.schema.json';

export function init(sources: readonly string[], options: InitOptions): void {
  checkArguments(sources, options);
  const library = findLibrary(sources);
  const hasEolian = library.files.length > 0;
  const choice = existsSync(CONFIG_FILE) ? undefined : chooseDoxyfile(library.headers, hasEolian);
  const lacksDoxygen = choice !== undefined && spawnSync('doxygen', ['--version']).error !== undefined;
  // The Eolian reference must build without Doxygen.
  const doxyfile = hasEolian && lacksDoxygen ? undefined : choice;
  const write = (path: string, content: string): boolean => {
    const isNew = writeNew(path, content);
    printResult(isNew ? `Wrote ${path}` : `Kept ${path}, which exists`);
    return isNew;
  };
  if (doxyfile?.content) write(doxyfile.path, doxyfile.content);
  if (write(CONFIG_FILE, `${JSON.stringify(configFor(library, doxyfile, options), undefined, 2)}\n`)) {
    printNote(describe(library, doxyfile));
  }
  const ci = planCi(options);
  for (const [path, content] of ci.files) write(path, content);
  if (lacksDoxygen) {
    const then = doxyfile ? '' : `, and set "doxyfile" in ${CONFIG_FILE}`;
    printNote(`The hand-written C API needs Doxygen. Install it${then}.`);
  }
  printNote(['\nNext:', 'Run `eodoc dev` to see the site, or `eodoc build` to write it.', ...ci.steps].join('\n- '));
}

function checkArguments(sources: readonly string[], { workflows, gitlab, from }: InitOptions): void {
  const missing = sources.find((source) => !existsSync(source));
  if (missing !== undefined) throw new UsageError(`'${missing}' does not exist.`, 'Name folders or files of Eolian.');
  if (!workflows && !gitlab) {
    if (from !== undefined) throw new UsageError("'--from' is for CI files.", "Add '--workflows' or '--gitlab'.");
    return;
  }
  const { ok, stdout: pathToTop } = tryGit(['rev-parse', '--show-cdup']);
  if (ok && pathToTop !== '') {
    throw new UsageError('CI files are read only at the top of a repository.', `Run this in '${pathToTop}'.`);
  }
}

function configFor(
  { sources, includes, excludes, headers }: Library,
  doxyfile: DoxyfileChoice | undefined,
  { title }: InitOptions,
): ConfigFile {
  const project = basename(process.cwd()).trim();
  return {
    $schema: existsSync(INSTALLED_SCHEMA) ? INSTALLED_SCHEMA : undefined,
    version: CONFIG_VERSION,
    title: title ?? (project ? `${project} API` : DEFAULT_SETTINGS.title),
    sources,
    includes: includes.length > 0 ? includes : undefined,
    excludes: excludes.length > 0 ? excludes : undefined,
    doxyfile: doxyfile?.path,
    headers: headers.length > 0 ? headers : undefined,
    out: DEFAULT_SETTINGS.out,
  };
}

/** Says what the new config documents, so that the user can correct a wrong guess. */
function describe({ sources, leftOut, headers, files, errors }: Library, doxyfile?: DoxyfileChoice): string {
  if (files.length === 0 && !doxyfile)
    return `There is no .eo or .eot file here yet, and no C header: set "sources" or "doxyfile" in ${CONFIG_FILE}.`;
  const broken = [...new Set(errors.map(({ file }) => file))];
  return [
    files.length > 0 && `It documents ${countOf(files.length, 'Eolian file')} in ${sources.join(', ')}.`,
    doxyfile && `Doxygen reads the hand-written C API, with ${doxyfile.path}.`,
    leftOut.length > 0 &&
      `It leaves out tests, examples, other projects and repeats: ${firstFew(leftOut, MOST_NAMED)}.`,
    headers.length > 0 &&
      `These look like the public headers. Check their packages, and remove any that programs should not include:\n` +
        headers.map((each) => `  ${each.file}=${each.package}`).join('\n'),
    broken.length > 0 &&
      `${countOf(broken.length, 'file')} cannot be read, such as ${broken[0]}. \`eodoc check\` says why.\n` +
        `Fix each, or add it to "excludes".`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** Writes a file that does not exist yet. Returns whether the file is new. */
function writeNew(path: string, content: string): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    throw new Failure(`Cannot write '${path}': ${causeOf(error)}`, 'Fix that, and run `eodoc init` again.');
  }
}
