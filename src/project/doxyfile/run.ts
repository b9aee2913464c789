/** Runs Doxygen for `--doxyfile`, unless the cache has the XML of the same inputs. */
import { spawn, spawnSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { createInterface } from 'node:readline';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { commonFolder } from '../../../eo-loader/source/find-sources.ts';
import { causeOf } from '../../../eo-loader/source/read-source.ts';
import { Failure } from '../../core/errors.ts';
import { VERSION } from '../../core/node/package-root.ts';
import { Progress } from '../../core/node/progress.ts';
import { onExit, removeScratch } from '../../core/node/scratch.ts';
import { countOf, printNote } from '../../core/node/terminal.ts';
import { XmlCache } from './cache.ts';
import { problem } from './codes.ts';
import { valuesOf, type Doxyfile } from './doxyfile.ts';
import { findInputs, patternsOf, type Inputs } from './inputs.ts';
import { locate, moved, type OtherVersion } from './versions.ts';

const LOG = 'warnings.txt';
const DEFAULTS = ['OPTIMIZE_OUTPUT_FOR_C = YES'];
const FOR_XML = [
  'GENERATE_XML = YES',
  'XML_PROGRAMLISTING = NO',
  'GENERATE_HTML = NO',
  'GENERATE_LATEX = NO',
  'HAVE_DOT = NO',
  // This brings in the static inline functions of headers.
  'EXTRACT_STATIC = YES',
  // This keeps the fields of an inner struct or union apart from the outer ones.
  'INLINE_SIMPLE_STRUCTS = YES',
  'EXAMPLE_RECURSIVE = YES',
];

/** Gives the folder of the XML. */
export async function runDoxygen(
  today: Doxyfile,
  diagnostics: Diagnostic[],
  other?: OtherVersion,
): Promise<string | undefined> {
  const doxyfile = other ? moved(today, other) : today;
  const base = other ? locate(today.folder, other) : today.folder;
  const cache = new XmlCache();
  try {
    const settings = `${VERSION} ${doxygenVersion()}\n${configOf(doxyfile, base, (each) => relative(base, each) || '.')}`;
    const keyOf = ({ hash }: Inputs): string =>
      createHash('sha256')
        .update(settings + hash)
        .digest('hex')
        .slice(0, 32);
    const inputs = findInputs(doxyfile, base);
    let run = cache.find(keyOf(inputs));
    if (run === undefined) {
      const work = cache.makeWorkFolder();
      const remove = onExit(() => removeScratch(work));
      try {
        await runInto(work, doxyfile, base, inputs, other ? `Running Doxygen on ${other.label}` : 'Running Doxygen');
        // If a file was saved during the run, the XML is of neither its old nor its new content.
        const isSettled = findInputs(doxyfile, base).hash === inputs.hash;
        run = cache.store(work, isSettled ? keyOf(inputs) : randomBytes(16).toString('hex'));
      } finally {
        remove();
      }
    }
    const warnings = readFileSync(join(run, LOG), 'utf8').match(/(?:^|: )(?:warning|error): /gm)?.length;
    if (warnings && !other) printNote(`Doxygen gave ${countOf(warnings, 'warning')}: see ${join(run, LOG)}`);
    return join(run, 'xml');
  } catch (error) {
    if (!(error instanceof Failure || (error instanceof Error && 'syscall' in error))) throw error;
    const [message, hint = ''] =
      error instanceof Failure
        ? [error.message, error.hint]
        : [`Cannot write to the cache '${cache.folder}': ${causeOf(error)}`, 'Set XDG_CACHE_HOME to another folder.'];
    return void diagnostics.push(diagnosticFor(today.path, problem('doxygen-failed', message, hint)));
  }
}

function doxygenVersion(): string {
  const { error, stdout } = spawnSync('doxygen', ['--version'], { encoding: 'utf8' });
  if (!error) return stdout;
  throw new Failure(
    `Cannot run Doxygen: ${'code' in error && error.code === 'ENOENT' ? 'it is not installed, or not on PATH' : causeOf(error)}`,
    "Install it, as with 'apt install doxygen'. --no-doxyfile leaves the C API out.",
  );
}

/** The settings for Doxygen, with each path in the form that `show` gives. */
function configOf(doxyfile: Doxyfile, base: string, show: (path: string) => string): string {
  const { paths, assignments, root } = doxyfile;
  const isPath = (word: string): boolean => /^\.\.?\//.test(word);
  const showIfPath = (word: string): string => (isPath(word) ? show(resolve(base, word)) : word);
  // No path of this machine may be left in the XML.
  const top = commonFolder([root, base, ...paths.INPUT.map((path) => (path.startsWith(root) ? root : dirname(path)))]);
  const stripped = [...(paths.STRIP_FROM_PATH.length > 0 ? paths.STRIP_FROM_PATH : [base]), top];
  const lists = {
    ...Object.fromEntries(Object.entries(paths).map(([tag, list]) => [tag, list.map(show)])),
    STRIP_FROM_PATH: stripped.map(show),
    FILE_PATTERNS: patternsOf(doxyfile),
    EXCLUDE_PATTERNS: [...valuesOf(assignments, 'EXCLUDE_PATTERNS').map(showIfPath), `${show(root)}/*node_modules/*`],
    USE_MDFILE_AS_MAINPAGE: valuesOf(assignments, 'USE_MDFILE_AS_MAINPAGE').map(showIfPath),
  };
  return [
    ...DEFAULTS,
    ...assignments
      .filter(({ tag }) => !(tag in lists))
      .map(({ tag, operator, value }) => `${tag} ${operator} ${value}`),
    ...Object.entries(lists).map(([tag, words]) => `${tag} = ${quoted(words)}`),
    ...FOR_XML,
  ].join('\n');
}

async function runInto(work: string, doxyfile: Doxyfile, base: string, inputs: Inputs, step: string): Promise<void> {
  const generated = join(work, 'generated');
  const inGenerated = (path: string): string => join(generated, relative(doxyfile.root, path).replaceAll('..', '_'));
  mkdirSync(generated);
  for (const template of inputs.templates) {
    mkdirSync(dirname(inGenerated(template)), { recursive: true });
    copyFileSync(template, inGenerated(template).replace(/\.in$/, ''));
  }
  const made = inputs.templates.map((template) => inGenerated(template).replace(/\.in$/, ''));
  const config = [
    configOf(doxyfile, base, (path) => path),
    // With no INPUT at all, Doxygen would read the folder that it runs in.
    `INPUT += ${quoted(made.length > 0 ? made : [generated])}`,
    `STRIP_FROM_PATH += ${quoted([generated, ...doxyfile.paths.STRIP_FROM_PATH.map(inGenerated).filter(existsSync)])}`,
    `EXCLUDE += ${quoted(inputs.sites)}`,
    `OUTPUT_DIRECTORY = ${quoted([work])}\n`,
  ].join('\n');
  const { ending, log } = await spawnDoxygen(config, doxyfile.folder, inputs.sources.length, step);
  // Doxygen has read the settings from a pipe, so its line numbers for them would mislead.
  const shown = log
    .replace(/ at line \d+(?: of|,) file '?-'?/g, '')
    .replaceAll(generated + sep, '')
    .replaceAll(doxyfile.root + sep, '');
  if (ending === undefined && existsSync(join(work, 'xml/index.xml'))) return writeFileSync(join(work, LOG), shown);
  const lines = shown.trim().split('\n');
  const cause = lines.findLast((line) => /\berror\b/i.test(line)) ?? lines.at(-1);
  throw new Failure(
    `Doxygen ${ending ?? 'wrote no XML'}${cause ? `: ${cause}` : ''}`,
    "Mend the Doxyfile or the file that is named. To see all of Doxygen's output, run it yourself.",
  );
}

/** `ending` says how a run that failed came to its end. */
function spawnDoxygen(
  config: string,
  cwd: string,
  files: number,
  step: string,
): Promise<{ ending?: string; log: string }> {
  const progress = new Progress();
  progress.start(step);
  const child = spawn('doxygen', ['-'], { cwd });
  const stop = onExit(() => child.kill('SIGKILL'));
  let log = '';
  let done = 0;
  child.stdin.on('error', () => {}).end(config);
  child.stderr.setEncoding('utf8').on('data', (text) => (log += text));
  createInterface(child.stdout).on('line', (line) => {
    if (/^(?:Parsing|Reading|Generating XML output for) /.test(line)) done += 1;
    progress.advance(Math.min(done / (files * 3 + 1), 0.99), 1);
  });
  return new Promise((finish) => {
    child.on('error', (error) => (log += error.message));
    child.on('close', (status, signal) => {
      stop();
      progress.clear();
      const ending = signal ? `was ended by ${signal}` : `failed with exit code ${status}`;
      finish({ ending: status === 0 ? undefined : ending, log });
    });
  });
}

function quoted(words: readonly string[]): string {
  return words.map((word) => `"${word}"`).join(' ');
}
