import { Command } from 'commander';
import { VERSION } from '../core/node/package-root.ts';
import { buildCommand } from './build.ts';
import { checkCommand } from './check/command.ts';
import { ciCommand } from './ci/command.ts';
import { devCommand } from './dev.ts';
import { diffCommand } from './diff/command.ts';
import { exportCommand } from './export.ts';
import { examples } from './help.ts';
import { initCommand } from './init/command.ts';
import { addOpposites } from './opposites.ts';
import { previewCommand } from './preview.ts';

const COMMANDS = [
  buildCommand,
  devCommand,
  previewCommand,
  checkCommand,
  diffCommand,
  exportCommand,
  initCommand,
  ciCommand,
];

export function createProgram(): Command {
  const program = new Command('eodoc')
    .description('Turns Eolian sources (.eo, .eot) and written guides into a static documentation site.')
    .version(VERSION, '-V, --version', 'print the version')
    .enablePositionalOptions()
    .addHelpText(
      'after',
      examples(
        ['eodoc build src --out site && eodoc preview site', 'Document the Eolian files under src, and look at it'],
        ['eodoc dev src --content guides', 'See each edit as you write'],
        ['eodoc diff --since origin/main src', 'List what a branch does to the API'],
        ['eodoc build --help', "See one command's flags"],
      ),
    );
  for (const command of COMMANDS) program.addCommand(addOpposites(command));
  return program;
}
