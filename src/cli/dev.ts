import { Command } from 'commander';
import { examples } from './help.ts';
import { addSettingFlags, configPathOf, flagOf, settingsOf } from './options.ts';

export const devCommand: Command = new Command('dev')
  .description('serve the site, and show each edit at once')
  .argument('[SOURCES...]', 'folders or files of Eolian to document (default: the working folder)')
  .addOption(flagOf('port'))
  .addOption(flagOf('host'))
  .addHelpText(
    'after',
    examples(
      ['eodoc dev src --content guides', 'Watch sources and guides'],
      ['eodoc dev src --port 0', 'Take any free port'],
    ),
  )
  .action(async (sources: string[], _flags, command: Command) => {
    const { serveLive } = await import('../build/serve/dev.ts');
    await serveLive(configPathOf(command), () => settingsOf(command, sources));
  });

addSettingFlags(devCommand, 'eolian', 'inputs', 'site');
