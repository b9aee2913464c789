/** Resolves links to Eolian files, such as `../src/a.eo#L3`, which are written for a repository's web view. */
import { memoize } from '../../../core/memoize.ts';
import { sourceLineUrl, sourcePageUrl } from '../../../core/urls.ts';
import type { Reference } from '../../project.ts';
import { baseOf } from '../document.ts';

/** The documented source files, grouped by file name without the folder. */
const filesByName = memoize(({ api }: Reference) =>
  Map.groupBy(new Set(api.declarations.map(({ place }) => place.file)), (file) => baseOf(file.normalize())),
);

export function urlOfSource(reference: Reference, written: string, anchor: string): string | undefined {
  const { sourceUrl, beta } = reference.settings;
  // macOS stores an accent apart from its letter, and most editors type the two as one character.
  const path = written.normalize();
  const named = filesByName(reference).get(baseOf(path)) ?? [];
  const [file, another] =
    named.length > 1 ? named.filter((each) => `/${path}`.endsWith(`/${each.normalize()}`)) : named;
  if (file === undefined || another !== undefined) return undefined;
  const line = Number(/^L(\d+)/.exec(anchor)?.[1] ?? 0);
  if (sourceUrl !== undefined) return sourceLineUrl(file, line || 1, sourceUrl);
  // With `--no-beta`, a source page lacks some lines, so the link has no line anchor.
  const lineCount = beta ? (reference.sources.get(file)?.text.trimEnd().split('\n').length ?? 0) : 0;
  return line > 0 && line <= lineCount ? sourceLineUrl(file, line, undefined) : sourcePageUrl(file);
}
