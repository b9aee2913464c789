/** Copies a commit's Eolian files to a folder, so that the loader can read them like any others. */
import { existsSync, mkdirSync, realpathSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { isEolianFile } from '../../../eo-loader/source/find-sources.ts';
import { isWithin } from '../../../eo-loader/source/paths.ts';
import type { Settings } from '../../core/settings.ts';
import { findCommit, findRepository, GitProblem, listTree, readBlobs, type TreeEntry } from './git.ts';

type Paths = Pick<Settings, 'sources' | 'includes'>;

/** Fills the empty folder `copy`, and returns the sources and includes to read for `ref`. Throws a GitProblem. */
export function takeSnapshot(ref: string, { sources, includes }: Paths, copy: string): Paths {
  const root = repositoryOf(sources);
  const wanted = [...sources, ...includes].map(realPathOf).filter((path) => isWithin(path, root));
  copyCommit({ root, copy, wanted }, root, findCommit(root, ref));
  const inCopy = (path: string): string | undefined => {
    const copied = join(copy, relative(root, realPathOf(path)));
    return isWithin(realPathOf(path), root) && existsSync(copied) ? copied : undefined;
  };
  return {
    // A source that did not exist yet is no error. Everything in it is new.
    sources: sources.flatMap((path) => inCopy(path) ?? []),
    // An include that git does not have, such as an installed library, is read from the disk.
    includes: includes.map((path) => inCopy(path) ?? path),
  };
}

function repositoryOf(sources: readonly string[]): string {
  const [first = '.'] = sources;
  let folder = realPathOf(first);
  while (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) folder = dirname(folder);
  const root = realPathOf(findRepository(folder, first));
  const outside = sources.find((path) => !isWithin(realPathOf(path), root));
  if (outside === undefined) return root;
  throw new GitProblem(
    `'${outside}' is not in the same repository as '${first}'`,
    'Give it with -I if it is a dependency, or compare the repositories one by one.',
  );
}

interface Layout {
  root: string;
  copy: string;
  /** The real paths to copy. All are under `root`. */
  wanted: string[];
}

/** `repository` is the root, or a submodule under it. */
function copyCommit(layout: Layout, repository: string, commit: string): void {
  const { root, copy, wanted } = layout;
  const placeOf = ({ path }: TreeEntry): string => join(repository, path);
  const inCopy = (path: string): string => (isWithin(path, root) ? join(copy, relative(root, path)) : path);
  const isWanted = (entry: TreeEntry): boolean =>
    wanted.some((path) => isWithin(placeOf(entry), path) || isWithin(path, placeOf(entry)));
  const entries = listTree(repository, commit).filter(({ path }) => !path.split(/[/\\]/).includes('..'));
  const ofKind = (kind: TreeEntry['kind']): TreeEntry[] => entries.filter((entry) => entry.kind === kind);

  // A link can lead anywhere in the repository.
  const hasLinks = ofKind('link').some(isWanted);
  const links = readBlobs(repository, hasLinks ? ofKind('link') : []).map(([entry, target]) => ({
    place: placeOf(entry),
    target: resolve(dirname(placeOf(entry)), target.toString()),
  }));
  const linked = new Set(links.filter(({ place }) => isEolianFile(place)).map(({ target }) => target));
  const files = ofKind('file').filter((entry) =>
    isEolianFile(entry.path) ? hasLinks || isWanted(entry) : linked.size > 0 && linked.has(placeOf(entry)),
  );
  for (const place of [...files.map(placeOf), ...links.map((link) => link.place)]) {
    mkdirSync(dirname(inCopy(place)), { recursive: true });
  }
  for (const [entry, content] of readBlobs(repository, files)) writeFileSync(inCopy(placeOf(entry)), content);
  for (const entry of ofKind('submodule').filter(isWanted)) {
    if (existsSync(join(placeOf(entry), '.git'))) copyCommit(layout, placeOf(entry), entry.id);
  }
  // Links come last, so that nothing is written through one.
  for (const { place, target } of links) symlinkSync(inCopy(target), inCopy(place));
}

function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : resolve(path);
}
