import { Command } from 'commander';
import { DEFAULT_SETTINGS } from '../core/settings.ts';
import { examples } from './help.ts';
import { addSettingFlags, flagOf, settingsOf } from './options.ts';

export const previewCommand: Command = new Command('preview')
  .description('serve a built site')
  .argument('[DIR]', `the site (default: the config's "out", or ${DEFAULT_SETTINGS.out})`)
  .addOption(flagOf('port'))
  .addOption(flagOf('host'))
  .addHelpText(
    'after',
    examples(
      ['eodoc preview site', 'Look at a build'],
      ['eodoc preview site --host 0.0.0.0 --port 8080', 'Let other machines see it too'],
    ),
  )
  .action(async (folder: string | undefined, _flags, command: Command) => {
    const settings = await settingsOf(command);
    const { serveFolder } = await import('../build/serve/preview.ts');
    await serveFolder(folder ?? settings.out, settings);
  });

addSettingFlags(previewCommand);
