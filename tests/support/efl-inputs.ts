import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SHARED } from './files.ts';

/**
 * A folder with EFL's Doxygen XML in `xml/` and its example programs in `examples/`. They come from Debian's packages,
 * and are kept between runs. Set EFL_INPUTS to use a folder that `efl-inputs` has made already.
 */
export function eflInputs() {
  const folder = process.env.EFL_INPUTS ?? join(tmpdir(), 'eodoc-efl-inputs');
  if (existsSync(join(folder, 'examples')) && existsSync(join(folder, 'xml/index.xml'))) return folder;
  const partial = mkdtempSync(`${folder}-`);
  try {
    execFileSync(join(SHARED, 'tools/efl-inputs'), [partial], { stdio: 'pipe' });
    renameSync(partial, folder);
  } catch (error) {
    // Another test file may have made the folder in the meantime.
    if (!existsSync(join(folder, 'xml/index.xml'))) throw error;
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}
