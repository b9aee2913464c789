import { execFileSync } from 'node:child_process';
import { folderWith } from '../support/files.ts';

/** Left to itself, a program on EFL looks for the system's D-Bus and the user's debugger. Here it finds neither. */
export function runOnEfl(command: string, args: string[] = [], cwd?: string) {
  const folder = folderWith();
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    XDG_RUNTIME_DIR: folder,
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${folder}/no-bus`,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${folder}/no-bus`,
    EFL_NODEBUG: '1',
    ECORE_NO_SYSTEM_MODULES: '1',
  };
  return execFileSync(command, args, { env, cwd, encoding: 'utf8', stdio: 'pipe' });
}
