/** Runs once before the conformance suite, so that a missing input gives one message instead of a failure in each test. */
import { findChromium } from '../../bench/chromium.ts';
import { requireDebianEfl } from '../../bench/debian-efl.ts';
import { SHARED } from './files.ts';
import { requireCorpus, requirePrograms, stopIfMissing } from './requirements.ts';

const PACKAGES_BY_PROGRAM = {
  castxml: 'castxml',
  cc: 'gcc',
  doxygen: 'doxygen',
  eolian_gen: 'libeolian-bin',
  man: 'man-db',
  mandoc: 'mandoc',
  'pkg-config': 'pkg-config',
  python3: 'python3',
};

export default function setup() {
  stopIfMissing('conformance', [
    () => requireCorpus(SHARED),
    requireDebianEfl,
    () => requirePrograms(PACKAGES_BY_PROGRAM),
    findChromium,
  ]);
}
