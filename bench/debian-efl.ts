import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Where Debian's libefl-all-dev installs EFL's `.eo` and `.eot` files. */
export const DEBIAN_EFL = '/usr/share/eolian/include';

export function requireDebianEfl(): void {
  if (existsSync(join(DEBIAN_EFL, 'elementary-1/efl_ui_button.eo'))) return;
  throw new Error(`EFL's .eo files are not in ${DEBIAN_EFL}. On Debian: apt-get install libefl-all-dev`);
}
