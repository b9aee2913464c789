import { globSync } from 'node:fs';
import { findOnPath } from '../../bench/chromium.ts';

/** Each pattern must match a file, so that no test can pass by looping over an empty folder. */
const CORPUS_FILES = [
  ...['1.26.3', '1.23.3', '1.22.6', '1.20.7'].map((release) => `corpus/efl-${release}/**/*.eo`),
  'corpus/eolian-tests/**/*.eo',
  'corpus/wiki/pages/**/*.txt',
  'corpus/wiki/media/**/*.png',
  'corpus/doxygen/efl-c-api.tag',
  'expected/efl-1.26.3.json',
  'expected/eolian-tests/*.json',
  'expected/efl-queries.tsv',
  'tools/check-c-api',
  'tools/check-c-declarations',
  'tools/check-site',
  'tools/efl-inputs',
  'tools/eolian-facts',
  'tools/search-score',
];

export function requireCorpus(folder: string) {
  const missing = CORPUS_FILES.filter((pattern) => globSync(pattern, { cwd: folder }).length === 0);
  if (missing.length === 0) return;
  const what = missing.length === CORPUS_FILES.length ? 'is missing or empty' : `lacks ${missing.join(', ')}`;
  throw new Error(
    `The corpus, ${folder}, ${what}. It is kept beside this repository because EFL's files are not ours to ship. ` +
      'It holds src/lib and src/tests/eolian of github.com/Enlightenment/efl at its release tags, pages of ' +
      'github.com/Enlightenment/www-content, what libeolian says of them, and the tools that compare a site with that. ' +
      'The other suites run without it.',
  );
}

export function requirePrograms(packagesByProgram: Record<string, string>) {
  const missing = Object.keys(packagesByProgram).filter((program) => !findOnPath([program]));
  if (missing.length === 0) return;
  const packages = missing.map((program) => packagesByProgram[program]);
  throw new Error(`Not on PATH: ${missing.join(', ')}. On Debian: apt-get install ${packages.join(' ')}`);
}

/** Runs checks that throw when something is missing, and throws one error that lists all that they found. */
export function stopIfMissing(suite: string, checks: (() => unknown)[]) {
  const problems = checks.flatMap((check) => {
    try {
      check();
      return [];
    } catch (error: any) {
      return `- ${error.message}`;
    }
  });
  if (problems.length === 0) return;
  // A stack trace would only hide the message.
  throw Object.assign(new Error([`The ${suite} suite cannot run.`, ...problems].join('\n')), { stack: '' });
}
