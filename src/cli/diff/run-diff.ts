import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SITE_MARKER } from '../../../eo-loader/source/find-files.ts';
import { cachingReader } from '../../../eo-loader/reader.ts';
import { Failure } from '../../core/errors.ts';
import { countProblems, printDiagnostics, printNote, printResult, styled } from '../../core/node/terminal.ts';
import type { Settings } from '../../core/settings.ts';
import { URLS } from '../../core/urls.ts';
import type { Report } from '../../project/changes/report.ts';
import { loadPath, loadRef, loadVersion, type Version } from '../../project/changes/versions.ts';
import type { DiffFlags } from '../../project/config/command-flags.ts';
import { cModelOf } from '../../project/doxygen/c-model.ts';
import { InputCache } from '../../project/input-cache.ts';
import { compareVersions } from './compare.ts';
import { renderMarkdown } from './markdown.ts';
import { renderText } from './text.ts';

/** Runs `eodoc diff`, and returns its exit code. Without `--since`, `settings.sources` are OLD and NEW. */
export async function runDiff(settings: Settings, flags: DiffFlags): Promise<number> {
  const { since } = flags;
  const cache = new InputCache(cachingReader());
  const [old = '', current = ''] = settings.sources;
  const before = await (since === undefined ? loadPath(old, settings, {}) : loadRef(since, settings));
  // Today's C is of no use unless the older side has C too.
  const c = before.project && cModelOf(before.project) ? {} : { doxygen: undefined, doxyfile: undefined };
  const after = await (since === undefined
    ? loadPath(current, { ...settings, ...c }, {}, true)
    : loadVersion({ ...settings, ...c }, undefined, cache));
  printDiagnostics(before.diagnostics.filter(({ code }) => code === 'unread-submodule'));
  const errors = reportErrors(before, after);
  if (!before.project || !after.project) throw new Failure(`Nothing was compared: ${errors}`, hintForRef(before));
  if (errors && !settings.keepGoing) {
    throw new Failure(`Nothing was compared: ${errors}`, '--keep-going compares what can be read.');
  }
  if (errors) printNote(`What could not be read may show as removed or added: ${errors}.`);
  if (since !== undefined && before.project.sources.size === 0 && after.project.sources.size > 0) {
    printNote(
      `At ${before.label} there is no Eolian in ${after.label}, so all is new. If it has moved, give a folder that holds both places.`,
    );
  }
  const sites =
    since === undefined ? undefined : await (await import('./sites.ts')).compareSites(before, settings, cache);
  before.close?.();
  if (!sites && (settings.content ?? settings.examples))
    printNote('Guides and examples are compared only with --since.');
  const report = compareVersions(
    { ...before, project: before.project },
    { ...after, project: after.project },
    settings.rules,
    sites,
    (settings.doxyfile ?? settings.doxygen) !== undefined || settings.sources.some(isSiteWithC),
  );
  printResult(render(report, flags));
  const fails = flags.failOn === 'breaking' && report.changes.some(({ breaking }) => breaking);
  if (fails) printNote('The stable API has breaking changes, and --fail-on breaking is set.');
  else if (flags.failOn && report.notCompared) {
    printNote(
      `warning: --fail-on breaking cannot see the hand-written C API, which was not compared. ${report.notCompared}`,
    );
  }
  return errors || fails ? 1 : 0;
}

/** An earlier release of eodoc wrote pages for the C API, but left it out of the model. */
function isSiteWithC(path: string): boolean {
  return [SITE_MARKER, URLS.handWrittenC].every((name) => existsSync(join(path, name)));
}

/** Prints the errors of both sides, and says how many each has. Returns an empty text if there are none. */
function reportErrors(before: Version, after: Version): string {
  const sides = Object.entries({ older: before, newer: after }).map(([age, { label, diagnostics }]) => {
    return { name: `the ${age} side (${label})`, errors: diagnostics.filter(({ severity }) => severity === 'error') };
  });
  const broken = sides.filter(({ errors }) => errors.length > 0);
  for (const { errors } of broken) printDiagnostics(errors);
  return broken.map(({ name, errors }) => `${name} has ${countProblems(errors)}`).join(', and ');
}

function hintForRef({ label, diagnostics }: Version): string | undefined {
  const isMissing = diagnostics.some(({ code, file }) => code === 'missing-source' && file === label);
  return isMissing ? `If '${label}' is a git ref, write '--since ${label}'.` : undefined;
}

function render(report: Report, { format, previewUrl }: DiffFlags): string {
  if (format === 'json') return JSON.stringify(report, undefined, 2);
  if (format === 'markdown') return renderMarkdown(report, { previewUrl });
  return renderText(report, (style, text) => styled(process.stdout, style, text));
}
