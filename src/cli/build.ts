import { Command } from 'commander';
import { UsageError } from '../core/errors.ts';
import { examples } from './help.ts';
import { addSettingFlags, flagOf, settingsOf } from './options.ts';

export const buildCommand: Command = new Command('build')
  .description('write the documentation site')
  .argument('[SOURCES...]', 'folders or files of Eolian to document (default: the working folder)')
  .addOption(flagOf('out'))
  .addOption(flagOf('changedOnly'))
  .addOption(flagOf('strict'))
  .addOption(flagOf('keepGoing'))
  .addHelpText(
    'after',
    examples(
      ['eodoc build src --out site', 'Document the .eo and .eot files under src'],
      ['eodoc build src -I ../efl/src/lib --content guides --title "My library"', "With guides, and EFL's classes"],
      ['eodoc build src --baseline origin/main --banner Preview --noindex', 'Show what a branch changes'],
    ),
  )
  .action(async (sources: string[], _flags, command: Command) => {
    const settings = await settingsOf(command, sources);
    // The key in a config file also serves the build of the main site, which has no baseline.
    if (command.getOptionValueSource('changedOnly') === 'cli' && settings.changedOnly && !settings.baseline) {
      throw new UsageError(
        '--changed-only needs --baseline',
        "Add the git ref that the main site is built from, as in '--baseline origin/main'.",
      );
    }
    const { buildSite } = await import('../build/build-site.ts');
    process.exitCode = await buildSite(settings);
  });

addSettingFlags(buildCommand, 'eolian', 'inputs', 'site');
