/** Runs once before the browser suite, so that a missing tool gives one message instead of a failure in each test. */
import { findChromium } from '../../bench/chromium.ts';
import { requireDebianEfl } from '../../bench/debian-efl.ts';
import { findFirefox } from './firefox.ts';
import { stopIfMissing } from './requirements.ts';

export default function setup() {
  stopIfMissing('browser', [findChromium, findFirefox, requireDebianEfl]);
}
