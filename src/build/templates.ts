import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeOf } from '../../eo-loader/source/read-source.ts';
import { Failure } from '../core/errors.ts';
import { codePath } from '../core/node/package-root.ts';
import { findAbandoned, makeScratch, onExit, removeScratch } from '../core/node/scratch.ts';

/** The pages of the current project, by site URL, each with the function that renders it. */
export type Pages = Map<string, () => Promise<Uint8Array>>;

export interface Templates {
  listPages: () => Promise<Pages>;
}

export interface Compilation {
  templates: Promise<Templates>;
  cancel: () => void;
}

const PREFIX = 'eodoc-astro-';

/** Where `prepare` puts the compiled templates. They depend on no input and no setting. */
export const PRECOMPILED: string = codePath('build/templates.compiled.mjs');

/** Starts to get the templates ready: those that came compiled, or else new ones. */
export function startTemplates(): Compilation {
  const compilation = existsSync(PRECOMPILED)
    ? { templates: importTemplates(PRECOMPILED), cancel() {} }
    : compileTemplates();
  // A build that stops early never asks for the result.
  compilation.templates.catch(() => {});
  return compilation;
}

/**
 * Has Astro compile the templates into one module, in a process of its own. That overlaps the loading of the
 * sources; and Vite's memory, working folder and environment never become ours.
 */
export function compileTemplates(target?: string): Compilation {
  const root = makeRoot();
  const module = target ?? join(root, 'templates.mjs');
  const child = spawn(process.execPath, [codePath('build/run-astro.ts'), root, module], {
    cwd: root,
    env: { ...environmentWithoutViteSettings(), NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' },
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  const cancel = onExit(() => {
    child.kill('SIGKILL');
    removeScratch(root);
  });
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log += text));
  const templates = new Promise<number | null>((resolve, reject) => child.on('close', resolve).on('error', reject))
    .then((code) => {
      if (code === 0) return importTemplates(module);
      throw new Failure(`Astro could not compile the page templates.\n${log.trim()}`, 'Try installing eodoc again.');
    })
    .finally(cancel);
  findAbandoned(tmpdir(), PREFIX).forEach(removeScratch);
  return { templates, cancel };
}

function importTemplates(path: string): Promise<Templates> {
  return import(pathToFileURL(path).href);
}

function makeRoot(): string {
  try {
    return makeScratch(realpathSync(tmpdir()), PREFIX);
  } catch (error) {
    throw new Failure(`Cannot use the temporary folder '${tmpdir()}': ${causeOf(error)}`, 'Set TMPDIR to another.');
  }
}

function environmentWithoutViteSettings(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(?:ASTRO|VITE|PUBLIC)_/.test(name)));
}
