import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** The settings that a C library usually has. */
const SETTINGS = `GENERATE_XML=YES
XML_PROGRAMLISTING=NO
GENERATE_HTML=NO
GENERATE_LATEX=NO
HAVE_DOT=NO
OPTIMIZE_OUTPUT_FOR_C=YES
JAVADOC_AUTOBRIEF=YES
EXTRACT_STATIC=YES`;

/** Runs the `doxygen` on PATH or the `newest` one in a folder, and gives the folder of the XML. */
export function runDoxygen(version: string, folder: string, settings = '') {
  const program = version === 'newest' ? process.env.NEWEST_DOXYGEN : version;
  if (!program) {
    throw new Error(
      'Run `micromamba create -p DIR -c conda-forge doxygen`, and set NEWEST_DOXYGEN to DIR/bin/doxygen.',
    );
  }
  execFileSync(program, ['-'], { cwd: folder, input: `${SETTINGS}\n${settings}\n`, stdio: 'pipe' });
  return join(folder, 'xml');
}
