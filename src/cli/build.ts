import { Command } from 'commander';
import { DEFAULT_SETTINGS } from '../core/settings.ts';
import { parseText } from '../project/config/values.ts';
import { examples } from './help.ts';
import { addGuideOptions, addSiteOptions, addSourceOptions, settingsOf } from './options.ts';

export const buildCommand: Command = new Command('build')
  .description('write the documentation site')
  .argument('[SOURCES...]', 'folders or files of Eolian to document (default: the working folder)')
  .option('-o, --out <DIR>', `where to write the site (default: ${DEFAULT_SETTINGS.out})`, parseText)
  .option('--strict', 'fail on warnings too')
  .option('--keep-going', 'write what can be read, even if the build fails')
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
    const { buildSite } = await import('../build/build-site.ts');
    process.exitCode = await buildSite(settings);
  });

addSiteOptions(addGuideOptions(addSourceOptions(buildCommand)));
