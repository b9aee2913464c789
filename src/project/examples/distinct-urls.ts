import { compareText } from '../../../eo-loader/source/diagnostic.ts';
import { exampleUrl, fingerprint } from '../../core/urls.ts';
import type { Program } from './types.ts';

/**
 * Some disks ignore case, and `é` has two spellings in Unicode. Of the programs that would share a folder, the one with
 * the fewest capitals keeps it, and each other gets a suffix made from its own name.
 */
export function makeUrlsDistinct(programs: readonly Program[]): void {
  const capitals = ({ name }: Program): number => name.replace(/\P{Lu}/gu, '').length;
  const ranked = programs.toSorted(
    (a, b) => capitals(a) - capitals(b) || a.name.length - b.name.length || compareText(a.name, b.name),
  );
  const taken = new Set<string>();
  for (const program of ranked) {
    // The list of programs is the file `examples/index.html`, so no folder beside it can have that name.
    let path = program.name.replace(/^(index)\.(html\/)/i, '$1-$2');
    while (taken.has(path.normalize().toLowerCase())) path += `-${fingerprint(program.name)}`;
    taken.add(path.normalize().toLowerCase());
    program.url = exampleUrl(path);
  }
}
