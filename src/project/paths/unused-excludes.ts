import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { diagnosticFor, type Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import { excluder } from '../../../eo-loader/source/exclude.ts';
import { findFiles, type FoundFile } from '../../../eo-loader/source/find-files.ts';
import { findSources } from '../../../eo-loader/source/find-sources.ts';
import type { Settings } from '../../core/settings.ts';

/** Warns of each glob that leaves nothing out, since a typo in one publishes what the user meant to hide. */
export function findUnusedExcludes({ excludes, sources, content }: Settings): Diagnostic[] {
  if (excludes.length === 0) return [];
  const eolianIn = (path: string): FoundFile[] => findSources([path], []).files;
  const files = [...sources.flatMap(eolianIn), ...(content ? findFiles(content, () => true, []) : [])];
  // A run on some of the sources still has the config's globs, which may name the other sources.
  const isUsed = (glob: string): boolean =>
    files.some(excluder([glob])) || (existsSync(glob) && eolianIn(glob).length > 0);
  return spellingsOf(excludes)
    .filter((spellings) => !spellings.some(isUsed))
    .map(([glob]) =>
      diagnosticFor(sources[0] ?? '.', {
        severity: 'warning',
        code: 'unused-exclude',
        message: `The excluded '${glob}' matches no Eolian file and no guide`,
        hint: "Check its spelling. It does not apply to examples, or to Doxygen's input.",
      }),
    );
}

/** A glob of a config file in another folder is followed by its spelling from the working folder. This pairs the two. */
function spellingsOf(globs: readonly string[]): string[][] {
  const groups: string[][] = [];
  for (const glob of globs) {
    const last = groups.at(-1);
    if (last && glob.startsWith('./') && glob.endsWith(`/${posix.normalize(last[0] ?? '')}`)) last.push(glob);
    else groups.push([glob]);
  }
  return groups;
}
